package org.evimeth.stats.fdr;

import java.util.Arrays;
import java.util.List;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Normal;

/**
 * Cut-off e-values for windows: methods (19).
 * For a normal deviate z, max(|z| − c, 0) over its null mean is an e-value. It spends
 * nothing on results too weak to be called, and little on those far stronger than they need to be. Being convex, it
 * stays valid for any statistic below the normal in convex order.
 *
 * <p>The best c depends on how many regions there are to find. So each region keeps its sum for a grid of c, and each
 * fold takes the threshold that works best on the other folds.
 */
public final class ExcessEValues {
    /** The lowest c. */
    public static final double LOWEST = 2.75;

    /** The number of values of c. */
    public static final int THRESHOLDS = 24;

    private static final double STEP = 0.15;
    private static final double[] SCALE = new double[THRESHOLDS];
    private static final double EXCESS_SHARE = 0.9;
    private static final int NO_THRESHOLD = -1;

    /** With fewer calls than this on the other folds, their best threshold is a matter of chance. */
    private static final int LEAST_CALLS = 5;

    static {
        Arrays.setAll(SCALE, threshold -> 0.5 / Normal.meanExcess(LOWEST + threshold * STEP));
    }

    /**
     * The weighted sums of the e-values of a region's windows.
     *
     * @param fold the fold that holds all the windows
     * @param logRatio the log of the sum of their likelihood ratios
     * @param excesses the sum at each threshold, without the zeros at the end
     */
    public record Sums(int fold, double logRatio, float[] excesses) {
        double at(int threshold) {
            return threshold < excesses.length ? excesses[threshold] : 0;
        }
    }

    private final int[] thresholds = new int[Cutoffs.FOLDS];
    private final double logWeights;

    /**
     * Chooses each fold's threshold.
     *
     * @param weights by fold, the sum of the weights of all windows
     */
    public ExcessEValues(List<Sums> regions, double[] weights, double fdr) {
        double allWeights = Arrays.stream(weights).sum();
        logWeights = Math.log(allWeights);
        Arrays.fill(thresholds, NO_THRESHOLD);
        int[] most = new int[Cutoffs.FOLDS];
        for (int threshold = THRESHOLDS - 1; threshold >= 0; threshold--) {
            long[] sorted = sortedAt(regions, threshold);
            for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
                int calls = callsWithout(fold, sorted, (allWeights - weights[fold]) / (EXCESS_SHARE * fdr));
                if (calls >= LEAST_CALLS && calls > most[fold]) {
                    most[fold] = calls;
                    thresholds[fold] = threshold;
                }
            }
        }
    }

    /** Adds a window's e-values, times its weight, to its sums at the {@link #THRESHOLDS}. */
    public static void add(double[] excesses, double z, double weight) {
        for (int threshold = 0; threshold < THRESHOLDS && z > LOWEST + threshold * STEP; threshold++) {
            excesses[threshold] += weight * (z - LOWEST - threshold * STEP) * SCALE[threshold];
        }
    }

    /** The log of a region's evidence Σ wᵢeᵢ, where the weights of all windows sum to 1. */
    public double logEvidence(Sums region) {
        int threshold = thresholds[region.fold];
        if (threshold == NO_THRESHOLD) {
            return region.logRatio - logWeights;
        }
        return LogMath.add(Math.log(EXCESS_SHARE * region.at(threshold)), Math.log(1 - EXCESS_SHARE) + region.logRatio)
                - logWeights;
    }

    /** The positive sums at a threshold, ascending, each packed with its fold. */
    private static long[] sortedAt(List<Sums> regions, int threshold) {
        long[] packed = new long[regions.size()];
        int count = 0;
        for (Sums region : regions) {
            if (region.at(threshold) > 0) {
                packed[count++] = (long) Float.floatToRawIntBits(region.excesses[threshold]) << 32 | region.fold;
            }
        }
        Arrays.sort(packed, 0, count);
        return Arrays.copyOf(packed, count);
    }

    /** The most regions k outside a fold that each have a sum of at least bar / k. */
    private static int callsWithout(int fold, long[] sorted, double bar) {
        int seen = 0;
        int calls = 0;
        for (int i = sorted.length - 1; i >= 0; i--) {
            if ((int) sorted[i] != fold) {
                seen++;
                calls = Float.intBitsToFloat((int) (sorted[i] >> 32)) * seen >= bar ? seen : calls;
            }
        }
        return calls;
    }
}
