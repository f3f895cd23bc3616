package org.evimeth.counts.alignments;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.counts.store.LaneLog;
import org.jspecify.annotations.Nullable;

/**
 * Reads BS-Seeker2's XM tag: x, y or z for CpG, CHG or CHH. It has a letter for each column of the alignment, so also
 * for deletions and not for clipped bases, and it runs along the strand that XO names.
 */
final class BsSeekerCaller implements Caller {
    /** A bit for each CIGAR operation that is a column: M, I, D, = and X. */
    private static final int COLUMNS = 0b110000111;

    private static final int DELETION = 2;

    private final CallLetters meanings;
    private int[] columnOf = new int[0];

    BsSeekerCaller(ReadOptions options, int minQuality, CallTally tally, LaneLog log) {
        meanings = new CallLetters("xyz", options, minQuality, tally, log);
    }

    /** The flags give the strand of the genome. After the sign, XO has an R for each read that is its complement. */
    @Override
    public boolean isReverse(Read read) {
        if (!read.hasOrientation()) {
            return read.is(Read.REVERSE);
        }
        int which = read.is(Read.PAIRED) && read.is(Read.SECOND) ? 2 : 1;
        return (read.initialOf(Tag.XO) == '-') != (read.bytes[read.valueOf(Tag.XO) + which] == 'R');
    }

    @Override
    public @Nullable Drop call(Read read, Segments segments, Calls calls) {
        if (!read.hasBsSeekerTags()) {
            return Drop.READS_WITHOUT_CALL_TAGS;
        }
        int letters = read.valueOf(Tag.XM);
        int columns = numberColumns(read);
        if (read.endOfText(letters) - letters != columns) {
            return Drop.READS_WITH_STALE_CALL_TAGS;
        }
        boolean bottom = read.initialOf(Tag.XO) == '-';
        for (int i = 0; i < segments.size; i++) {
            for (int step = 0; step < segments.length[i]; step++) {
                int offset = segments.offset[i] + step;
                int letter = read.bytes[letters + (bottom ? columns - 1 - columnOf[offset] : columnOf[offset])];
                if (letter >= 'A') {
                    meanings.take(letter, read, offset, segments.position[i] + step, bottom, calls);
                }
            }
        }
        return null;
    }

    /** Finds the column of each aligned base, and returns the number of columns. */
    private int numberColumns(Read read) {
        columnOf = columnOf.length < read.length ? new int[2 * read.length] : columnOf;
        int column = 0;
        int offset = 0;
        for (int i = 0; i < read.cigarOperations(); i++) {
            int kind = read.cigarOperation(i) & 15;
            int count = read.cigarOperation(i) >>> 4;
            if (kind == Segments.SOFT_CLIP) {
                offset += count;
            } else if (kind == DELETION) {
                column += count;
            } else if ((COLUMNS >> kind & 1) == 1) {
                for (int step = 0; step < count; step++) {
                    columnOf[offset++] = column++;
                }
            }
        }
        return column;
    }

    @Override
    public void finish(LaneLog log) {
        meanings.finish(log);
    }
}
