package org.evimeth.stats.fdr;

import java.util.Arrays;
import java.util.function.Consumer;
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
     * @param regions passes on the sums of every region, of which there are at most {@code mostRegions}
     * @param weights by fold, the sum of the weights of all windows
     */
    public ExcessEValues(Consumer<Consumer<Sums>> regions, int mostRegions, double[] weights, double fdr) {
        double allWeights = Arrays.stream(weights).sum();
        logWeights = Math.log(allWeights);
        Arrays.fill(thresholds, NO_THRESHOLD);
        StepUpCount[][] callsWithout = new StepUpCount[Cutoffs.FOLDS][THRESHOLDS];
        for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
            double bar = (allWeights - weights[fold]) / (EXCESS_SHARE * fdr);
            Arrays.setAll(callsWithout[fold], threshold -> new StepUpCount(bar, mostRegions));
        }
        regions.accept(region -> count(region, callsWithout));
        for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
            int most = LEAST_CALLS - 1;
            for (int threshold = THRESHOLDS - 1; threshold >= 0; threshold--) {
                int calls = callsWithout[fold][threshold].count();
                if (calls > most) {
                    most = calls;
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

    /** Offers a region's positive sums to e-BH at each threshold, for each fold but its own. */
    private static void count(Sums region, StepUpCount[][] callsWithout) {
        for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
            for (int threshold = 0; fold != region.fold && threshold < region.excesses.length; threshold++) {
                if (region.excesses[threshold] > 0) {
                    callsWithout[fold][threshold].add(region.excesses[threshold]);
                }
            }
        }
    }
}
