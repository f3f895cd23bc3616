package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/**
 * The allc table of methylpy and ALLCools, 1-based: {@code 1 101 + CGA 3 4 1}. A context of four bases, as NOMe-seq
 * pipelines write, starts one base before the cytosine.
 */
final class Allc implements CountFormat {
    @Override
    public String name() {
        return "allc";
    }

    @Override
    public boolean matches(Preview preview) {
        return (preview.width() == 7 || preview.width() == 9)
                && preview.most(row -> row.isStrand(2)
                        && row.isNumber(1)
                        && row.isBases(3)
                        && row.length(3) <= 4
                        && row.isNumber(4, 5)
                        && row.numberOrNaN(6) <= 1);
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return (row, site) -> {
            int cytosine = row.length(3) == 4 ? 1 : 0;
            if (base(row, cytosine) != 'C') {
                throw row.error(3, "the context", "does not have its C in the usual place");
            }
            site.at(0, row.position(1) - 1)
                    .strand(row.strand(2))
                    .counts(row.count(4), row.count(5))
                    .within(3, cytosine)
                    .context(Context.of(base(row, cytosine + 1), base(row, cytosine + 2)));
        };
    }

    private static char base(Fields row, int index) {
        return Character.toUpperCase(row.charAt(3, index));
    }
}
