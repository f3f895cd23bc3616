package org.evimeth.genome;

import org.jspecify.annotations.Nullable;

/** The two bases that follow a cytosine on its own strand. H is A, C or T. */
public enum Context {
    CG,
    CHG,
    CHH;

    /** The context of a cytosine followed by these upper-case bases, or null where an N leaves it open. */
    public static @Nullable Context of(int next, int afterNext) {
        if (next == 'G') {
            return CG;
        }
        if (!isH(next)) {
            return null;
        }
        return afterNext == 'G' ? CHG : isH(afterNext) ? CHH : null;
    }

    private static boolean isH(int base) {
        return base == 'A' || base == 'C' || base == 'T' || base == 'H';
    }
}
