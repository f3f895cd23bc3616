package org.evimeth.call.evidence;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.study.DesignMatrix;
import org.evimeth.study.ResolvedDesign;

/**
 * The effect on the mean level of all sites, by least squares on the design, with its confidence limits.
 *
 * @param low NaN without replicates
 */
public record GenomeEffect(double estimate, double low, double high) {
    /** From a study's samples, with limits that miss with probability alpha; empty if the contrast has no sign. */
    public static Optional<GenomeEffect> of(Study study, double alpha) {
        ResolvedDesign design = study.design();
        Tally[] units = new Tally[design.units()];
        Arrays.fill(units, Tally.ZERO);
        for (int sample = 0; sample < design.samples().size(); sample++) {
            units[design.unitOf(sample)] =
                    units[design.unitOf(sample)].plus(study.totals(sample).tested());
        }
        return of(design, Arrays.stream(units).mapToDouble(Tally::meanLevel).toArray(), alpha);
    }

    /** From each unit's level, which is NaN if it has no reads. */
    static Optional<GenomeEffect> of(ResolvedDesign design, double[] levels, double alpha) {
        if (design.measure().isEmpty()) {
            return Optional.empty();
        }
        DesignMatrix matrix = design.effectMatrix();
        double[] present =
                Arrays.stream(levels).map(level -> Double.isNaN(level) ? 0 : 1).toArray();
        double[] known = Arrays.stream(levels)
                .map(level -> Double.isNaN(level) ? 0 : level)
                .toArray();
        Span span = new Span(matrix.blocks(), present);
        span.addAll(matrix.nuisance());
        double[] column = span.residual(matrix.tested().get(0));
        if (!span.add(matrix.tested().get(0))) {
            return Optional.empty();
        }
        double unit = design.measure().get().unit();
        double information = StatUtils.sumSq(column);
        double estimate = unit * Vectors.dot(column, known) / information;
        int df = (int) StatUtils.sum(present) - span.rank();
        if (df == 0) {
            return Optional.of(new GenomeEffect(estimate, Double.NaN, Double.NaN));
        }
        double error = Math.abs(unit) * Math.sqrt(StatUtils.sumSq(span.residual(known)) / df / information);
        EffectIntervals intervals = new EffectIntervals(design, alpha);
        return Optional.of(
                new GenomeEffect(estimate, intervals.low(estimate, error, df), intervals.high(estimate, error, df)));
    }
}
