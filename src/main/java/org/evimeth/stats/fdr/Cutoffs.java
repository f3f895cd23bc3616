package org.evimeth.stats.fdr;

import java.util.Arrays;

/**
 * The counts from which sites' e-values are cut off and rescaled. They are integers, so they add up across shards in
 * any order.
 *
 * <p>A site is ranked by u = p / f, methods (5): its one-sided p-value over the weight that its neighbours give to that
 * direction. If B(t) bounds the expected number of null sites with u ≤ t, then n·1{u ≤ t} / B(t) are e-values whose
 * null means sum to at most n, which is all that e-BH needs. Sites fall in {@link #FOLDS} folds, so that a proof can
 * choose the t of each on the others.
 */
public final class Cutoffs {
    /** The number of folds. */
    public static final int FOLDS = 4;

    /** The most sites whose weights depend on each other. */
    public static final int MAX_STRETCH = 96;

    /** The number of thresholds: sixteen to each halving of u, from a half. */
    public static final int RANKS = 16 * 64;

    /** The rank of a site that passes no threshold. */
    public static final int UNRANKED = -1;

    private static final long HALF = Double.doubleToRawLongBits(0.5);
    private static final double UNIT = 0x1p32;

    /** By fold: the weights' sum, then by rank the sites and each array of {@link NullCounts}. */
    private final long[][] counts = new long[FOLDS][1 + 4 * RANKS];

    /** The strictest threshold that u passes. */
    public static int rank(double u) {
        return u < 0.5 ? (int) Math.min(RANKS - 1, (HALF - Double.doubleToRawLongBits(u)) >> 48) : UNRANKED;
    }

    /** The threshold of a rank. */
    static double threshold(int rank) {
        return Double.longBitsToDouble(HALF - ((long) rank << 48));
    }

    /**
     * Adds a block of sites, rounding up. Any thread may call this.
     *
     * @param sites by rank, those that may be called
     */
    public synchronized void add(int fold, int[] sites, NullCounts nulls) {
        counts[fold][0] += (long) Math.ceil(nulls.weights * UNIT);
        for (int rank = 0; rank < RANKS; rank++) {
            if (sites[rank] == 0 && nulls.mass[rank] == 0 && nulls.reversed[rank] == 0 && nulls.peaks[rank] == 0) {
                continue;
            }
            counts[fold][1 + rank] += sites[rank];
            counts[fold][1 + RANKS + rank] += (long) Math.ceil(nulls.mass[rank] * UNIT);
            counts[fold][1 + 2 * RANKS + rank] += (long) Math.ceil(nulls.reversed[rank] * UNIT);
            counts[fold][1 + 3 * RANKS + rank] += (long) nulls.peaks[rank];
        }
    }

    /** Everything counted, for storing. */
    public long[] toArray() {
        return Arrays.stream(counts).flatMapToLong(Arrays::stream).toArray();
    }

    /** Adds what {@link #toArray} gave elsewhere. */
    public void addAll(long[] other) {
        for (int i = 0; i < other.length; i++) {
            counts[i / counts[0].length][i % counts[0].length] += other[i];
        }
    }

    double weights(int fold) {
        return counts[fold][0] / UNIT;
    }

    /** For each rank, the sites at least that strong. */
    double[] sitesPassing(int fold) {
        return atLeast(fold, 1, 1);
    }

    /** For each rank, the null mass at least that strong. */
    double[] nullPassing(int fold) {
        return atLeast(fold, 1 + RANKS, UNIT);
    }

    /** For each rank, the sign-reversed sites at least that strong. */
    double[] reversedPassing(int fold) {
        return atLeast(fold, 1 + 2 * RANKS, UNIT);
    }

    /** For each rank, the decoys' peaks at least that strong. */
    double[] peaksPassing(int fold) {
        return atLeast(fold, 1 + 3 * RANKS, 1);
    }

    private double[] atLeast(int fold, int offset, double unit) {
        double[] sums = new double[RANKS];
        double sum = 0;
        for (int rank = RANKS - 1; rank >= 0; rank--) {
            sum += counts[fold][offset + rank] / unit;
            sums[rank] = sum;
        }
        return sums;
    }
}
