package org.evimeth.counts.alignments;

import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;
import org.jspecify.annotations.Nullable;

/**
 * Calls from MM and ML tags. A base is methylated if the wanted modification has at least the least probability,
 * unmethylated if its absence has, and otherwise left out. The context is the reference's, or else the read's own.
 */
final class ModificationCaller implements Caller {
    private static final int MAX_SPAN = 1 << 20;

    /** The default probability drops about a tenth of nanopore calls. */
    private static final double MOST_DOUBTFUL = 0.25;

    private final Mark mark;
    private final boolean positiveOnly;
    private final double minProbability;
    private final ModificationTags tags;
    private final Motif motif;
    private final int topBase;
    private final CallTally tally;
    private final double least;
    private final @Nullable ReferenceWindow window;
    private final int[] referenceContig;
    private final Drop.Tally dropped;

    ModificationCaller(
            ReadOptions options,
            @Nullable Reference reference,
            int[] referenceContig,
            boolean positiveOnly,
            CallTally tally) {
        this.positiveOnly = positiveOnly;
        mark = Mark.of(options);
        minProbability = options.alignments().minProbability();
        this.referenceContig = referenceContig;
        this.tally = tally;
        dropped = tally.dropped;
        tags = new ModificationTags(mark, positiveOnly, tally);
        motif = mark.motif();
        topBase = Motif.LETTERS.indexOf(motif.base());
        least = minProbability * ModificationTags.CERTAIN;
        window = reference == null ? null : new ReferenceWindow(reference);
    }

    @Override
    public @Nullable Drop call(Read read, Segments segments, Calls calls) {
        if (!read.hasModificationTags()) {
            return Drop.READS_WITHOUT_CALL_TAGS;
        }
        // MN is the length that the tags were made for. Without it, a hard clip has most likely shifted them.
        int taggedLength = read.integerOf(Tag.MN);
        if (taggedLength >= 0 ? taggedLength != read.length : segments.hardClipped) {
            return Drop.READS_WITH_STALE_CALL_TAGS;
        }
        Drop useless = tags.decode(read);
        if (useless != null) {
            return useless;
        }
        if (window != null && segments.end() - segments.start() < MAX_SPAN) {
            window.cover(referenceContig[read.contig], segments.start(), segments.end());
        }
        int segment = 0;
        for (int word = segments.offset[0] / 16; 16 * word < read.length; word++) {
            for (long bits = tags.told(word); bits != 0; bits &= bits - 1) {
                int offset = 16 * word + Long.numberOfTrailingZeros(bits) / 4;
                while (offset >= segments.offset[segment] + segments.length[segment]) {
                    if (++segment == segments.size) {
                        return null;
                    }
                }
                if (offset >= segments.offset[segment]) {
                    take(read, offset, segments.position[segment] + offset - segments.offset[segment], calls);
                }
            }
        }
        return null;
    }

    private void take(Read read, int offset, int position, Calls calls) {
        boolean bottom = read.base(offset) != topBase;
        if (!inMotif(read, offset, position, bottom)) {
            return;
        }
        int present = tags.present(offset);
        int absent = ModificationTags.CERTAIN - present - tags.obscured(offset);
        if (tags.obscured(offset) > Math.max(present, absent)) {
            dropped.add(Drop.BASES_WITH_A_MODIFICATION_OF_UNKNOWN_KIND, 1);
        } else if (Math.max(present, absent) < least) {
            dropped.add(Drop.BASES_BELOW_MIN_PROBABILITY, 1);
        } else {
            tally.positiveCalls += present > absent ? 1 : 0;
            tally.negativeCalls += present > absent ? 0 : 1;
            calls.add(position, bottom, present > absent ? Calls.METHYLATED : Calls.UNMETHYLATED, read.quality(offset));
        }
    }

    private boolean inMotif(Read read, int offset, int position, boolean bottom) {
        if (window != null) {
            window.cover(referenceContig[read.contig], position, position + 1);
            return window.matches(motif, position, bottom);
        }
        for (int i = 0; i < motif.bases().length(); i++) {
            int at = bottom ? offset + motif.offset() - i : offset - motif.offset() + i;
            int code = at < 0 || at >= read.length || read.base(at) == Read.BASE_SAME_AS_REFERENCE
                    ? Read.BASE_N
                    : read.base(at);
            if (!motif.allows(i, bottom ? Motif.complement(code) : code)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void finish(LaneLog log) {
        if (tally.usefulReads == 0 && !tally.codes.isEmpty()) {
            log.hint(Mark.advice(tally.codes));
        }
        if (positiveOnly) {
            log.warn("its MM tags list only the bases that have " + mark.modification() + ", as PacBio's do, so"
                    + " the others were taken to lack it, though the tags mark them as unknown");
        } else if (tally.negativeCalls == 0 && tally.positiveCalls >= Conventions.CALLS_TO_JUDGE) {
            log.warn("all of its " + tally.positiveCalls + " calls are of " + mark.modification() + "; unless it is a"
                    + " fully modified control, its MM tags list only positive calls, and its levels mean nothing");
        }
        long doubtful = dropped.of(Drop.BASES_BELOW_MIN_PROBABILITY);
        long calls = doubtful + tally.positiveCalls + tally.negativeCalls;
        if (minProbability == ReadOptions.DEFAULTS.alignments().minProbability()
                && calls >= Conventions.CALLS_TO_JUDGE
                && doubtful > MOST_DOUBTFUL * calls) {
            log.warn("dropped " + doubtful + " of " + calls + " calls, whose probability is below " + minProbability
                    + "; PacBio's are often so, and --min-probability 0.5 keeps them");
        }
    }
}
