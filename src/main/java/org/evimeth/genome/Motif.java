package org.evimeth.genome;

import java.util.Arrays;
import java.util.Locale;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * The sequence around the bases that a study measures, read along their own strand.
 *
 * @param bases IUPAC letters, in upper case
 * @param offset the index among them of the measured base, from 0
 */
public record Motif(String bases, int offset) {
    /** The most letters in a motif. */
    public static final int MAX_LENGTH = 24;

    /** A CpG. */
    public static final Motif CG = new Motif("CG", 0);

    /** The letters in the order of BAM's four-bit codes, whose bits stand for A, C, G and T. */
    public static final String LETTERS = "=ACMGRSVTWYHKDBN";

    private static final int ANY = 15;
    private static final byte[] SETS = new byte[256];

    static {
        Arrays.fill(SETS, (byte) ANY);
        for (int set = 1; set <= ANY; set++) {
            SETS[LETTERS.charAt(set)] = (byte) set;
        }
    }

    /** How many of the sites of one motif are also sites of another. */
    public enum Share {
        ALL,
        SOME,
        NONE
    }

    /** The motif of a context. */
    public static Motif of(Context context) {
        return new Motif(context.name(), context.name().indexOf('C'));
    }

    /** The motif of this {@link #name}: a context, or letters and an offset, as in {@code GATC:1}. */
    public static Motif named(String name) {
        String text = name.strip().toUpperCase(Locale.ROOT);
        for (Context context : Context.values()) {
            if (context.name().equals(text)) {
                return of(context);
            }
        }
        if (!text.matches("[ACMGRSVTWYHKDBN]{1," + MAX_LENGTH + "}:\\d{1,2}")) {
            throw new UsageException("--motif '" + name + "' must be up to " + MAX_LENGTH
                    + " IUPAC letters, a colon and" + " the offset of the modified base from 0, as in GATC:1");
        }
        int colon = text.indexOf(':');
        Motif motif = new Motif(text.substring(0, colon), Integer.parseInt(text.substring(colon + 1)));
        if (motif.offset >= colon || (motif.base() != 'A' && motif.base() != 'C')) {
            throw new UsageException("--motif '" + name + "' has no A or C at offset " + motif.offset
                    + "; offsets count from 0, so GATC:1 is the A");
        }
        return motif;
    }

    /** The name for messages, stores and the summary. */
    public String name() {
        return context() == null ? bases + ":" + offset : bases;
    }

    /** The context that is this motif, if one is. */
    public @Nullable Context context() {
        for (Context context : Context.values()) {
            if (bases.equals(context.name()) && offset == bases.indexOf('C')) {
                return context;
            }
        }
        return null;
    }

    /** CG, CHG or CHH, if this is one of them: the contexts that most producers name. */
    public @Nullable Context plainContext() {
        return offset == 0 ? context() : null;
    }

    /** The measured base. */
    public char base() {
        return bases.charAt(offset);
    }

    /** Whether this is the one motif whose two strands are summed. */
    public boolean isCpg() {
        return offset == 0 && bases.equals(CG.bases);
    }

    /** Whether the motif lies on a strand of upper-case top-strand bases, with its measured base at {@code at}. */
    public boolean matches(byte[] sequence, int at, boolean bottom) {
        for (int i = 0; i < bases.length(); i++) {
            int found = SETS[sequence[bottom ? at + offset - i : at - offset + i] & 0xff];
            if (!allows(i, bottom ? complement(found) : found)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the letter at this index allows every base of a four-bit code. */
    public boolean allows(int index, int code) {
        return (code & ~SETS[bases.charAt(index) & 0xff]) == 0;
    }

    /** The four-bit code of the other strand. */
    public static int complement(int code) {
        return Integer.reverse(code) >>> (Integer.SIZE - 4);
    }

    /** How many of this motif's sites are sites of {@code wanted}. */
    public Share shareIn(Motif wanted) {
        Share share = Share.ALL;
        for (int i = 0; i < wanted.bases.length(); i++) {
            int index = i - wanted.offset + offset;
            int known = index >= 0 && index < bases.length() ? SETS[bases.charAt(index) & 0xff] : ANY;
            if ((known & SETS[wanted.bases.charAt(i) & 0xff]) == 0) {
                return Share.NONE;
            }
            share = wanted.allows(i, known) ? share : Share.SOME;
        }
        return share;
    }

    /** The same bases as the other strand reads them. */
    public Motif reverseComplement() {
        StringBuilder other = new StringBuilder();
        for (int i = bases.length() - 1; i >= 0; i--) {
            other.append(LETTERS.charAt(complement(SETS[bases.charAt(i) & 0xff])));
        }
        return new Motif(other.toString(), bases.length() - 1 - offset);
    }

    @Override
    public String toString() {
        return name();
    }
}
