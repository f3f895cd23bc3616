package org.evimeth.counts.alignments;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.genome.Context;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;
import org.evimeth.genome.Strand;
import org.jspecify.annotations.Nullable;

/**
 * Calls from MM and ML tags. A base is methylated if the wanted modification has at least the least probability,
 * unmethylated if its absence has, and otherwise left out. The context is the reference's, or else the read's own.
 */
final class ModificationCaller implements Caller {
    private static final String BASES = "NACNGNNNTNNNNNNN";

    private final ModificationTags tags;
    private final Context context;
    private final double least;
    private final @Nullable ReferenceWindow window;
    private final int[] referenceContig;
    private final Drop.Tally dropped;

    ModificationCaller(ReadOptions options, @Nullable Reference reference, int[] referenceContig, Drop.Tally dropped) {
        this.referenceContig = referenceContig;
        this.dropped = dropped;
        tags = new ModificationTags(options.modification());
        context = options.context();
        least = options.alignments().minProbability() * ModificationTags.CERTAIN;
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
        for (int i = 0; useless == null && i < segments.size; i++) {
            for (int step = 0; step < segments.length[i]; step++) {
                if (tags.probability(segments.offset[i] + step) != ModificationTags.UNKNOWN) {
                    take(read, segments.offset[i] + step, segments.position[i] + step, calls);
                }
            }
        }
        return useless;
    }

    private void take(Read read, int offset, int position, Calls calls) {
        boolean bottom = read.base(offset) == Read.BASE_G;
        if (contextOf(read, offset, position, bottom) != context) {
            return;
        }
        int present = tags.probability(offset);
        int absent = ModificationTags.CERTAIN - present;
        if (Math.max(present, absent) < least) {
            dropped.add(Drop.BASES_BELOW_MIN_PROBABILITY, 1);
        } else {
            calls.add(position, bottom, present > absent ? Calls.METHYLATED : Calls.UNMETHYLATED, read.quality(offset));
        }
    }

    private @Nullable Context contextOf(Read read, int offset, int position, boolean bottom) {
        if (window != null) {
            window.cover(referenceContig[read.contig], position, position + 1);
            return window.strand(position) == (bottom ? Strand.BOTTOM : Strand.TOP) ? window.context(position) : null;
        }
        if (bottom) {
            return Context.of(
                    ReferenceWindow.complement(base(read, offset - 1)),
                    ReferenceWindow.complement(base(read, offset - 2)));
        }
        return Context.of(base(read, offset + 1), base(read, offset + 2));
    }

    private static byte base(Read read, int offset) {
        return (byte) BASES.charAt(offset < 0 || offset >= read.length ? Read.BASE_N : read.base(offset));
    }
}
