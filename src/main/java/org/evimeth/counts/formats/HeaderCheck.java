package org.evimeth.counts.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.InputException;

/** Refuses a table whose header says that a column is something other than what a detected format reads from it. */
final class HeaderCheck {
    private static final String READS = "(_?(reads?|counts?|cs?|calls?))?";
    private static final String COUNT_OF = "((n|num|count|number|reads?|calls?|called_sites)_?)?";
    private static final Pattern METHYLATED =
            Pattern.compile(COUNT_OF + "(m|mc|meth|methyl|methylated|mod|modified)" + READS + "|numcs");
    private static final Pattern UNMETHYLATED =
            Pattern.compile(COUNT_OF + "(u|(un|non)_?(meth|methyl|methylated|mod|modified))" + READS + "|numts");
    private static final Pattern DEPTH =
            Pattern.compile("(total_?|read_)?(n|cov|coverage|depth|total|reads|called_sites)" + READS);
    private static final Pattern NO_COUNT =
            Pattern.compile("(.*_)?(%|percent|percentage|pct|fraction|frequency|ratio|beta|[pq]_?val(ue)?|start|end)");

    /** Of the first rows, this share must show a contradiction, so that a few odd ones are reported as rows. */
    private static final double MOST_ODD_ROWS = 0.1;

    private HeaderCheck() {}

    /**
     * Plugins and {@code --bed-columns} are the user's own word. Formats whose sites combine several columns have shown
     * by their arithmetic what those are.
     */
    static void require(Preview preview, CountFormat format, ReadOptions options) {
        List<String> names = preview.columnNames();
        if (names.isEmpty()
                || format instanceof PlainBed
                || format instanceof Nanopolish
                || format instanceof Modkit
                || format instanceof Modbam2bed
                || !format.getClass().getPackageName().equals(HeaderCheck.class.getPackageName())) {
            return;
        }
        RowParser parser = format.parser(preview, options);
        int[] contradictions = new int[names.size()];
        Site site = new Site();
        for (Fields row : preview.rows()) {
            site.clear();
            try {
                parser.parse(row, site);
            } catch (InputException reportedInItsTurn) {
                continue;
            }
            for (int field = 0; field < names.size() && site.skipped == null; field++) {
                if (row.wasCounted(field) && contradicts(names.get(field), row.count(field), site)) {
                    contradictions[field]++;
                }
            }
        }
        for (int field = 0; field < names.size(); field++) {
            if (contradictions[field] > MOST_ODD_ROWS * preview.rows().size()) {
                throw preview.error("the rows look like " + format.name() + ", but the header calls column "
                        + (field + 1)
                        + " '" + Fields.shorten(names.get(field), 40)
                        + "', which it is not in that format. For a 0-based"
                        + " BED file, name the columns with --bed-columns; " + "to overrule the header, give --format");
            }
        }
    }

    private static boolean contradicts(String name, long value, Site site) {
        String key = name.replace(' ', '_').replace('.', '_').replace('-', '_');
        // A producer's coverage may include reads that were not called.
        return (value != site.methylated && METHYLATED.matcher(key).matches())
                || (value != site.depth - site.methylated
                        && UNMETHYLATED.matcher(key).matches())
                || (value < site.depth - 1 && DEPTH.matcher(key).matches())
                || NO_COUNT.matcher(key).matches();
    }
}
