package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The 0-based coverage file of Bismark: {@code chr1 100 101 75 3 1}. MethylDackel without its track line and BISCUIT
 * with {@code -c} write the same.
 */
final class BismarkZeroCoverage implements CountFormat {
    private static final int ROWS_TO_EXPECT_NEIGHBOURS = 50;

    @Override
    public String name() {
        return "bismark-zero-cov";
    }

    @Override
    public boolean matches(Preview preview) {
        return CoverageParser.matches(preview, 1);
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        if (options.format() == null
                && options.reference() == null
                && preview.rows().size() >= ROWS_TO_EXPECT_NEIGHBOURS
                && !CoverageParser.hasNeighbours(preview)) {
            preview.warn("read as 0-based, but it could be 1-based merged coverage, as no two rows are neighbours;"
                    + " settle it with --reference, or with --format bismark-zero-cov or bismark-merged-cov");
        }
        return CoverageParser.of(preview, options, 0, 1);
    }
}
