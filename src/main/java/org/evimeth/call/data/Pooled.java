package org.evimeth.call.data;

import java.util.Arrays;
import org.evimeth.io.InputException;

/** A table's reads summed within each group, by site and over any window. */
public final class Pooled {
    /** The most reads at one site in all samples together, so that sums fit an int. */
    private static final int MAX_DEPTH = 2_000_000_000;

    private final int tested;
    private final int[][] methylated;
    private final int[][] depth;

    /** Running sums of the methylated reads and the depth of each tested group in turn. */
    private final long[][] before;

    /** Sums a table. */
    public Pooled(SiteTable sites, Groups groups) {
        int size = sites.size();
        tested = groups.tested();
        methylated = new int[groups.count()][size];
        depth = new int[groups.count()][size];
        int[] all = new int[size];
        for (int sample = 0; sample < sites.samples(); sample++) {
            add(methylated[groups.ofSample()[sample]], sites.methylated(sample));
            add(depth[groups.ofSample()[sample]], sites.depth(sample));
            add(all, sites.depth(sample));
            requireInRange(all, sites);
        }
        before = new long[2 * tested][];
        for (int group = 0; group < tested; group++) {
            before[2 * group] = runningSums(methylated[group]);
            before[2 * group + 1] = runningSums(depth[group]);
        }
    }

    /** One group's methylated reads. */
    public int[] methylated(int group) {
        return methylated[group];
    }

    /** One group's reads. */
    public int[] depth(int group) {
        return depth[group];
    }

    /** The methylated reads and the depth of each tested group in turn, over a window. */
    public long[] reads(int from, int to) {
        long[] reads = new long[2 * tested];
        for (int i = 0; i < reads.length; i++) {
            reads[i] = before[i][to] - before[i][from];
        }
        return reads;
    }

    /** Each tested group's level, from {@link #reads}. */
    public static double[] levels(long[] reads) {
        double[] levels = new double[reads.length / 2];
        Arrays.setAll(levels, group -> (double) reads[2 * group] / reads[2 * group + 1]);
        return levels;
    }

    private static void add(int[] sums, int[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i];
        }
    }

    private static void requireInRange(int[] all, SiteTable sites) {
        for (int i = 0; i < all.length; i++) {
            if (all[i] > MAX_DEPTH) {
                int position = sites.isPacked() ? Bundle.positionOf(sites.position()[i]) : sites.position()[i];
                throw new InputException("the samples have over " + MAX_DEPTH + " reads together at position "
                        + (position + 1) + ", which is the limit; leave such sites out with --max-depth");
            }
        }
    }

    private static long[] runningSums(int[] values) {
        long[] sums = new long[values.length + 1];
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            sums[i + 1] = sum;
        }
        return sums;
    }
}
