package org.evimeth.counts.alignments;

import java.util.Locale;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Reference;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Calls from the bases themselves. At a cytosine of the top strand, a read of that strand shows C if it was protected
 * and T if it was converted; on the bottom strand these are G and A.
 */
final class BisulfiteCaller implements Caller {
    private static final int MAX_SPAN = 1 << 20;
    private static final int CODES = 16;

    /** Against an unrelated sequence, about half of the bases would be neither. */
    private static final double MAX_OTHER_BASES = 0.25;

    private static final int BASES_TO_JUDGE = 200;

    private final Reference reference;
    private final int[] referenceContig;
    private final CytosineMap map;
    private final ConvertedStrand strand;
    private final boolean inverted;
    private final int minQuality;

    /** The bases of enough quality at cytosines outside CpG, by code: those of the top strand, then of the bottom. */
    private final long[] outsideCpg;

    /** {@code referenceContig} gives the reference's number for each of the header's contigs. */
    BisulfiteCaller(
            ReadOptions options,
            int minQuality,
            Reference reference,
            int[] referenceContig,
            Directionality directionality,
            CallTally tally) {
        outsideCpg = tally.outsideCpg;
        this.reference = reference;
        this.referenceContig = referenceContig;
        this.minQuality = minQuality;
        inverted = options.alignments().inverted();
        map = new CytosineMap(reference, Mark.of(options).motif());
        strand = new ConvertedStrand(reference, directionality, tally);
    }

    @Override
    public @Nullable Drop call(Read read, Segments segments, Calls calls) {
        int contig = referenceContig[read.contig];
        boolean bottom = strand.isBottom(read, segments, contig);
        if (segments.end() - segments.start() < MAX_SPAN) {
            map.cover(contig, segments.start(), segments.end());
        }
        for (int i = 0; i < segments.size; i++) {
            int length = segments.length[i];
            map.cover(contig, segments.position[i], segments.position[i] + length);
            for (int done = 0; done < length; done += Long.SIZE) {
                int count = Math.min(Long.SIZE, length - done);
                int position = segments.position[i] + done;
                int offset = segments.offset[i] + done;
                tally(read, offset, map.outsideCpg(bottom, position, count), bottom ? CODES : 0);
                for (long bits = map.wanted(bottom, position, count); bits != 0; bits &= bits - 1) {
                    int step = Long.numberOfTrailingZeros(bits);
                    calls.add(
                            position + step,
                            bottom,
                            state(read.base(offset + step), bottom),
                            read.quality(offset + step));
                }
            }
        }
        return null;
    }

    private void tally(Read read, int firstOffset, long cytosines, int firstCode) {
        for (long bits = cytosines; bits != 0; bits &= bits - 1) {
            int offset = firstOffset + Long.numberOfTrailingZeros(bits);
            outsideCpg[firstCode + read.base(offset)] += (minQuality - 1 - read.quality(offset)) >>> 31;
        }
    }

    private int state(int base, boolean bottom) {
        boolean retained = base == (bottom ? Read.BASE_G : Read.BASE_C) || base == Read.BASE_SAME_AS_REFERENCE;
        if (!retained && base != (bottom ? Read.BASE_A : Read.BASE_T)) {
            return Calls.OTHER_BASE + base;
        }
        return retained != inverted ? Calls.METHYLATED : Calls.UNMETHYLATED;
    }

    @Override
    public void finish(LaneLog log) {
        long retained = both(Read.BASE_C, Read.BASE_G) + both(Read.BASE_SAME_AS_REFERENCE, Read.BASE_SAME_AS_REFERENCE);
        long converted = both(Read.BASE_T, Read.BASE_A);
        long other = both(Read.BASE_A, Read.BASE_T) + both(Read.BASE_G, Read.BASE_C);
        long all = retained + converted + other;
        if (all >= BASES_TO_JUDGE && other > MAX_OTHER_BASES * all) {
            throw new InputException(
                    log.file(),
                    String.format(Locale.ROOT, "%.1f%%", 100.0 * other / all) + " of the bases at the cytosines of "
                            + reference.path() + " are neither C nor T, so the reads were aligned to another assembly");
        }
        strand.finish(log);
        Conversion.report(inverted ? converted : retained, inverted ? retained : converted, inverted, log);
    }

    private long both(int topBase, int bottomBase) {
        return outsideCpg[topBase] + outsideCpg[CODES + bottomBase];
    }
}
