package org.evimeth.counts.alignments;

import java.util.Arrays;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;
import org.jspecify.annotations.Nullable;

/**
 * A window of the reference as bit sets, so that a read visits its cytosines and no other base.
 */
final class CytosineMap {
    private static final int TOP_WANTED = 0;
    private static final int BOTTOM_WANTED = 1;
    private static final int TOP_OUTSIDE_CPG = 2;
    private static final int BOTTOM_OUTSIDE_CPG = 3;

    private final ReferenceWindow window;
    private final Motif motif;
    private final @Nullable Context plain;
    private final long[][] sets = new long[4][0];

    CytosineMap(Reference reference, Motif motif) {
        this.motif = motif;
        plain = motif.plainContext();
        window = new ReferenceWindow(reference);
    }

    /** Makes the sets cover a 0-based half-open range. */
    void cover(int contig, int from, int to) {
        if (!window.cover(contig, from, to)) {
            return;
        }
        int words = (window.end() - window.start()) / Long.SIZE + 2;
        for (int i = 0; i < sets.length; i++) {
            sets[i] = sets[i].length < words ? new long[words] : sets[i];
            Arrays.fill(sets[i], 0, words, 0);
        }
        for (int position = window.start(); position < window.end(); position++) {
            mark(position);
        }
    }

    private void mark(int position) {
        Context found = window.context(position);
        byte base = window.base(position);
        if (base != 'C' && base != 'G') {
            return;
        }
        int bit = position - window.start();
        boolean top = base == 'C';
        boolean wanted = plain != null ? found == plain : window.matches(motif, position, !top);
        // With another motif, such as those of NOMe-seq, its sites and GpCs may well be methylated.
        boolean outside = found != null
                && found != Context.CG
                && (plain != null || (!wanted && window.base(top ? position - 1 : position + 1) != (top ? 'G' : 'C')));
        sets[top ? TOP_WANTED : BOTTOM_WANTED][bit >>> 6] |= wanted ? 1L << bit : 0;
        sets[top ? TOP_OUTSIDE_CPG : BOTTOM_OUTSIDE_CPG][bit >>> 6] |= outside ? 1L << bit : 0;
    }

    /** A strand's cytosines of the wanted context, among up to 64 positions; the lowest bit is {@code from}. */
    long wanted(boolean bottom, int from, int count) {
        return bits(sets[bottom ? BOTTOM_WANTED : TOP_WANTED], from, count);
    }

    /** As {@link #wanted}, for CHG and CHH. */
    long outsideCpg(boolean bottom, int from, int count) {
        return bits(sets[bottom ? BOTTOM_OUTSIDE_CPG : TOP_OUTSIDE_CPG], from, count);
    }

    private long bits(long[] set, int from, int count) {
        int bit = from - window.start();
        // Two shifts, since one of 64 would do nothing.
        long joined = (set[bit >>> 6] >>> bit) | (set[(bit >>> 6) + 1] << 1 << ~bit);
        return joined & (-1L >>> -count);
    }
}
