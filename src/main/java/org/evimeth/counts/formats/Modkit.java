package org.evimeth.counts.formats;

import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;

/**
 * The bedMethyl of modkit: nine BED columns, the valid depth, a percent, and then counts: modified, canonical,
 * otherwise modified, and four more. Each modification has a row of its own, and the rows of one cytosine share one
 * depth.
 */
final class Modkit implements CountFormat {
    private static final int CODE = 3;

    @Override
    public String name() {
        return "modkit";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() == 18 && preview.most(row -> row.isStrand(5) && row.isNumber(1, 2, 9));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        boolean sum = options.modification() == Modification.SUM;
        char code = options.modification() == Modification.HMC ? 'h' : 'm';
        if (!has(preview, code) && has(preview, 'C')) {
            if (!sum) {
                throw preview.error("modkit has combined the modifications (code C), so give --modification sum");
            }
            code = 'C';
        } else if (sum && !has(preview, 'm') && has(preview, 'h')) {
            code = 'h';
        }
        char wanted = code;
        return (row, site) -> {
            if (hasCode(row, wanted)) {
                parse(row, site, sum);
            } else if (sum && (hasCode(row, 'f') || hasCode(row, 'c') || row.isPrefixed(CODE, "21839"))) {
                throw row.error("the file holds modifications of C besides 5mC and 5hmC, so their sum is not known");
            } else {
                site.skip("rows_of_other_modifications");
            }
        };
    }

    private static void parse(Fields row, Site site, boolean sum) {
        byte strand = row.strand(5);
        // In the row of 5mC, the "otherwise modified" reads are those with 5hmC.
        site.at(0, row.position(1)).counts(row.count(11) + (sum ? row.count(13) : 0), row.count(9));
        if (strand == Strand.NONE) {
            site.merged();
        } else {
            site.strand(strand);
        }
        if (row.length(CODE) > 1) {
            String code = row.text(CODE);
            for (Context context : Context.values()) {
                if (code.endsWith("," + context + ",0")) {
                    site.context(context);
                }
            }
        }
    }

    private static boolean has(Preview preview, char code) {
        return preview.rows().stream().anyMatch(row -> hasCode(row, code));
    }

    /** With several motifs, the code reads like {@code m,CG,0}. */
    private static boolean hasCode(Fields row, char code) {
        return row.charAt(CODE, 0) == code && (row.length(CODE) == 1 || row.charAt(CODE, 1) == ',');
    }
}
