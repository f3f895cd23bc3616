package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/**
 * The text of {@code wgbstools view} and {@code beta2bed}: {@code chr1 100 102 3 4}. A row spans a CpG, and has its
 * methylated reads and its depth.
 */
final class Wgbstools implements CountFormat {
    private static final double CLOSE = 0.75;
    private static final int LEAST_CLOSE_ROWS = 5;
    private static final double LEAST_CLOSE_SHARE = 0.05;

    @Override
    public String name() {
        return "wgbstools";
    }

    /**
     * Only the width of the rows and the order of the two counts mark the format, so every row must show
     * both. Where levels are low, unmethylated reads also exceed the methylated; but then they do not
     * often come close without ever crossing.
     */
    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 5
                && preview.most(row -> row.isWhole(1, 2, 3, 4) && row.numberOrNaN(2) - row.numberOrNaN(1) == 2)
                && preview.rows().stream().noneMatch(row -> row.numberOrNaN(3) > row.numberOrNaN(4))
                && preview.rows().stream()
                                .filter(row ->
                                        row.numberOrNaN(3) > 1 && row.numberOrNaN(3) > CLOSE * row.numberOrNaN(4))
                                .count()
                        >= Math.max(
                                LEAST_CLOSE_ROWS,
                                LEAST_CLOSE_SHARE * preview.rows().size());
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
