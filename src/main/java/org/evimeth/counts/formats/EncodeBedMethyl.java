package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The bedMethyl of ENCODE: nine BED columns, then the depth and a rounded percent. gemBS adds the reference's context
 * and two more columns, and truncates the percent. Whole percents fix the methylated count up to a depth of 100.
 */
final class EncodeBedMethyl implements CountFormat {
    @Override
    public String name() {
        return "bedmethyl";
    }

    @Override
    public boolean matches(Preview preview) {
        return (preview.width() == 11 || preview.width() == 14)
                && preview.most(row -> row.isStrand(5) && row.isNumber(1, 2, 6, 7, 9) && !row.isNumber(11));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        boolean truncated = preview.width() == 14;
        return (row, site) -> {
            long depth = row.count(9);
            double level = depth == 0 ? 0 : row.fraction(10, 100);
            PlainBed.place(row, site.strand(row.strand(5)));
            if (truncated && row.numberOrNaN(10) % 1 == 0) {
                site.counts((Math.round(100 * level) * depth + 99) / 100, depth);
            } else {
                site.level(level, depth);
            }
        };
    }
}
