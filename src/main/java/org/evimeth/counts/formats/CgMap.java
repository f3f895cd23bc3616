package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Strand;

/** The CGmap of BS-Seeker2 and CGmapTools, 1-based: {@code chr1 C 101 CG CG 0.75 3 4}. G is the bottom strand. */
final class CgMap implements CountFormat {
    @Override
    public String name() {
        return "cgmap";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 8
                && preview.most(row -> (row.is(1, "C") || row.is(1, "G"))
                        && row.isNumber(2)
                        && (row.isContext(3) || row.is(3, "--"))
                        && row.isLevelOf(5, 1, row.numberOrNaN(6), row.numberOrNaN(7)));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return (row, site) -> {
            if (!row.is(1, "C") && !row.is(1, "G")) {
                throw row.error(1, "the base", "is not C or G");
            }
            site.at(0, row.position(2) - 1)
                    .strand(row.is(1, "C") ? Strand.TOP : Strand.BOTTOM)
                    .counts(row.count(6), row.count(7))
                    .context(row.context(3));
        };
    }
}
