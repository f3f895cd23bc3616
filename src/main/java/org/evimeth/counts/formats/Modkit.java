package org.evimeth.counts.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;

/**
 * The bedMethyl of modkit: nine BED columns, the valid depth, a percent, and then counts: modified, canonical,
 * otherwise modified, and four more. Each modification has a row of its own, and the rows of one base share one depth.
 * The name is a code such as {@code m}; with several motifs, {@code m,CG,0}; and from {@code pileup-hemi}, a pattern of
 * both strands such as {@code m,-,C}. Files that were cut down to eleven columns are read by their percents.
 */
final class Modkit implements CountFormat {
    static final int NAME = 3;
    static final int DEPTH = 9;
    static final int PERCENT = 10;
    static final int MODIFIED = 11;
    static final int OTHERWISE_MODIFIED = 13;

    private static final Pattern CODE = Pattern.compile("([a-zA-Z]|\\d{4,6})(,[A-Z]+,\\d{1,2})?");
    private static final Pattern HEMI = Pattern.compile("(([-a-zA-Z]|\\d{4,6}),){2}[ACGT]");

    @Override
    public String name() {
        return "modkit";
    }

    @Override
    public boolean matches(Preview preview) {
        if (preview.width() == 11) {
            return preview.most(
                    row -> hasCode(row) && row.is(8, "255,0,0") && row.isPossibleLevel(PERCENT, 100, DEPTH));
        }
        return preview.width() == 18
                && preview.most(row -> (hasCode(row) || isHemi(row))
                        && row.isLevelOf(PERCENT, 100, row.numberOrNaN(MODIFIED), row.numberOrNaN(DEPTH)));
    }

    private static boolean hasCode(Fields row) {
        return row.isStrand(5)
                && row.isNumber(1, 2)
                && CODE.matcher(row.text(NAME)).matches();
    }

    private static boolean isHemi(Fields row) {
        return HEMI.matcher(row.text(NAME)).matches();
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return preview.most(Modkit::isHemi) ? hemiParser(preview, options) : new ModkitParser(preview, options);
    }

    /** Each pattern's row adds its molecules' two calls to the site. */
    private static RowParser hemiParser(Preview preview, ReadOptions options) {
        Mark mark = Mark.of(options);
        Set<String> codes = new HashSet<>();
        preview.rows().stream()
                .filter(Modkit::isHemi)
                .forEach(row ->
                        codes.addAll(List.of(row.text(NAME).split(",", -1)).subList(0, 2)));
        codes.remove("-");
        if (!codes.isEmpty() && codes.stream().noneMatch(code -> counts(code, mark.modification()))) {
            throw preview.error("the file does not hold " + mark + ": " + Mark.advice(codes));
        }
        preview.log().sumRows();
        return (row, site) -> {
            String[] pattern = row.text(NAME).split(",", -1);
            if (pattern.length != 3 || pattern[2].length() != 1) {
                throw row.error(NAME, "the pattern", "is not like m,-,C");
            }
            if (pattern[2].charAt(0) != mark.motif().base()) {
                site.skip("rows_of_other_bases");
                return;
            }
            int modified = (counts(pattern[0], mark.modification()) ? 1 : 0)
                    + (counts(pattern[1], mark.modification()) ? 1 : 0);
            site.at(0, row.position(1))
                    .counts(modified * row.count(MODIFIED), 2 * row.count(MODIFIED))
                    .merged();
        };
    }

    private static boolean counts(String code, Modification wanted) {
        Modification found = Mark.ofCode(code);
        return found == wanted
                || (wanted == Modification.SUM && (found == Modification.MC || found == Modification.HMC));
    }
}
