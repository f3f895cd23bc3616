package org.evimeth.counts.formats;

import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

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
                && !new Modkit().matches(preview)
                && !new Modbam2bed().matches(preview)
                && !new BisSnp().matches(preview)
                && preview.most(row -> row.isStrand(5)
                        && row.isNumber(1, 2, 6, 7)
                        && row.isPossibleLevel(10, 100, 9)
                        && (row.size() == 11 || row.isBases(11)));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        boolean gemBs = preview.width() == 14;
        String name = preview.rows().get(0).text(3);
        if (Mark.ofCode(name) != null && name.length() > 1) {
            preview.requireModification(name, options);
        }
        return (row, site) -> {
            long depth = row.count(9);
            double level = depth == 0 ? 0 : row.fraction(10, 100);
            PlainBed.place(row, site.strand(row.strand(5)));
            if (gemBs) {
                site.within(11, 0).context(Context.of(row.charAt(11, 1), row.charAt(11, 2)));
            }
            if (gemBs && row.numberOrNaN(10) % 1 == 0) {
                site.counts((Math.round(100 * level) * depth + 99) / 100, depth);
            } else {
                site.level(level, depth);
            }
        };
    }
}
