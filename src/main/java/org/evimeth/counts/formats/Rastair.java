package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/**
 * The BED file of {@code rastair call}, for TAPS and 5-base data: {@code chr1 100 101 . 0.75 + 1 3 5 0 9 C/C 99 21
 * REF}. After the level and the strand come the unmethylated and the methylated reads. The coverage in column 11
 * includes the other strand's.
 */
final class Rastair implements CountFormat {
    private static final int LEVEL = 4;
    private static final int UNMETHYLATED = 6;
    private static final int METHYLATED = 7;
    private static final int GENOTYPE = 11;

    @Override
    public String name() {
        return "rastair";
    }

    @Override
    public boolean matches(Preview preview) {
        boolean named = preview.column("unmod") == UNMETHYLATED && preview.column("mod") == METHYLATED;
        return preview.most(row -> row.isStrand(5)
                && row.isWhole(1, 2, UNMETHYLATED, METHYLATED)
                && (named || (row.charAt(GENOTYPE, 1) == '/' && row.isWhole(8, 9, 10) && hasItsLevel(row))));
    }

    private static boolean hasItsLevel(Fields row) {
        double methylated = row.numberOrNaN(METHYLATED);
        return row.isLevelOf(LEVEL, 1, methylated, methylated + row.numberOrNaN(UNMETHYLATED));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        preview.requireContext(Context.CG, options);
        return (row, site) -> {
            long methylated = row.count(METHYLATED);
            PlainBed.place(row, site.strand(row.strand(5)).counts(methylated, methylated + row.count(UNMETHYLATED)));
            // Some versions correct the level for a variant, whose T looks methylated, and leave the counts raw.
            if (row.length(GENOTYPE) > 0 && !row.is(GENOTYPE, "C/C") && !row.is(GENOTYPE, "G/G") && !hasItsLevel(row)) {
                site.skip("rows_confounded_by_a_variant");
            }
        };
    }
}
