package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The input of methylKit: {@code chr1.101 chr1 101 F 4 75.00 25.00}. Also the table that it keeps of a sample:
 * {@code chr1 101 101 + 4 3 1}. Both are 1-based.
 */
final class MethylKit implements CountFormat {
    @Override
    public String name() {
        return "methylkit";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 7
                && preview.most(row -> row.isStrand(3) && row.isNumber(2, 4))
                && (hasIds(preview) || preview.most(row -> row.numberOrNaN(1) == row.numberOrNaN(2)));
    }

    private static boolean hasIds(Preview preview) {
        return preview.column("chrbase") == 0
                || preview.most(row -> !row.isNumber(1) || row.isPrefixed(0, row.text(1) + "."));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return hasIds(preview) ? MethylKit::parsePercents : MethylKit::parseCounts;
    }

    private static void parsePercents(Fields row, Site site) {
        long depth = row.count(4);
        site.at(1, row.position(2) - 1).strand(row.strand(3)).counts(0, 0);
        if (depth == 0) {
            return;
        }
        double methylated = row.fraction(5, 100);
        double called = methylated + row.fraction(6, 100);
        if (called > 1.011 || called < 0.02) {
            throw row.error("freqC and freqT must be percents that add up to 100");
        }
        // The coverage may include reads that show neither C nor T.
        site.counts(Math.round(methylated * depth), called > 0.9998 ? depth : Math.round(called * depth));
    }

    private static void parseCounts(Fields row, Site site) {
        long methylated = row.count(5);
        long depth = methylated + row.count(6);
        if (depth > row.count(4) + 1) {
            throw row.error("numCs and numTs add up to more than the coverage");
        }
        site.at(0, row.position(1) - 1).strand(row.strand(3)).counts(methylated, depth);
    }
}
