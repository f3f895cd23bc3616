package org.evimeth.counts.formats;

import java.util.List;
import org.evimeth.counts.ReadOptions;

/**
 * The BED files that Bis-SNP's scripts make of its VCF. That of {@code vcf2bed.pl} has the percent and the depth where
 * BED has the name and the score: {@code chr1 100 101 75.00 4 + 100 101 0,240,0 0 5}. The "6plus2" files have them
 * after BED's six columns: {@code chr1 100 101 . 750 + 75.00 4}.
 */
final class BisSnp implements CountFormat {
    @Override
    public String name() {
        return "bis-snp";
    }

    @Override
    public boolean matches(Preview preview) {
        if (preview.width() == 8) {
            return preview.most(row -> row.is(3, ".")
                    && row.isStrand(5)
                    && row.isPossibleLevel(6, 100, 7)
                    && Math.abs(row.numberOrNaN(4) - 10 * row.numberOrNaN(6)) <= 1.1);
        }
        // In bedMethyl, the name may be a whole number, and the score repeats the depth of column 10.
        return preview.width() == 11
                && preview.most(row -> row.isStrand(5)
                        && row.isNumber(3)
                        && row.numberOrNaN(6) == row.numberOrNaN(1)
                        && row.isPossibleLevel(3, 100, 4))
                && preview.rows().stream().map(row -> row.text(3)).distinct().count()
                        >= Math.min(2, preview.rows().size())
                && preview.rows().stream().anyMatch(row -> row.numberOrNaN(4) != row.numberOrNaN(9));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        String columns = preview.width() == 8 ? "strand=6,percent=7,depth=8" : "percent=4,depth=5,strand=6";
        return ColumnChoice.ofBed(columns).in(List.of(), 0);
    }
}
