package org.evimeth.counts.formats;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.evimeth.counts.store.Rows;
import org.evimeth.io.TextLines;
import org.evimeth.io.Words;

/**
 * The fast path for six-column coverage files, which are most of all input. It works on eight bytes at a time, and
 * takes only lines shaped like an example row: the same contig, positions of as many digits that differ only in their
 * last eight, tabs, and counts of up to four digits. It stops before any other line and leaves that to {@link
 * CoverageParser}, so it never has an error to report.
 */
final class CleanCoverage {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final long ZEROS = '0' * ONES;
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final int MAX_COUNT_DIGITS = 4;

    private final byte[] contig;
    private final byte strand;
    private final int width;

    /** What comes before the start's last eight digits: the contig, a tab and any higher digits. */
    private final byte[] head;

    private final long headWord;
    private final long headMask;

    /** What comes between the start and the end's last eight digits: a tab and the same higher digits. */
    private final long middleWord;

    private final long middleMask;
    private final int lowDigits;
    private final int endOffset;

    /** The 0-based position of a row whose last eight digits are zeros. */
    private final int origin;

    /** The range of those digits. */
    private final int lowest;

    private final int highest;

    /** For lines like that of this contig and 0-based position. */
    CleanCoverage(CoverageParser layout, byte[] contig, int position) {
        this.contig = contig;
        strand = layout.strand();
        width = layout.width();
        int start = position + layout.firstBase();
        int high = start / EIGHT_DIGITS;
        byte[] middle = ("\t" + (high == 0 ? "" : high)).getBytes(StandardCharsets.US_ASCII);
        head = Arrays.copyOf(contig, contig.length + middle.length);
        System.arraycopy(middle, 0, head, contig.length, middle.length);
        headWord = Words.at(Arrays.copyOf(head, Long.BYTES), 0);
        headMask = maskOf(head.length);
        middleWord = Words.at(Arrays.copyOf(middle, Long.BYTES), 0);
        middleMask = maskOf(middle.length);
        lowDigits = Math.min(Long.BYTES, Integer.toString(start).length());
        endOffset = head.length + lowDigits + middle.length;
        origin = high * EIGHT_DIGITS - layout.firstBase();
        int range = (int) Math.pow(10, lowDigits);
        lowest = high > 0 ? 0 : lowDigits == 1 ? layout.firstBase() : range / 10;
        highest = (int) Math.min(range - 1, (long) Rows.MAX_POSITION - origin);
    }

    /** Whether a line of this contig and 0-based position has the example's shape. */
    boolean isFor(byte[] otherContig, int position) {
        return position - origin >= lowest && position - origin <= highest && Arrays.equals(contig, otherContig);
    }

    /** Appends rows until the batch has {@code capacity} or a line is not clean, and returns how many. */
    int read(TextLines lines, Rows batch, int capacity) {
        byte[] text = lines.buffer();
        int limit = lines.limit();
        int at = lines.cursor();
        int first = batch.size;
        int row = first;
        for (; row < capacity && at + endOffset + lowDigits < limit; row++) {
            int low = lowStart(text, at);
            int next = low < lowest || low > highest ? -1 : readCounts(text, at + endOffset + lowDigits, batch, row);
            if (next < 0 || next > limit) {
                break;
            }
            batch.position[row] = origin + low;
            at = next;
        }
        Arrays.fill(batch.strand, first, row, strand);
        batch.size = row;
        lines.skip(at, row - first);
        return row - first;
    }

    /** The value of the start's last eight digits, or -1 if the first three fields are not clean. */
    private int lowStart(byte[] text, int line) {
        int unused = Long.SIZE - 8 * lowDigits;
        long start = (Words.at(text, line + head.length) ^ ZEROS) << unused;
        long end = (Words.at(text, line + endOffset) ^ ZEROS) << unused;
        long faults = ((Words.at(text, line) ^ headWord) & headMask)
                | ((Words.at(text, line + head.length + lowDigits) ^ middleWord) & middleMask)
                | notDigits(start);
        int value = eightDigits(start);
        boolean clean = faults == 0
                && (width == 0 ? end == start : notDigits(end) == 0 && eightDigits(end) == value + width)
                && (head.length <= Long.BYTES || Arrays.equals(text, line, line + head.length, head, 0, head.length));
        return clean ? value : -1;
    }

    /** Reads from the tab before the percent. Returns where the next line starts, or -1 if this one is not clean. */
    private static int readCounts(byte[] text, int tab, Rows batch, int row) {
        int first = endOfPercent(text, tab + 1) + 1;
        long methylatedWord = Words.at(text, first) ^ ZEROS;
        int methylatedDigits = Long.numberOfTrailingZeros(notDigits(methylatedWord)) >>> 3;
        int second = first + methylatedDigits + 1;
        long otherWord = Words.at(text, second) ^ ZEROS;
        int otherDigits = Long.numberOfTrailingZeros(notDigits(otherWord)) >>> 3;
        int lineEnd = second + otherDigits;
        long both = fourDigits(Integer.toUnsignedLong((int) methylatedWord << (Integer.SIZE - 8 * methylatedDigits))
                | otherWord << (Long.SIZE - 8 * otherDigits));
        int methylated = (int) both;
        batch.methylated[row] = methylated;
        batch.depth[row] = methylated + (int) (both >>> Integer.SIZE);
        boolean fit = (((methylatedDigits - 1) | (otherDigits - 1)) & -MAX_COUNT_DIGITS) == 0;
        if (!fit || both == 0 || text[tab] != '\t' || text[first - 1] != '\t' || text[second - 1] != '\t') {
            return -1;
        }
        if (text[lineEnd] == '\n') {
            return lineEnd + 1;
        }
        return text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? lineEnd + 2 : -1;
    }

    /** The first byte that is below {@code $} or not ASCII: a tab, if the line is clean. Every line ends in one. */
    private static int endOfPercent(byte[] text, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = Words.at(text, at);
            long stops = ((word - '$' * ONES) | word) & HIGH_BITS;
            if (stops != 0) {
                return at + (Long.numberOfTrailingZeros(stops) >>> 3);
            }
        }
    }

    /** The high bit of the first byte above 9, and perhaps of later ones: adding 118 sets it. */
    private static long notDigits(long word) {
        return ((word + 118 * ONES) | word) & HIGH_BITS;
    }

    /** The number in each half of a word of digits. One step joins neighbouring digits, and the next joins pairs. */
    private static long fourDigits(long digits) {
        long pairs = ((digits * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        return ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
    }

    private static int eightDigits(long digits) {
        return (int) ((fourDigits(digits) * (1 + (10_000L << 32))) >>> 32);
    }

    private static long maskOf(int bytes) {
        return bytes >= Long.BYTES ? -1 : (1L << (8 * bytes)) - 1;
    }
}
