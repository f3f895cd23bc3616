package org.evimeth.output.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evimeth.call.Region;
import org.evimeth.io.Lazy;
import org.evimeth.stats.Vectors;

/**
 * A run's called regions, or its domains. The lists make each row when it is asked for, since tiles can give millions.
 *
 * @param columns those of {@code PREFIX.dmr.bed}
 * @param rows in genome order
 * @param strongestFirst the same rows by their {@link Ranking}
 * @param focal those that differ more than their surroundings, in genome order
 */
public record Dmrs(
        List<Column<RegionRow>> columns, List<RegionRow> rows, List<RegionRow> strongestFirst, List<RegionRow> focal) {
    /** {@code row} takes a region and its rank. */
    static Dmrs of(List<Column<RegionRow>> columns, List<Region> regions, BiFunction<Region, Integer, RegionRow> row) {
        List<LongStream.Builder> keys = List.of(LongStream.builder(), LongStream.builder());
        IntStream.Builder called = IntStream.builder();
        int index = 0;
        int calls = 0;
        for (Region region : regions) {
            if (region.called()) {
                keys.get(region.tier())
                        .add((long) Vectors.sortable((float) -region.strength()) << Integer.SIZE | calls++);
                called.add(index);
            }
            index++;
        }
        long[] focal = keys.get(0).build().sorted().toArray();
        int[] ranked = LongStream.concat(
                        Arrays.stream(focal), keys.get(1).build().sorted())
                .mapToInt(key -> (int) key)
                .toArray();
        int[] indexes = called.build().toArray();
        int[] ranks = new int[calls];
        IntStream.range(0, calls).forEach(place -> ranks[ranked[place]] = place + 1);
        List<RegionRow> rows = Lazy.list(calls, call -> row.apply(regions.get(indexes[call]), ranks[call]));
        int[] focalCalls = IntStream.range(0, calls)
                .filter(call -> ranks[call] <= focal.length)
                .toArray();
        return new Dmrs(
                columns,
                rows,
                Lazy.list(calls, place -> rows.get(ranked[place])),
                Lazy.list(focalCalls.length, i -> rows.get(focalCalls[i])));
    }

    /** {@link #strongestFirst()}, of which so many are fetched now, in one pass, and held. */
    public List<RegionRow> strongestFirst(int held) {
        RegionRow[] strongest = new RegionRow[Math.min(held, rows.size())];
        rows.stream().filter(row -> row.rank() <= held).forEach(row -> strongest[row.rank() - 1] = row);
        return Lazy.list(rows.size(), place -> place < held ? strongest[place] : strongestFirst.get(place));
    }

    /** The sum of the calls' lengths. */
    public long bases() {
        return rows.stream().mapToLong(row -> row.end() - row.start()).sum();
    }
}
