package org.evimeth.call.data;

import java.util.List;
import org.evimeth.io.InputException;
import org.evimeth.study.Groups;

/** A table's reads summed within each group, by site and over any window. */
public final class Pooled {
    /** The most reads at one site in all samples together, so that sums fit an int. */
    private static final int MAX_DEPTH = 2_000_000_000;

    private final Coverage coverage;
    private final int[][] methylated;
    private final int[][] depth;

    /** Running sums of the methylated reads and the depth of each tested group in turn, and then of each cell. */
    private final long[][] before;

    /** Sums a table of units. */
    public Pooled(SiteTable sites, Groups groups) {
        int size = sites.size();
        coverage = new Coverage(sites);
        List<int[]> cells = groups.cells();
        methylated = new int[groups.count() + cells.size()][size];
        depth = new int[methylated.length][size];
        int[] all = new int[size];
        for (int sample = 0; sample < sites.samples(); sample++) {
            add(methylated[groups.ofUnit(sample)], sites.methylated(sample));
            add(depth[groups.ofUnit(sample)], sites.depth(sample));
            add(all, sites.depth(sample));
            requireInRange(all, sites);
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int unit : cells.get(cell)) {
                add(methylated[groups.count() + cell], sites.methylated(unit));
                add(depth[groups.count() + cell], sites.depth(unit));
            }
        }
        before = new long[groups.readsLength()][];
        for (int at = 0; 2 * at < before.length; at++) {
            int set = at < groups.tested() ? at : groups.count() + at - groups.tested();
            before[2 * at] = runningSums(methylated[set]);
            before[2 * at + 1] = runningSums(depth[set]);
        }
    }

    /** The weights of the table's tests. */
    public Coverage coverage() {
        return coverage;
    }

    /** One group's methylated reads. */
    public int[] methylated(int group) {
        return methylated[group];
    }

    /** One group's reads. */
    public int[] depth(int group) {
        return depth[group];
    }

    /** The methylated reads and the depth over a window, as {@link Groups#listedLevels} takes them. */
    public long[] reads(int from, int to) {
        long[] reads = new long[before.length];
        for (int i = 0; i < reads.length; i++) {
            reads[i] = before[i][to] - before[i][from];
        }
        return reads;
    }

    private static void add(int[] sums, int[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i];
        }
    }

    private static void requireInRange(int[] all, SiteTable sites) {
        for (int i = 0; i < all.length; i++) {
            if (all[i] > MAX_DEPTH) {

                throw new InputException("the samples have over " + MAX_DEPTH + " reads together at position "
                        + (sites.positionOnContig(i) + 1)
                        + ", which is the limit; leave such sites out with --max-depth");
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
