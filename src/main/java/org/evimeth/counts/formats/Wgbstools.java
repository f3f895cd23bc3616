package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/**
 * The text of {@code wgbstools view} and {@code beta2bed}: {@code chr1 100 102 3 4}. A row spans a CpG, and has its
 * methylated reads and its depth.
 */
final class Wgbstools implements CountFormat {
    @Override
    public String name() {
        return "wgbstools";
    }

    /** Only the width of the rows and the order of the two counts mark the format, so every row must show both. */
    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 5
                && preview.most(row -> row.isWhole(1, 2, 3, 4) && row.numberOrNaN(2) - row.numberOrNaN(1) == 2)
                && preview.rows().stream().noneMatch(row -> row.numberOrNaN(3) > row.numberOrNaN(4));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        preview.requireContext(Context.CG, options);
        return (row, site) -> {
            if (row.position(2) - row.position(1) != 2) {
                throw row.error("the row does not span the two bases of a CpG, so it may be a block of several");
            }
            site.at(0, row.position(1)).counts(row.count(3), row.count(4)).merged();
        };
    }
}
