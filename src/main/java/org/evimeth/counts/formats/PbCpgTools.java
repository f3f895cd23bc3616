package org.evimeth.counts.formats;

import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;

/** The BED file of pb-CpG-tools: {@code chr1 100 101 74.2 Total 4 3 1 75.0}. A row sums both strands of a CpG. */
final class PbCpgTools implements CountFormat {
    @Override
    public String name() {
        return "pb-cpg-tools";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() >= 9
                && preview.most(row -> row.isNumber(1, 2)
                        && row.numberOrNaN(5) == row.numberOrNaN(6) + row.numberOrNaN(7)
                        && (row.is(4, "Total") || row.isPrefixed(4, "hap")));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        preview.requireContext(Context.CG, options);
        if (options.modification() != Modification.SUM) {
            preview.requireModification("5mC", options);
        }
        if (preview.width() == 9) {
            preview.warn("its counts are a model's estimates, not reads; --pileup-mode count gives real counts");
        }
        boolean totals = preview.rows().stream().anyMatch(row -> row.is(4, "Total"));
        return (row, site) -> {
            if (totals && row.isPrefixed(4, "hap")) {
                site.skip("rows_of_single_haplotypes");
            } else {
                site.at(0, row.position(1))
                        .counts(row.count(6), row.count(6) + row.count(7))
                        .merged();
            }
        };
    }
}
