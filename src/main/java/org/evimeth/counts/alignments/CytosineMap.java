package org.evimeth.counts.alignments;

import java.util.Arrays;
import org.evimeth.genome.Context;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;

/**
 * A window of the reference as bit sets, so that a read visits its cytosines and no other base.
 */
final class CytosineMap {
    private static final int TOP_WANTED = 0;
    private static final int BOTTOM_WANTED = 1;
    private static final int TOP_OUTSIDE_CPG = 2;
    private static final int BOTTOM_OUTSIDE_CPG = 3;

    private final ReferenceWindow window;
    private final Context context;
    private final long[][] sets = new long[4][0];

    CytosineMap(Reference reference, Context context) {
        this.context = context;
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
        if (found != null) {
            int bit = position - window.start();
            boolean top = window.base(position) == 'C';
            sets[top ? TOP_WANTED : BOTTOM_WANTED][bit >>> 6] |= found == context ? 1L << bit : 0;
            sets[top ? TOP_OUTSIDE_CPG : BOTTOM_OUTSIDE_CPG][bit >>> 6] |= found == Context.CG ? 0 : 1L << bit;
        }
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
