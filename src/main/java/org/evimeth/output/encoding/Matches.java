package org.evimeth.output.encoding;

import java.util.Arrays;
import org.evimeth.io.Words;

/**
 * The repeats in a buffer, in order and without overlap. They are looked for only where the layout of the data puts
 * them, with no hashing; bytes are always compared, so data of another layout are merely compressed less.
 */
final class Matches {
    static final int SHORTEST = 3;
    static final int LONGEST = 130;
    static final int FARTHEST = 256;

    private static final int CALL_NUMBER_BYTES = 3 * Integer.BYTES;
    private static final long ONES = 0x0101010101010101L;

    /** The start of each match in the high half, then its distance and its length. */
    private long[] packed = new long[16];

    int count;

    /** Where a match starts. One past the last match is the end of the data. */
    int start(int match) {
        return (int) (packed[match] >>> 32);
    }

    int length(int match) {
        return (int) packed[match] & 0xFF;
    }

    int distance(int match) {
        return (int) packed[match] >>> 8;
    }

    /**
     * Looks in the rows of a BED-like table: a row begins like the one before it, and its third field begins like its
     * second.
     */
    void findInRows(byte[] data, int from, int to) {
        begin(to - from);
        int previous = find(data, from, to, '\n');
        int covered = from;
        for (int row = find(data, previous + 1, to, '\n'); row < to; row = find(data, covered, to, '\n')) {
            covered = Math.max(row + 1, repeat(data, row, row - previous, to));
            previous = row;
            int second = find(data, row + 1, to, '\t');
            int third = find(data, second + 1, to, '\t');
            if (third >= covered && third < to) {
                covered = repeat(data, third, third - second, to);
            }
        }
        end(to);
    }

    /**
     * Looks in the records of a bigBed: contig, name, strand and colour each begin like those of the record before, and
     * thickEnd like thickStart.
     */
    void findInCalls(byte[] data, int from, int to) {
        begin(to - from);
        int previous = -1;
        int previousStrand = 0;
        int previousColour = 0;
        for (int call = from; ; ) {
            // Each of these is the tab before its field.
            int strand = find(data, find(data, call + CALL_NUMBER_BYTES, to, '\t') + 1, to, '\t');
            int thickStart = find(data, strand + 1, to, '\t');
            int thickEnd = find(data, thickStart + 1, to, '\t');
            int colour = find(data, thickEnd + 1, to, '\t');
            int end = find(data, colour, to, '\0');
            if (colour == to) {
                break;
            }
            if (previous >= 0) {
                repeatIfFree(data, call, call - previous, to);
                // The high half of the end, and then the name.
                repeatIfFree(data, call + CALL_NUMBER_BYTES - Short.BYTES, call - previous, to);
                repeatIfFree(data, strand, strand - previousStrand, to);
                repeatIfFree(data, thickEnd, thickEnd - thickStart, to);
                repeatIfFree(data, colour, colour - previousColour, to);
            }
            previous = call;
            previousStrand = strand;
            previousColour = colour;
            call = end + 1;
        }
        end(to);
    }

    private void repeatIfFree(byte[] data, int at, int distance, int to) {
        if (count == 0 || at >= start(count - 1) + length(count - 1)) {
            repeat(data, at, distance, to);
        }
    }

    /**
     * Looks in records of a 32-bit position and a float: the high half of the position and the low byte of the float
     * repeat those of the record before, and often the rest of the float does too.
     */
    void findInPairs(byte[] data, int from, int to) {
        begin(to - from);
        long[] found = packed;
        int size = 0;
        for (int at = from + Long.BYTES; at <= to - Long.BYTES; at += Long.BYTES) {
            long difference = (Words.at(data, at) ^ Words.at(data, at - Long.BYTES)) >>> 16;
            int length = Words.firstMarked(difference | (1L << 48));
            found[size] = pack(at + 2, Long.BYTES, length);
            size += length >= SHORTEST ? 1 : 0;
        }
        count = size;
        end(to);
    }

    private void begin(int length) {
        count = 0;
        if (packed.length <= length / SHORTEST + 1) {
            packed = Arrays.copyOf(packed, length / SHORTEST + 64);
        }
    }

    private void end(int to) {
        packed[count] = pack(to, 0, 0);
    }

    private static long pack(int start, int distance, int length) {
        return ((long) start << 32) | ((long) distance << 8) | length;
    }

    /** Notes the match at a place and distance, if there is one, and returns the first byte that it does not cover. */
    private int repeat(byte[] data, int at, int distance, int to) {
        int limit = Math.min(LONGEST - Long.BYTES, to - at - Long.BYTES);
        int length = 0;
        while (length <= limit) {
            long difference = Words.at(data, at + length) ^ Words.at(data, at + length - distance);
            length += Words.firstMarked(difference);
            if (difference != 0) {
                break;
            }
        }
        if (length < SHORTEST || distance > FARTHEST) {
            return at;
        }
        packed[count++] = pack(at, distance, length);
        return at + length;
    }

    /** The first place of a character, looking at 8 bytes at a time; {@code to} if it is absent or in the last few. */
    private static int find(byte[] data, int from, int to, char character) {
        for (int at = from; at <= to - Long.BYTES; at += Long.BYTES) {
            long word = Words.at(data, at) ^ (ONES * character);
            long zeroBytes = (word - ONES) & ~word & (ONES << 7);
            if (zeroBytes != 0) {
                return at + Words.firstMarked(zeroBytes);
            }
        }
        return to;
    }
}
