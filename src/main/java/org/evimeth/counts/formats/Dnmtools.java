package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;

/**
 * The counts of dnmtools and methpipe, 0-based: {@code chr1 100 + CpG 0.75 4}. An x after the context flags a possible
 * mutation; such rows are kept, as they are in formats that have no flag.
 */
final class Dnmtools implements CountFormat {
    @Override
    public String name() {
        return "dnmtools";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 6
                && preview.most(row ->
                        row.isStrand(2) && row.isNumber(1) && context(row) != null && row.isPossibleLevel(4, 1, 5));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return (row, site) -> {
            long depth = row.count(5);
            site.at(0, row.position(1))
                    .strand(row.strand(2))
                    .level(depth == 0 ? 0 : row.fraction(4, 1), depth)
                    .context(context(row));
        };
    }

    private static @Nullable Context context(Fields row) {
        if (row.isPrefixed(3, "CpG")) {
            return Context.CG;
        }
        if (row.isPrefixed(3, "CXG") || row.isPrefixed(3, "CCG") || row.isPrefixed(3, "CHG")) {
            return Context.CHG;
        }
        return row.isPrefixed(3, "CHH") ? Context.CHH : null;
    }
}
