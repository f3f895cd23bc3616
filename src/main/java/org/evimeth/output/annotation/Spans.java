package org.evimeth.output.annotation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The bases of one contig that a set of intervals covers. Add the intervals, call {@link #merge}, and then ask. */
public final class Spans {
    /** Start in the high half, end in the low. */
    private long[] spans = new long[0];

    private int count;

    /** Adds the bases from {@code start}, counted from 0, up to {@code end}. */
    public void add(int start, int end) {
        if (count == spans.length) {
            // Transcripts share most of their exons, so merging often frees the room.
            merge();
            spans = Arrays.copyOf(spans, Math.max(4, 2 * count));
        }
        spans[count++] = pack(start, end);
    }

    /** Adds and merges the bases of another set, and returns this one. */
    Spans absorb(Spans other) {
        for (int i = 0; i < other.count; i++) {
            add(other.start(i), other.end(i));
        }
        merge();
        return this;
    }

    /** Sorts the intervals, and joins those that overlap or touch. */
    public void merge() {
        Arrays.sort(spans, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kept > 0 && start(i) <= end(kept - 1)) {
                spans[kept - 1] = pack(start(kept - 1), Math.max(end(kept - 1), end(i)));
            } else {
                spans[kept++] = spans[i];
            }
        }
        count = kept;
    }

    boolean overlaps(int start, int end) {
        return distance(start, end) == 0;
    }

    /** Bases from an interval to the nearest covered base: 0 if they overlap, 1 if they touch, the most if none. */
    int distance(int start, int end) {
        int found = Arrays.binarySearch(spans, 0, count, pack(end, 0));
        int after = found < 0 ? -found - 1 : found;
        int right = after < count ? start(after) - end + 1 : Integer.MAX_VALUE;
        int left = after > 0 ? Math.max(0, start - end(after - 1) + 1) : Integer.MAX_VALUE;
        return Math.min(left, right);
    }

    /** The starts and ends, in turn, of the covered stretches between two positions. */
    int[] bounds(int from, int to) {
        IntStream.Builder bounds = IntStream.builder();
        for (int i = firstReaching(from); i < count && start(i) < to; i++) {
            bounds.add(Math.max(from, start(i))).add(Math.min(to, end(i)));
        }
        return bounds.build().toArray();
    }

    /** Sets the code of each of the first {@code size} ascending positions that is within {@code reach} of a span. */
    public void paint(int reach, int[] positions, int size, byte[] codes, int code) {
        int next = 0;
        for (int i = firstReaching(Math.max(0, positions[0] - reach)); i < count && next < size; i++) {
            int first = firstAtLeast(positions, next, size, start(i) - reach);
            next = firstAtLeast(positions, first, size, (int) Math.min(Integer.MAX_VALUE, (long) end(i) + reach));
            Arrays.fill(codes, first, next, (byte) code);
        }
    }

    /** The first span that ends after a position. */
    private int firstReaching(int position) {
        int found = Arrays.binarySearch(spans, 0, count, pack(position, 0));
        int after = found < 0 ? -found - 1 : found;
        return after > 0 && end(after - 1) > position ? after - 1 : after;
    }

    private static int firstAtLeast(int[] positions, int from, int to, int position) {
        int found = Arrays.binarySearch(positions, from, to, position);
        return found < 0 ? -found - 1 : found;
    }

    private static long pack(int start, int end) {
        return ((long) start << 32) | end;
    }

    private int start(int span) {
        return (int) (spans[span] >> 32);
    }

    private int end(int span) {
        return (int) spans[span];
    }
}
