package org.evimeth.genome;

/**
 * The sequence around the bases that a study measures, read along their own strand.
 *
 * @param bases IUPAC letters, in upper case
 * @param offset the index among them of the measured base, from 0
 */
public record Motif(String bases, int offset) {
    /** A CpG. */
    public static final Motif CG = new Motif("CG", 0);

    /** The motif of a context. */
    public static Motif of(Context context) {
        return new Motif(context.name(), 0);
    }

    /** The motif of this {@link #name}. */
    public static Motif named(String name) {
        return of(Context.valueOf(name));
    }

    /** The name for messages, stores and the summary. */
    public String name() {
        return bases;
    }

    /** Whether this is the one motif whose two strands are summed. */
    public boolean isCpg() {
        return offset == 0 && bases.equals(CG.bases);
    }

    @Override
    public String toString() {
        return name();
    }
}
