package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The output of {@code coverage2cytosine --merge_CpG}: {@code chr1 101 102 75.000000 3 1}, or with {@code --zero_based}
 * {@code chr1 100 102 75.000000 3 1}. Only its six decimals tell the first from a 0-based single cytosine.
 */
final class BismarkMergedCoverage implements CountFormat {
    @Override
    public String name() {
        return "bismark-merged-cov";
    }

    @Override
    public boolean matches(Preview preview) {
        return CoverageParser.matches(preview, 2)
                || (CoverageParser.matches(preview, 1)
                        && preview.rows().stream().allMatch(BismarkMergedCoverage::hasSixDecimals)
                        && !CoverageParser.hasNeighbours(preview));
    }

    private static boolean hasSixDecimals(Fields row) {
        return row.length(3) > 7 && ".,".indexOf(row.charAt(3, row.length(3) - 7)) >= 0;
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return CoverageParser.matches(preview, 2)
                ? CoverageParser.of(preview, options, 0, 2)
                : CoverageParser.of(preview, options, 1, 1);
    }
}
