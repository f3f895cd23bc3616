package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.evimeth.call.Region;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.Spread;
import org.evimeth.study.Contrast;

/**
 * A whole region before the decision. A given region without sites has NaN for its numbers.
 *
 * @param reads the methylated reads and the depth of each tested group in turn
 * @param logE the log of its evidence
 * @param rank its score against the decoys
 * @param deviate a normal deviate: that of its best window, or that of a given region as a whole
 */
record Finding(
        int contig,
        int start,
        int end,
        String name,
        int sites,
        long[] reads,
        double logE,
        double rank,
        double deviate,
        Spread spread,
        Effect adjusted) {

    /** The pooled level of the group on one side of {@code delta}. */
    double level(Groups groups, boolean ofTreatment) {
        int group = groups.shown(reads, ofTreatment);
        return (double) reads[2 * group] / reads[2 * group + 1];
    }

    double delta(Groups groups) {
        return level(groups, true) - level(groups, false);
    }

    /** What {@code --min-delta} judges. */
    double size(Contrast contrast) {
        return contrast.size(adjusted.estimate(), () -> Pooled.levels(reads));
    }

    private double depth(Groups groups, boolean ofTreatment) {
        int group = groups.shown(reads, ofTreatment);
        return (double) reads[2 * group + 1] / sites / groups.size(group);
    }

    /** A region's two log q-values, which of them decides, and the greatest that is called. */
    record Verdict(double logQEbh, double logQBh, boolean byBh, double level) {
        double logQ() {
            return byBh ? logQBh : logQEbh;
        }

        boolean called() {
            return logQ() <= level;
        }
    }

    /** The region as it is reported. {@code effect} takes a deviate, and is asked only of a call. */
    Region decided(
            Groups groups,
            Verdict verdict,
            ToDoubleFunction<Spread> variance,
            DoubleUnaryOperator effect,
            EffectIntervals intervals) {
        boolean called = verdict.called();
        return new Region(
                contig,
                start,
                end,
                name,
                sites,
                level(groups, false),
                level(groups, true),
                delta(groups),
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
                groups.tested() > 2
                        ? Arrays.stream(Pooled.levels(reads)).boxed().toList()
                        : List.of());
    }
}
