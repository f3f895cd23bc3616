package org.evimeth.genome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bases that a list of intervals covers. Contigs match by any alias. */
public final class IntervalMask {
    private static final int[] NONE = {};

    /** By contig: the starts and ends of the merged intervals, ascending. */
    private final Map<String, int[]> bounds = new HashMap<>();

    /** The intervals may overlap, in any order. */
    public IntervalMask(List<Interval> intervals) {
        Map<String, List<Interval>> byContig = new HashMap<>();
        for (Interval interval : intervals) {
            byContig.computeIfAbsent(ContigNames.key(interval.contig()), key -> new ArrayList<>())
                    .add(interval);
        }
        for (Map.Entry<String, List<Interval>> contig : byContig.entrySet()) {
            bounds.put(contig.getKey(), merge(contig.getValue()));
        }
    }

    /** The starts and ends of a contig's covered stretches, in turn; strictly ascending. */
    public int[] bounds(String contig) {
        return bounds.getOrDefault(ContigNames.key(contig), NONE);
    }

    /** Whether {@link #bounds} cover a 0-based position. */
    public static boolean covers(int[] bounds, int position) {
        int found = Arrays.binarySearch(bounds, position);
        return (found < 0 ? -found - 1 : found + 1) % 2 == 1;
    }

    /** Whether {@link #bounds} cover some positions of a half-open range and not others. */
    public static boolean changes(int[] bounds, int from, int to) {
        int found = Arrays.binarySearch(bounds, from);
        int next = found < 0 ? -found - 1 : found + 1;
        return next < bounds.length && bounds[next] < to;
    }

    /** Whether {@link #bounds} cover any position of a half-open range. */
    public static boolean touches(int[] bounds, int from, int to) {
        return from < to && (covers(bounds, from) || changes(bounds, from, to));
    }

    private static int[] merge(List<Interval> intervals) {
        intervals.sort(Comparator.comparingInt(Interval::start));
        int[] merged = new int[2 * intervals.size()];
        int size = 0;
        for (Interval interval : intervals) {
            if (size > 0 && interval.start() <= merged[size - 1]) {
                merged[size - 1] = Math.max(merged[size - 1], interval.end());
            } else if (interval.end() > interval.start()) {
                merged[size++] = interval.start();
                merged[size++] = interval.end();
            }
        }
        return Arrays.copyOf(merged, size);
    }
}
