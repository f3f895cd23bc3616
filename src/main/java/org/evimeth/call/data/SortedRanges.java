package org.evimeth.call.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;

/** Intervals in the order of the outputs: by contig, start and end, and then as they were given. */
public final class SortedRanges {
    private final List<Interval> intervals;
    private final int[] order;

    /** The place of each contig's first range, and then the number of ranges. */
    private final int[] firstOfContig;

    /** Every interval's contig is among the contigs, under any alias. */
    public SortedRanges(List<Interval> intervals, List<Contig> contigs) {
        this.intervals = intervals;
        Map<String, Integer> index = intervals.isEmpty() ? Map.of() : ContigCatalogue.index(contigs);
        ToIntFunction<Interval> contigOf = interval -> index.getOrDefault(ContigNames.key(interval.contig()), -1);
        firstOfContig = new int[contigs.size() + 1];
        intervals.forEach(interval -> firstOfContig[contigOf.applyAsInt(interval) + 1]++);
        for (int contig = 0; contig < contigs.size(); contig++) {
            firstOfContig[contig + 1] += firstOfContig[contig];
        }
        int[] next = firstOfContig.clone();
        order = new int[intervals.size()];
        for (int i = 0; i < order.length; i++) {
            order[next[contigOf.applyAsInt(intervals.get(i))]++] = i;
        }
        for (int contig = 0; contig < contigs.size(); contig++) {
            sort(first(contig), first(contig + 1), Interval::end);
            sort(first(contig), first(contig + 1), Interval::start);
        }
    }

    /** A stable sort of some places. */
    private void sort(int from, int to, ToIntFunction<Interval> key) {
        int[] before = Arrays.copyOfRange(order, from, to);
        long[] keys = new long[before.length];
        Arrays.setAll(keys, i -> (long) key.applyAsInt(intervals.get(before[i])) << Integer.SIZE | i);
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            order[from + i] = before[(int) keys[i]];
        }
    }

    /** The number of ranges. */
    public int size() {
        return order.length;
    }

    /** The range at a place in the order. */
    public Interval get(int place) {
        return intervals.get(order[place]);
    }

    /** The place of a contig's first range; one past the last contig gives the number of ranges. */
    public int first(int contig) {
        return firstOfContig[contig];
    }

    /** The contig of the range at a place. */
    public int contigOf(int place) {
        int low = 0;
        int high = firstOfContig.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (firstOfContig[middle] <= place) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
