package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The CpG or CX report of Bismark, and the cytosine report of MethylDackel: {@code chr1 101 + 3 1 CG CGA}. Nothing in a
 * report shows that it was made with {@code --zero_based}, so that form must be named.
 */
final class CytosineReport implements CountFormat {
    private final int firstBase;

    CytosineReport(int firstBase) {
        this.firstBase = firstBase;
    }

    @Override
    public String name() {
        return firstBase == 1 ? "bismark-report" : "bismark-zero-report";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() >= 6 && preview.most(row -> row.isStrand(2) && row.isNumber(1) && row.isContext(5));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return new Parser(firstBase);
    }

    /** Reads a report whose contigs begin at this number. */
    record Parser(int firstBase) implements RowParser {
        @Override
        public void parse(Fields row, Site site) {
            long methylated = row.count(3);
            site.at(0, row.position(1) - firstBase)
                    .strand(row.strand(2))
                    .counts(methylated, methylated + row.count(4))
                    .within(6, 0)
                    .context(row.context(5));
        }
    }
}
