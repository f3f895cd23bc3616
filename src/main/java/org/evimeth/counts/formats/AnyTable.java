package org.evimeth.counts.formats;

import java.util.Comparator;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Any table of single sites, whose columns its header says or the user names with {@code --columns}. */
final class AnyTable implements CountFormat {
    static final String NAME = "table";

    /** Blanks come last, since a cell with a space would shift the columns after it. */
    static final List<Delimiter> DELIMITERS =
            List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.BLANKS);

    @Override
    public String name() {
        return NAME;
    }

    /** It has no mark of its own; {@link Detection} asks for it through {@link #find}. */
    @Override
    public boolean matches(Preview preview) {
        return false;
    }

    /** The way of splitting the lines under which the columns are there; or null. */
    static @Nullable Preview find(List<Preview> previews, ReadOptions options) {
        return previews.stream()
                .sorted(Comparator.comparing(preview -> DELIMITERS.indexOf(preview.delimiter())))
                .filter(preview -> {
                    TableColumns columns = columns(preview, options);
                    return columns != null && (options.columns() == null || preview.most(columns::hasPosition));
                })
                .findFirst()
                .orElse(null);
    }

    private static @Nullable TableColumns columns(Preview preview, ReadOptions options) {
        String given = options.columns();
        if (given == null) {
            return PlainHeader.of(preview.columnNames(), preview.rows());
        }
        ColumnChoice choice = ColumnChoice.withCounts(given);
        return choice.problem(preview.columnNames(), preview.tableWidth(), preview.hidden()) == null
                ? choice.in(preview.columnNames(), preview.hidden())
                : null;
    }

    /** Warns where the first rows speak against {@code --columns}. */
    static void doubt(Preview preview, ReadOptions options) {
        TableColumns columns = columns(preview, options);
        if (columns == null || options.columns() == null) {
            return;
        }
        List<Fields> rows = preview.rows();
        int context = ColumnRole.CONTEXT.in(preview.columnNames());
        if (context >= 0
                && columns.field(ColumnRole.CONTEXT) < 0
                && options.reference() == null
                && rows.stream().anyMatch(row -> TableColumns.isContext(row, context))) {
            preview.warn("its column of contexts is not in --columns, so rows of any context count; add context="
                    + (context + 1 + preview.hidden()));
        }
        int percent = columns.field(ColumnRole.PERCENT);
        int depth = columns.field(ColumnRole.DEPTH);
        if (percent >= 0
                && rows.stream().noneMatch(row -> row.numberOrNaN(percent) > 1)
                && rows.stream()
                        .anyMatch(row -> row.numberOrNaN(percent) > 0 && !row.isPossibleLevel(percent, 100, depth))) {
            preview.warn("its first percents never pass 1, and do not fit the depths; if they are fractions,"
                    + " give fraction in --columns");
        }
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        TableColumns columns = columns(preview, options);
        if (columns != null) {
            return columns;
        }
        String given = options.columns();
        throw preview.error(
                given == null
                        ? "no header says plainly what the columns are. " + ColumnAdvice.of(preview)
                        : String.valueOf(ColumnChoice.withCounts(given)
                                .problem(preview.columnNames(), preview.tableWidth(), preview.hidden())));
    }
}
