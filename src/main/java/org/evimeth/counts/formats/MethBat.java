package org.evimeth.counts.formats;

import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;

/**
 * The pileup of MethBat: {@code chr1 100 101 m 750 . 75.0 Total 4 3 1 0 0 0.9 0.1}. A file holds one modification. Rows
 * of 5mC sum a CpG's strands; those of 5hmC and 6mA are of one strand.
 */
final class MethBat implements CountFormat {
    private static final int TYPE = 7;
    private static final int DEPTH = 8;
    private static final int METHYLATED = 9;

    @Override
    public String name() {
        return "methbat";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.most(row -> row.isStrand(5)
                && (row.is(TYPE, "Total") || row.isPrefixed(TYPE, "hap"))
                && row.numberOrNaN(DEPTH) == row.numberOrNaN(METHYLATED) + row.numberOrNaN(METHYLATED + 1));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        Fields first = preview.rows().get(0);
        String code = first.text(3);
        preview.requireModification(code, options);
        if (first.is(5, ".") && options.modification() == Modification.MC) {
            preview.requireContext(Context.CG, options);
        }
        preview.log().allowStrandConflicts();
        boolean totals = preview.rows().stream().anyMatch(row -> row.is(TYPE, "Total"));
        return (row, site) -> {
            if (!row.is(3, code)) {
                site.skip("rows_of_other_modifications");
            } else if (totals && row.isPrefixed(TYPE, "hap")) {
                site.skip("rows_of_single_haplotypes");
            } else {
                byte strand = row.strand(5);
                site.at(0, row.position(1))
                        .counts(row.count(METHYLATED), row.count(DEPTH))
                        .strand(strand == Strand.NONE ? CountSink.MERGED : strand);
            }
        };
    }
}
