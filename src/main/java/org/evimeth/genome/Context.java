package org.evimeth.genome;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The bases beside a cytosine on its own strand. H is A, C or T. */
@API(status = API.Status.STABLE)
public enum Context {
    CG,
    CHG,
    CHH,
    /** In NOMe-seq, a cytosine that shows whether chromatin is open: after a G, and not in a CpG. */
    GCH,
    /** In NOMe-seq, a cytosine that shows the cell's own methylation: in a CpG, and not after a G. */
    HCG;

    /** CG, CHG or CHH, for a cytosine followed by these upper-case bases; null where an N leaves it open. */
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
