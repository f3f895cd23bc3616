package org.evimeth.genome;

import org.jspecify.annotations.Nullable;

/** One thread's view of a reference. It reads far ahead while positions rise, and little when they jump about. */
public final class ReferenceWindow {
    /** The bases kept on either side of a requested range: enough for a motif, and for one shifted by a base. */
    private static final int MARGIN = Motif.MAX_LENGTH + 1;

    private static final int MIN_READ_AHEAD = 32;
    private static final int MAX_READ_AHEAD = 1 << 16;

    private final Reference reference;
    private byte[] bases = new byte[0];
    private int contig = -1;
    private int start;
    private int end;
    private int readAhead = MIN_READ_AHEAD;

    /** Holds nothing until {@link #cover} is called. */
    public ReferenceWindow(Reference reference) {
        this.reference = reference;
    }

    /** Makes the 0-based half-open range readable. Returns whether the window had to move. */
    public boolean cover(int wantedContig, int from, int to) {
        if (wantedContig == contig && from >= start && to <= end) {
            return false;
        }
        boolean onward = wantedContig == contig && from >= start && from - end < MAX_READ_AHEAD;
        readAhead = onward ? Math.min(4 * readAhead, MAX_READ_AHEAD) : MIN_READ_AHEAD;
        contig = wantedContig;
        start = from;
        end = (int) Math.min((long) to + readAhead, Integer.MAX_VALUE);
        int count = end - start + 2 * MARGIN;
        if (bases.length < count) {
            bases = new byte[count];
        }
        reference.read(contig, start - MARGIN, count, bases);
        return true;
    }

    /** The first position covered. */
    public int start() {
        return start;
    }

    /** The position after the last one covered. */
    public int end() {
        return end;
    }

    /** The top strand's upper-case base, at a position that is covered or within a motif's length of one. */
    public byte base(int position) {
        return bases[position - start + MARGIN];
    }

    /** The strand that has this base here, or {@link Strand#NONE} if neither has. */
    public byte strand(int position, char wanted) {
        byte base = base(position);
        return base == wanted ? Strand.TOP : complement(base) == wanted ? Strand.BOTTOM : Strand.NONE;
    }

    /** Whether a strand's base here is the measured one of the motif. */
    public boolean matches(Motif motif, int position, boolean bottom) {
        return motif.matches(bases, position - start + MARGIN, bottom);
    }

    /** The context of the cytosine here, on whichever strand; null if there is none or an N hides it. */
    public @Nullable Context context(int position) {
        int at = position - start + MARGIN;
        if (bases[at] == 'C') {
            return Context.of(bases[at + 1], bases[at + 2]);
        }
        return bases[at] == 'G' ? Context.of(complement(bases[at - 1]), complement(bases[at - 2])) : null;
    }

    /** The complement of an upper-case base; N for anything but A, C, G and T. */
    public static byte complement(byte base) {
        return (byte)
                switch (base) {
                    case 'A' -> 'T';
                    case 'C' -> 'G';
                    case 'G' -> 'C';
                    case 'T' -> 'A';
                    default -> 'N';
                };
    }
}
