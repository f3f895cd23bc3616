package org.evimeth.counts.formats;

import java.util.regex.Pattern;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;

/**
 * The bedMethyl of modbam2bed: {@code chr1 100 101 5mC 800 + 100 101 0,0,0 5 75.00}. Column 10 also counts filtered
 * calls, deletions and mismatches, and the score is the valid share of it, in thousandths. Extended output adds the
 * canonical, modified and filtered reads; later versions also those without a call, and those otherwise modified.
 */
final class Modbam2bed implements CountFormat {
    private static final Pattern NAME = Pattern.compile("\\d[a-z]+[ACGTU]|mod[ACGTUN]|Xao");
    private static final int SCORE = 4;
    private static final int COVERAGE = 9;
    private static final int PERCENT = 10;
    private static final int CANONICAL = 11;
    private static final int MODIFIED = 12;
    private static final int OTHERWISE_MODIFIED = 15;

    @Override
    public String name() {
        return "modbam2bed";
    }

    @Override
    public boolean matches(Preview preview) {
        return (preview.width() == 11 || (preview.width() >= 14 && preview.width() <= 16))
                && preview.most(row -> row.isStrand(5)
                        && row.isWhole(1, 2, COVERAGE)
                        && row.is(8, "0,0,0")
                        && NAME.matcher(row.text(3)).matches()
                        && hasItsPercent(row));
    }

    private static boolean hasItsPercent(Fields row) {
        if (row.size() > 11) {
            double other = row.size() > OTHERWISE_MODIFIED ? row.numberOrNaN(OTHERWISE_MODIFIED) : 0;
            double modified = row.numberOrNaN(MODIFIED);
            return row.isLevelOf(PERCENT, 100, modified, row.numberOrNaN(CANONICAL) + modified + other);
        }
        // A score that is the coverage is ENCODE's, unless the two agree by chance.
        double valid = validReads(row.numberOrNaN(SCORE), row.numberOrNaN(COVERAGE));
        return (row.numberOrNaN(SCORE) != row.numberOrNaN(COVERAGE) || valid >= 500)
                && row.isLevelOf(PERCENT, 100, Math.rint(row.numberOrNaN(PERCENT) * valid / 100), valid);
    }

    /** The score is rounded down, so this is exact up to a coverage of 1,000. */
    private static double validReads(double score, double coverage) {
        return Math.min(coverage, Math.rint((score + 0.5) * coverage / 1000));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        String code = preview.rows().get(0).text(3);
        boolean hasOthers = preview.width() > OTHERWISE_MODIFIED;
        boolean addsOthers = options.modification() == Modification.SUM && hasOthers && code.matches("5h?mC");
        if (!addsOthers) {
            preview.requireModification(code, options);
        }
        return (row, site) -> {
            if (!row.is(3, code)) {
                site.skip("rows_of_other_modifications");
                return;
            }
            PlainBed.place(row, site.strand(row.strand(5)));
            if (row.size() > 11) {
                long other = hasOthers ? row.count(OTHERWISE_MODIFIED) : 0;
                long modified = row.count(MODIFIED);
                site.counts(modified + (addsOthers ? other : 0), modified + other + row.count(CANONICAL));
            } else if (row.count(COVERAGE) == 0 || row.is(PERCENT, "nan") || row.is(PERCENT, "-nan")) {
                site.counts(0, 0);
            } else {
                site.level(row.fraction(PERCENT, 100), (long)
                        validReads(1000 * row.fraction(SCORE, 1000), (double) row.count(COVERAGE)));
            }
        };
    }
}
