package org.evimeth.counts.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/** Finds where a header says that a column is something other than what a detected format reads from it. */
final class HeaderCheck {
    private static final Pattern NO_COUNT =
            Pattern.compile("(.*_)?(%|percent|percentage|pct|fraction|frequency|ratio|beta|[pq]_?val(ue)?|start|end)");

    /** Of the first rows, this share must show a contradiction, so that a few odd ones are reported as rows. */
    private static final double MOST_ODD_ROWS = 0.1;

    private HeaderCheck() {}

    /**
     * The contradiction, or null. Plugins and {@code --bed-columns} are the user's own word. Formats whose sites
     * combine several columns have shown by their arithmetic what those are.
     */
    static @Nullable String contradiction(Preview preview, CountFormat format, ReadOptions options) {
        List<String> names = preview.columnNames();
        if (names.isEmpty()
                || format instanceof PlainBed
                || format instanceof Nanopolish
                || format instanceof Modkit
                || format instanceof Modbam2bed
                || !format.getClass().getPackageName().equals(HeaderCheck.class.getPackageName())) {
            return null;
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
                return "the rows look like " + format.name() + ", but the header calls column " + (field + 1) + " '"
                        + Fields.shorten(names.get(field), 40)
                        + "', which it is not in that format; to overrule the header, give --format";
            }
        }
        return null;
    }

    private static boolean contradicts(String name, long value, Site site) {
        // A producer's coverage may include reads that were not called.
        return (value != site.methylated && ColumnRole.METHYLATED.isNamed(name))
                || (value != site.depth - site.methylated && ColumnRole.UNMETHYLATED.isNamed(name))
                || (value < site.depth - 1 && ColumnRole.DEPTH.isNamed(name))
                || NO_COUNT.matcher(ColumnRole.spelling(name)).matches();
    }
}
