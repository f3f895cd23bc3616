package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.evimeth.call.Region;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.Spread;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;

/**
 * A whole region before the decision. A given region without sites has NaN for its numbers.
 *
 * @param reads as {@link Groups#listedLevels} takes them
 * @param logE the log of its evidence
 * @param rank its score against the decoys
 * @param deviate a normal deviate: that of its best window, or that of a given region as a whole
 */
record Finding(
        int contig,
        int start,
        int end,
        String name,
        byte strand,
        int sites,
        long[] reads,
        double logE,
        double rank,
        double deviate,
        Spread spread,
        Effect adjusted) {

    /** The same place, with other evidence for another effect. */
    Finding with(double otherLogE, double otherRank, double otherDeviate, Effect other) {
        return new Finding(
                contig, start, end, name, strand, sites, reads, otherLogE, otherRank, otherDeviate, spread, other);
    }

    /** The pooled level of the group on one side of {@code delta}. */
    double level(Groups groups, boolean ofTreatment) {
        int group = groups.shown(reads, ofTreatment);
        return (double) reads[2 * group] / reads[2 * group + 1];
    }

    double delta(Groups groups) {
        return level(groups, true) - level(groups, false);
    }

    /** What {@code --min-delta} judges. */
    double size(ResolvedDesign design) {
        return design.size(adjusted.estimate(), () -> reads);
    }

    private double depth(Groups groups, boolean ofTreatment) {
        int group = groups.shown(reads, ofTreatment);
        return (double) reads[2 * group + 1] / sites / groups.samples(group);
    }

    /**
     * A region's two log q-values, which of them decides, the greatest that is called, and the score that it follows.
     */
    record Verdict(double logQEbh, double logQBh, boolean byBh, double level, double score) {
        /** That of a region without a test. */
        static final Verdict NONE = new Verdict(Double.NaN, Double.NaN, false, 0, Double.NaN);

        double logQ() {
            return byBh ? logQBh : logQEbh;
        }

        boolean called() {
            return logQ() <= level;
        }
    }

    /** The region as it is reported. {@code effect} takes a deviate, and is asked only of a call. */
    Region decided(
            ResolvedDesign design,
            Verdict verdict,
            Region.Local local,
            ToDoubleFunction<Spread> variance,
            DoubleUnaryOperator effect,
            EffectIntervals intervals) {
        boolean called = verdict.called();
        Groups groups = design.groups();
        double[] levels = groups.listedLevels(reads);
        return new Region(
                contig,
                start,
                end,
                name,
                strand,
                sites,
                level(groups, false),
                level(groups, true),
                delta(groups),
                design.change(adjusted.estimate(), delta(groups), () -> levels),
                logE,
                verdict.logQ(),
                verdict.logQEbh,
                verdict.logQBh,
                called,
                variance.applyAsDouble(spread),
                called ? effect.applyAsDouble(deviate) : Double.NaN,
                new Region.Adjusted(
                        adjusted.estimate(),
                        intervals.low(adjusted.estimate(), adjusted.error(), adjusted.df()),
                        intervals.high(adjusted.estimate(), adjusted.error(), adjusted.df())),
                depth(groups, false),
                depth(groups, true),
                Arrays.stream(levels).boxed().toList(),
                verdict.score,
                local);
    }
}
