package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Strand;

/**
 * The ATCGmap of BS-Seeker2 and CGmapTools, 1-based: {@code chr1 C 101 CG CG 0 1 3 0 0 0 0 5 0 0 0.75}. It has a row
 * for every base, with the top strand's reads of A, T, C, G and N, and then the bottom strand's.
 */
final class AtcgMap implements CountFormat {
    private static final int TOP_T = 6;
    private static final int TOP_C = 7;
    private static final int BOTTOM_A = 10;
    private static final int BOTTOM_G = 13;
    private static final int LEVEL = 15;

    @Override
    public String name() {
        return "atcgmap";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 16
                && preview.most(row -> row.length(1) == 1
                        && row.isBases(1)
                        && row.isWhole(2, TOP_T, TOP_C, BOTTOM_A, BOTTOM_G)
                        && (row.isContext(3) || row.is(3, "--"))
                        && hasItsLevel(row));
    }

    private static boolean hasItsLevel(Fields row) {
        double methylated = row.numberOrNaN(row.is(1, "C") ? TOP_C : BOTTOM_G);
        double converted = row.numberOrNaN(row.is(1, "C") ? TOP_T : BOTTOM_A);
        return !row.isNumber(LEVEL) || row.isLevelOf(LEVEL, 1, methylated, methylated + converted);
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return (row, site) -> {
            boolean top = row.is(1, "C");
            if (top || row.is(1, "G")) {
                long methylated = row.count(top ? TOP_C : BOTTOM_G);
                site.at(0, row.position(2) - 1)
                        .strand(top ? Strand.TOP : Strand.BOTTOM)
                        .counts(methylated, methylated + row.count(top ? TOP_T : BOTTOM_A))
                        .context(row.context(3));
            } else if (row.length(1) == 1 && row.isBases(1)) {
                site.skip("rows_of_other_bases");
            } else {
                throw row.error(1, "the base", "is not A, C, G, T or N");
            }
        };
    }
}
