package org.evimeth.output.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.evimeth.call.Region;
import org.evimeth.io.Lazy;

/**
 * A run's called regions, or its domains. The lists make each row when it is asked for, since tiles can give millions.
 *
 * @param columns those of {@code PREFIX.dmr.bed}
 * @param rows in genome order
 * @param strongestFirst the same rows by falling evidence
 */
public record Dmrs(List<Column<RegionRow>> columns, List<RegionRow> rows, List<RegionRow> strongestFirst) {
    static Dmrs of(List<Column<RegionRow>> columns, List<Region> regions, Function<Region, RegionRow> row) {
        LongStream.Builder keys = LongStream.builder();
        int index = 0;
        for (Region region : regions) {
            if (region.called()) {
                // The bits of a float, made to sort as its value does, above the index.
                int bits = Float.floatToIntBits((float) -region.logE());
                keys.add((long) (bits ^ (bits >> 31 >>> 1)) << Integer.SIZE | index);
            }
            index++;
        }
        long[] inOrder = keys.build().toArray();
        long[] ranked = inOrder.clone();
        Arrays.sort(ranked);
        return new Dmrs(columns, view(inOrder, regions, row), view(ranked, regions, row));
    }

    private static List<RegionRow> view(long[] keys, List<Region> regions, Function<Region, RegionRow> row) {
        return Lazy.list(keys.length, i -> row.apply(regions.get((int) keys[i])));
    }

    /** The sum of the calls' lengths. */
    public long bases() {
        return rows.stream().mapToLong(row -> row.end() - row.start()).sum();
    }
}
