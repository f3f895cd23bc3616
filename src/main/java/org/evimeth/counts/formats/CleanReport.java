package org.evimeth.counts.formats;

import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;
import org.evimeth.io.TextLines;
import org.evimeth.io.Words;

/** The fast path for seven-column cytosine reports, which have a row for every cytosine of a genome. */
final class CleanReport implements CleanRows {
    /** Each context with the tab before it, as the bytes of a word. */
    private static final int CG = '\t' | 'C' << 8 | 'G' << 16;

    private static final int CHG = '\t' | 'C' << 8 | 'H' << 16 | 'G' << 24;
    private static final int CHH = '\t' | 'C' << 8 | 'H' << 16 | 'H' << 24;

    /** A tab, and the two high bits that three letters share. */
    private static final int BASES = 0x40404000 | '\t';

    private static final int BASES_MASK = 0xC0C0C0FF;

    private final RowHead head;
    private final ContextFilter contexts;
    private final int wanted;

    private int methylated;
    private int depth;
    private int context;

    /** The filter keeps the rows of this context, which is CG, CHG or CHH. */
    CleanReport(RowHead head, ContextFilter contexts, Context kept) {
        this.head = head;
        this.contexts = contexts;
        wanted = kept == Context.CG ? CG : kept == Context.CHG ? CHG : CHH;
    }

    @Override
    public RowHead head() {
        return head;
    }

    /** Contexts and empty rows come in no order, so every row is written, and only one that is kept is passed. */
    @Override
    public int read(TextLines lines, Rows batch, int capacity) {
        byte[] text = lines.buffer();
        int limit = lines.limit();
        int at = lines.cursor();
        int row = batch.size;
        int read = 0;
        int covered = 0;
        long callsOutside = 0;
        long methylatedOutside = 0;
        for (; row < capacity && at + head.length < limit; read++) {
            int position = head.position(text, at);
            int next = position < 0 ? -1 : readRest(text, at + head.length);
            if (next < 0 || next > limit) {
                break;
            }
            batch.position[row] = position;
            batch.methylated[row] = methylated;
            batch.depth[row] = depth;
            batch.strand[row] = text[at + head.length + 1];
            int hasReads = -depth >>> 31;
            int outside = 1 - same(context, CG);
            row += hasReads & same(context, wanted);
            covered += hasReads;
            callsOutside += depth & -outside;
            methylatedOutside += methylated & -outside;
            at = next;
        }
        contexts.tally(covered - (row - batch.size), methylatedOutside, callsOutside);
        batch.size = row;
        lines.skip(at, read);
        return read - covered;
    }

    /** Reads from the tab before the strand. Returns where the next line starts, or -1 if this one is not clean. */
    private int readRest(byte[] text, int tab) {
        long methylatedWord = DigitWords.at(text, tab + 3);
        int methylatedDigits = DigitWords.length(methylatedWord);
        int second = tab + 4 + methylatedDigits;
        long otherWord = DigitWords.at(text, second);
        int otherDigits = DigitWords.length(otherWord);
        long both = DigitWords.counts(methylatedWord, methylatedDigits, otherWord, otherDigits);
        methylated = (int) both;
        depth = methylated + (int) (both >>> Integer.SIZE);
        context = (int) Words.at(text, second + otherDigits);
        int isCg = same(context & 0xFFFFFF, CG);
        context &= -1 >>> (8 * isCg);
        int bases = second + otherDigits + 4 - isCg;
        int known = isCg | same(context, CHG) | same(context, CHH);
        int stranded = same(text[tab + 1], Strand.TOP) | same(text[tab + 1], Strand.BOTTOM);
        boolean clean = (known & stranded) == 1
                && text[tab] == '\t'
                && text[tab + 2] == '\t'
                && text[second - 1] == '\t'
                && DigitWords.areCounts(methylatedDigits, otherDigits)
                && ((int) Words.at(text, bases) & BASES_MASK) == BASES;
        return clean ? CleanRows.nextLine(text, bases + 4) : -1;
    }

    /** 1 if they are equal and 0 if not, without a branch. */
    private static int same(int a, int b) {
        int difference = a ^ b;
        return ((difference - 1) & ~difference) >>> 31;
    }
}
