package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.genome.ReferenceWindow;
import org.jspecify.annotations.Nullable;

/**
 * The output of BSMAP's {@code methratio.py}, 1-based: {@code chr1 101 + CG 0.750 4.00 3 4 5 5 0.301 0.954}, or from
 * version 2.6 {@code chr1 101 + AACGT 0.750 4 3 0.301 0.954}. The raw depth is used, not the fractional effective one.
 */
final class Bsmap implements CountFormat {
    @Override
    public String name() {
        return "bsmap";
    }

    @Override
    public boolean matches(Preview preview) {
        return (preview.width() == 12 || preview.width() == 9)
                && preview.most(row -> row.isStrand(2)
                        && row.isNumber(1, 5, 6, 7)
                        && ((row.size() == 12 && row.isContext(3)) || (row.length(3) == 5 && row.isBases(3))))
                && (preview.column("ratio") == 4 || preview.most(Bsmap::hasItsRatio));
    }

    /** Column 6 is the depth in version 2.6, and later the effective depth, which is rounded. */
    private static boolean hasItsRatio(Fields row) {
        double depth = row.numberOrNaN(5);
        return Math.abs(row.numberOrNaN(4) - Math.min(row.numberOrNaN(6), depth) / depth) <= 0.02;
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        int depth = preview.width() == 9 ? 5 : 7;
        return (row, site) -> site.at(0, row.position(1) - 1)
                .strand(row.strand(2))
                .counts(row.count(6), row.count(depth))
                .within(row.length(3) == 5 ? 3 : -1, 2)
                .context(row.length(3) == 5 ? contextOfFiveBases(row) : row.context(3));
    }

    /** The cytosine is the middle base. Where that is a G, the bases are those of the other strand. */
    private static @Nullable Context contextOfFiveBases(Fields row) {
        return base(row, 2) == 'G'
                ? Context.of(ReferenceWindow.complement(base(row, 1)), ReferenceWindow.complement(base(row, 0)))
                : Context.of(base(row, 3), base(row, 4));
    }

    private static byte base(Fields row, int index) {
        return (byte) Character.toUpperCase(row.charAt(3, index));
    }
}
