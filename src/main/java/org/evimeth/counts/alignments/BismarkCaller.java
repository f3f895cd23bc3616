package org.evimeth.counts.alignments;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads Bismark's XM tag, which has a letter for each stored base: z, x or h for CpG, CHG or CHH, and a capital if
 * methylated. XG is CT where the calls are of the top strand.
 */
final class BismarkCaller implements Caller {
    /** The bit that every letter has and a dot lacks, in each of eight bytes. */
    private static final long LETTERS = 0x4040404040404040L;

    private final CallLetters meanings;

    BismarkCaller(ReadOptions options, int minQuality, CallTally tally, LaneLog log) {
        meanings = new CallLetters("zxh", options, minQuality, tally, log);
    }

    /** Bismark's flags give the strand of the genome; the read's direction follows from its two conversions. */
    @Override
    public boolean isReverse(Read read) {
        return read.typeOf(Tag.XR) == 0 ? read.is(Read.REVERSE) : read.initialOf(Tag.XR) != read.initialOf(Tag.XG);
    }

    @Override
    public @Nullable Drop call(Read read, Segments segments, Calls calls) {
        if (!read.hasBismarkTags()) {
            return Drop.READS_WITHOUT_CALL_TAGS;
        }
        int letters = read.valueOf(Tag.XM);
        if (read.endOfText(letters) - letters != read.length) {
            return Drop.READS_WITH_STALE_CALL_TAGS;
        }
        boolean bottom = read.initialOf(Tag.XG) == 'G';
        for (int i = 0; i < segments.size; i++) {
            int end = segments.offset[i] + segments.length[i];
            int shift = segments.position[i] - segments.offset[i];
            for (int from = segments.offset[i]; from < end; from += Long.BYTES) {
                long inSegment = -1L >>> (8 * Math.max(0, from + Long.BYTES - end));
                long found = Words.at(read.bytes, letters + from) & LETTERS & inSegment;
                for (; found != 0; found &= found - 1) {
                    int offset = from + Words.firstMarked(found);
                    meanings.take(read.bytes[letters + offset] & 0xff, read, offset, offset + shift, bottom, calls);
                }
            }
        }
        return null;
    }

    @Override
    public void finish(LaneLog log) {
        meanings.finish(log);
    }
}
