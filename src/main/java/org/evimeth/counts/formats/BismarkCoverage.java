package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/** The coverage file of Bismark: {@code chr1 101 101 75 3 1}, 1-based, a row for each cytosine. */
final class BismarkCoverage implements CountFormat {
    @Override
    public String name() {
        return "bismark-cov";
    }

    @Override
    public boolean matches(Preview preview) {
        return CoverageParser.matches(preview, 0);
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return CoverageParser.of(preview, options, 1, 0);
    }
}
