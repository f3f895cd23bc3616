package org.evimeth.counts.formats;

import static org.evimeth.counts.formats.DigitWords.HIGH_BITS;
import static org.evimeth.counts.formats.DigitWords.ONES;

import java.util.Arrays;
import org.evimeth.counts.store.Rows;
import org.evimeth.io.TextLines;
import org.evimeth.io.Words;

/** The fast path for six-column coverage files, which are most of all input. */
final class CleanCoverage implements CleanRows {
    private final RowHead start;
    private final RowHead end;
    private final byte strand;
    private final int width;

    /** For lines like that of this contig and 0-based position. */
    CleanCoverage(CoverageParser layout, byte[] contig, int position) {
        start = new RowHead(contig, position, layout.firstBase());
        end = new RowHead(new byte[0], position, layout.firstBase());
        strand = layout.strand();
        width = layout.width();
    }

    @Override
    public RowHead head() {
        return start;
    }

    @Override
    public int read(TextLines lines, Rows batch, int capacity) {
        byte[] text = lines.buffer();
        int limit = lines.limit();
        int at = lines.cursor();
        int first = batch.size;
        int row = first;
        int placeLength = start.length + end.length;
        for (; row < capacity && at + placeLength < limit; row++) {
            int position = start.position(text, at);
            boolean placed = position >= 0
                    && (width == 0
                            ? end.repeats(text, at + start.length)
                            : end.position(text, at + start.length) == position + width);
            int next = placed ? readCounts(text, at + placeLength, batch, row) : -1;
            if (next < 0 || next > limit) {
                break;
            }
            batch.position[row] = position;
            at = next;
        }
        Arrays.fill(batch.strand, first, row, strand);
        batch.size = row;
        lines.skip(at, row - first);
        return 0;
    }

    /** Reads from the tab before the percent. Returns where the next line starts, or -1 if this one is not clean. */
    private static int readCounts(byte[] text, int tab, Rows batch, int row) {
        int first = endOfPercent(text, tab + 1) + 1;
        long methylatedWord = DigitWords.at(text, first);
        int methylatedDigits = DigitWords.length(methylatedWord);
        int second = first + methylatedDigits + 1;
        long otherWord = DigitWords.at(text, second);
        int otherDigits = DigitWords.length(otherWord);
        long both = DigitWords.counts(methylatedWord, methylatedDigits, otherWord, otherDigits);
        batch.methylated[row] = (int) both;
        batch.depth[row] = (int) both + (int) (both >>> Integer.SIZE);
        boolean tabs = text[tab] == '\t' && text[first - 1] == '\t' && text[second - 1] == '\t';
        return tabs && both != 0 && DigitWords.areCounts(methylatedDigits, otherDigits)
                ? CleanRows.nextLine(text, second + otherDigits)
                : -1;
    }

    /** The first byte that is below {@code $} or not ASCII: a tab, if the line is clean. Every line ends in one. */
    private static int endOfPercent(byte[] text, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = Words.at(text, at);
            long stops = ((word - '$' * ONES) | word) & HIGH_BITS;
            if (stops != 0) {
                return at + Words.firstMarked(stops);
            }
        }
    }
}
