package org.evimeth.output.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteTable;
import org.evimeth.genome.Strand;

/** Each sample's reads, summed over the sites of a range. */
public record RangeCounts(Segment range, long[] methylated, long[] depth) {
    /** No reads yet. */
    public RangeCounts(Segment range, int samples) {
        this(range, new long[samples], new long[samples]);
    }

    /** A sample's methylated fraction; NaN without reads. */
    public double level(int sample) {
        return (double) methylated[sample] / depth[sample];
    }

    /** Every sample's {@link #level}. */
    public double[] levels() {
        double[] levels = new double[depth.length];
        Arrays.setAll(levels, this::level);
        return levels;
    }

    /** Adds those of a table's sites that lie in the range. */
    public void add(SiteTable whole) {
        SiteTable table = onStrand(whole, range);
        int first = table.indexOf(range.from());
        int end = table.indexOf(range.to());
        for (int sample = 0; sample < depth.length && first < end; sample++) {
            methylated[sample] += sum(table.methylated(sample), first, end);
            depth[sample] += sum(table.depth(sample), first, end);
        }
    }

    /** A table that has no site of the other strand in a range. */
    static SiteTable onStrand(SiteTable table, Segment range) {
        return range.strand() == Strand.NONE
                ? table
                : table.select(IntStream.range(table.indexOf(range.from()), table.indexOf(range.to()))
                        .filter(site -> Strand.agree(table.strand()[site], range.strand()))
                        .toArray());
    }

    /** The sum of the values from {@code first} up to {@code end}. */
    public static long sum(int[] values, int first, int end) {
        long sum = 0;
        for (int i = first; i < end; i++) {
            sum += values[i];
        }
        return sum;
    }
}
