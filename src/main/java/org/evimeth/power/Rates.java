package org.evimeth.power;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean scores of the studies of one kind.
 *
 * @param delta 0 where nothing was planted
 * @param planted the regions of the mean study
 */
public record Rates(
        int replicates,
        double depth,
        double delta,
        int runs,
        double planted,
        Mean regionRecall,
        Mean siteRecall,
        Mean falseShare,
        Mean siteFalseShare) {
    /** A mean over runs, and its Monte Carlo standard error. */
    public record Mean(double value, double error) {
        static Mean of(List<Score> scores, ToDoubleFunction<Score> part) {
            double[] values =
                    scores.stream().mapToDouble(part).filter(Double::isFinite).toArray();
            return new Mean(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / values.length));
        }
    }

    /** Averages some runs. */
    public static Rates of(int replicates, double depth, double delta, List<Score> scores) {
        return new Rates(
                replicates,
                depth,
                delta,
                scores.size(),
                Mean.of(scores, Score::planted).value,
                Mean.of(scores, Score::regionRecall),
                Mean.of(scores, Score::siteRecall),
                Mean.of(scores, Score::falseShare),
                Mean.of(scores, Score::siteFalseShare));
    }
}
