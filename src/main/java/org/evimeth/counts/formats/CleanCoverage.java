package org.evimeth.counts.formats;

import java.util.Arrays;
import org.evimeth.counts.store.Rows;
import org.evimeth.io.TextLines;
import org.evimeth.io.Words;

/**
 * The fast path for six-column coverage files, which are most of all input. It reads eight bytes at a time, and takes
 * only lines that need no thought: on the expected contig, with tabs, plain digits and some reads. It stops before any
 * other line and leaves it to {@link CoverageParser}, so it never has to report an error.
 */
final class CleanCoverage {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;
    private static final long ZEROS = '0' * ONES;

    private final CoverageParser layout;
    private byte[] contig = new byte[0];
    private long contigWord;
    private long contigMask;

    CleanCoverage(CoverageParser layout) {
        this.layout = layout;
    }

    /** Sets the contig that lines must start with. */
    void expect(byte[] name) {
        contig = name;
        contigMask = name.length >= Long.BYTES ? -1 : (1L << (8 * name.length)) - 1;
        contigWord = Words.at(Arrays.copyOf(name, Long.BYTES), 0);
    }

    /** Appends rows until the batch has {@code capacity} or a line is not clean, and returns how many. */
    int read(TextLines lines, Rows batch, int capacity) {
        byte[] text = lines.buffer();
        int limit = lines.limit();
        int at = lines.cursor();
        int first = batch.size;
        int row = first;
        while (row < capacity && at + contig.length < limit) {
            int next = readLine(text, at, limit, batch, row);
            if (next < 0) {
                break;
            }
            at = next;
            row++;
        }
        Arrays.fill(batch.strand, first, row, layout.strand());
        batch.size = row;
        lines.skip(at, row - first);
        return row - first;
    }

    /** Fills a row from one line. Returns where the next line starts, or -1 if this one is not clean. */
    private int readLine(byte[] text, int lineStart, int limit, Rows batch, int row) {
        int at = lineStart + contig.length;
        if ((Words.at(text, lineStart) & contigMask) != contigWord
                || text[at] != '\t'
                || (contig.length > Long.BYTES && !Arrays.equals(text, lineStart, at, contig, 0, contig.length))) {
            return -1;
        }
        long start = position(text, at + 1);
        if (start < 0) {
            return -1;
        }
        at += 1 + (int) (start & 15);
        long end = position(text, at + 1);
        long position = (start >>> 4) - layout.firstBase();
        if (end < 0 || (end >>> 4) - (start >>> 4) != layout.width() || position < 0 || position > Rows.MAX_POSITION) {
            return -1;
        }
        at = endOfPercent(text, at + 2 + (int) (end & 15));
        long methylatedWord = Words.at(text, at + 1) ^ ZEROS;
        int methylatedDigits = digits(methylatedWord);
        int middle = at + 1 + methylatedDigits;
        long unmethylatedWord = Words.at(text, middle + 1) ^ ZEROS;
        int unmethylatedDigits = digits(unmethylatedWord);
        int lineEnd = middle + 1 + unmethylatedDigits;
        int methylated = value(methylatedWord, methylatedDigits);
        int depth = methylated + value(unmethylatedWord, unmethylatedDigits);
        if (text[at] != '\t'
                || text[middle] != '\t'
                || methylatedDigits == 0
                || unmethylatedDigits == 0
                || depth == 0
                || depth > Rows.MAX_DEPTH) {
            return -1;
        }
        batch.position[row] = (int) position;
        batch.methylated[row] = methylated;
        batch.depth[row] = depth;
        if (text[lineEnd] == '\n') {
            return lineEnd + 1;
        }
        return text[lineEnd] == '\r' && lineEnd + 1 < limit && text[lineEnd + 1] == '\n' ? lineEnd + 2 : -1;
    }

    /** A field of 1 to 10 digits that ends in a tab, as 16 times its value plus its digits; or -1. */
    private static long position(byte[] text, int at) {
        long word = Words.at(text, at) ^ ZEROS;
        int digits = digits(word);
        long value = value(word, digits);
        // A branch, so that the processor predicts the usual eight or nine digits and runs ahead.
        if (digits == Long.BYTES) {
            for (digits = Long.BYTES; digits < 10 && text[at + digits] >= '0' && text[at + digits] <= '9'; digits++) {
                value = 10 * value + (text[at + digits] - '0');
            }
        }
        return digits > 0 && text[at + digits] == '\t' ? value << 4 | digits : -1;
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

    /** How many of the first bytes are from 0 to 9. Adding 118 sets the high bit of any that is larger. */
    private static int digits(long word) {
        return Long.numberOfTrailingZeros(((word + 118 * ONES) | word) & HIGH_BITS) >>> 3;
    }

    /** The number that the first 1 to 8 bytes spell. Each step joins neighbours: digits, then pairs, then fours. */
    private static int value(long word, int digits) {
        long aligned = word << (Long.SIZE - 8 * digits);
        long pairs = (aligned * 10 + (aligned >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (int) (fours * 10_000 + (fours >>> 32));
    }
}
