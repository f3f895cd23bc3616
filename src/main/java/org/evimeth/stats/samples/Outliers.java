package org.evimeth.stats.samples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds samples that are far from all others. A sample's isolation is its mean distance to its nearest few, so that a
 * cluster of alike samples is no outlier however far it lies from the rest.
 *
 * @param isolation by sample
 * @param neighbours how many distances each is the mean of
 * @param limit the isolation above which a sample is an outlier; infinite if the samples are too few to tell
 */
public record Outliers(double[] isolation, int neighbours, double limit) {
    /** The fewest samples among which one can be said to stand apart. */
    public static final int LEAST_SAMPLES = 5;

    /** Iglewicz and Hoaglin's bound for a z-score from the median and its absolute deviation. */
    private static final double LEAST_Z = 3.5;

    /** Turns the median absolute deviation of normal values into their standard deviation. */
    private static final double MAD_TO_SD = 1.4826;

    /** Where samples are nearly alike, z alone would flag differences of no consequence. */
    private static final double LEAST_RATIO = 1.3;

    private static final double LEAST_EXCESS = 0.01;

    /** From the distances between two or more samples, as fractions of methylation. */
    public static Outliers of(Distances distances) {
        int samples = distances.size();
        int neighbours = Math.min(samples - 1, Math.max(2, Math.min(5, samples / 10)));
        double[] isolation = Arrays.stream(distances.nearest(neighbours))
                .mapToDouble(row -> Arrays.stream(row).sum() / neighbours)
                .toArray();
        double median = new Median().evaluate(isolation);
        double spread = MAD_TO_SD
                * new Median()
                        .evaluate(Arrays.stream(isolation)
                                .map(value -> Math.abs(value - median))
                                .toArray());
        double limit = Math.max(LEAST_RATIO * median, median + Math.max(LEAST_EXCESS, LEAST_Z * spread));
        return new Outliers(isolation, neighbours, samples < LEAST_SAMPLES ? Double.POSITIVE_INFINITY : limit);
    }

    /** The outliers, most isolated first. */
    public List<Integer> samples() {
        return IntStream.range(0, isolation.length)
                .filter(sample -> isolation[sample] > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(sample -> -isolation[sample]))
                .toList();
    }
}
