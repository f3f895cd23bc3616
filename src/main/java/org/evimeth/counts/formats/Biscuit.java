package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code biscuit vcf2bed}: {@code chr1 100 101 0.750 4}. With {@code -e}, the base and three contexts
 * come before the level; with {@code -c} as well, a percent and two counts take its place. {@code mergecg} spans both
 * bases and appends each strand's share.
 */
final class Biscuit implements CountFormat {
    @Override
    public String name() {
        return "biscuit";
    }

    @Override
    public boolean matches(Preview preview) {
        if (hasContexts(preview)) {
            return true;
        }
        boolean merged = preview.width() == 6 && preview.most(row -> row.isPrefixed(5, "C:"));
        return (preview.width() == 5 || merged)
                && preview.most(row -> row.isNumber(1, 2, 4) && (row.is(3, ".") || row.isPossibleLevel(3, 1, 4)))
                && preview.rows().stream().anyMatch(row -> row.length(3) > 1 && isFraction(row))
                && preview.most(row -> row.numberOrNaN(2) > row.numberOrNaN(1));
    }

    /** In NOMe-seq mode the names are others, such as HCG and GCH; the five bases say the same in either. */
    private static @Nullable Context context(Fields row) {
        return row.isContext(4) ? row.context(4) : Context.of(row.charAt(6, 3), row.charAt(6, 4));
    }

    private static boolean isFraction(Fields row) {
        return row.numberOrNaN(3) <= 1;
    }

    private static boolean hasContexts(Preview preview) {
        return (preview.width() == 9 || preview.width() == 10)
                && preview.most(row -> row.isNumber(1, 2) && (row.is(3, "C") || row.is(3, "G")) && row.isBases(5));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        boolean contexts = hasContexts(preview);
        int level = contexts ? 7 : 3;
        boolean perStrand = preview.most(row -> row.isPrefixed(row.size() - 1, "C:"));
        int numbers = preview.width() - level - (perStrand ? 1 : 0);
        if (numbers > 3) {
            throw preview.error("the file holds several samples; write one for each with biscuit vcf2bed -s");
        }
        return (row, site) -> {
            if (contexts) {
                site.strand(row.is(3, "C") ? Strand.TOP : Strand.BOTTOM)
                        .within(6, 2)
                        .context(context(row));
            }
            PlainBed.place(row, site);
            if (row.is(level, ".")) {
                site.counts(0, 0);
            } else if (numbers == 3) {
                site.counts(row.count(level + 1), row.count(level + 1) + row.count(level + 2));
            } else {
                site.level(row.fraction(level, 1), row.count(level + 1));
            }
        };
    }
}
