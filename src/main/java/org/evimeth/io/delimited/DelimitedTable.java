package org.evimeth.io.delimited;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * A table separated by tabs, commas, semicolons, bars or spaces, held in memory with each row's own text.
 *
 * @param <T> what is read from each row
 */
public final class DelimitedTable<T> {
    private static final int SIGNIFICANT_DIGITS = 7;

    private final Path path;
    private final Header header;
    private final DecimalMark mark;
    private final List<String> texts = new ArrayList<>();
    private final List<T> values = new ArrayList<>();

    /** The comment lines that stand before each row; the number of rows keys those after the last. */
    private final Map<Integer, StringBuilder> comments = new HashMap<>();

    private record HeldRow(SplitLine row, long line) {}

    /** The latest row, if it has a total's label. Should another follow, it is a row like the others. */
    private @Nullable HeldRow total;

    private DelimitedTable(Path path, Header header) {
        this.path = path;
        this.header = header;
        mark = new DecimalMark(header);
    }

    /**
     * Reads a whole table. Blank lines are skipped. A line that starts with {@code #} is a comment, unless it has as
     * many cells as a header of several columns.
     *
     * @param columns the names of the cells that {@code parser} sees
     * @param parser refuses a row with an {@link IllegalArgumentException}, which gains the file and line
     */
    public static <T> DelimitedTable<T> read(
            Path path, List<String> columns, Function<NamedCells, T> parser, Progress progress) {
        try (TextLines lines = Spreadsheets.open(path)) {
            DelimitedTable<T> table = new DelimitedTable<>(path, Header.find(lines, columns));
            for (String line = lines.next(); line != null; line = lines.next()) {
                table.add(line, lines, columns, parser);
            }
            if (table.total != null) {
                progress.warning(path + ":" + table.total.line
                        + ": the last row looks like a total, so it is printed but not used");
            }
            if (table.values.isEmpty()) {
                throw new InputException(path, table.header.line(), "the header has no rows below it");
            }
            Spreadsheets.warnOfEncoding(lines, progress);
            return table;
        }
    }

    private void add(String line, TextLines lines, List<String> columns, Function<NamedCells, T> parser) {
        long number = lines.lineNumber();
        int width = header.keys().size();
        SplitLine fields = SplitLine.split(line, header.delimiter());
        if (line.startsWith("#")
                && (width == 1 || line.startsWith("# ") || fields.cells().size() < width)) {
            comments.computeIfAbsent(values.size(), row -> new StringBuilder())
                    .append(line)
                    .append('\n');
            return;
        }
        fields = fields.open() ? SplitLine.splitRow(line, header.delimiter(), lines) : fields;
        if (fields.filled() == 0) {
            return;
        }
        if (total != null) {
            parse(total.row, total.line, columns, parser);
            total = null;
        }
        if (!values.isEmpty() && fields.cells().stream().anyMatch(SplitLine::isTotal)) {
            total = new HeldRow(fields, number);
        } else {
            parse(fields, number, columns, parser);
        }
    }

    private void parse(SplitLine fields, long number, List<String> columns, Function<NamedCells, T> parser) {
        int width = header.keys().size();
        List<String> cells = fields.cells();
        if (cells.size() < width || fields.filled() > width) {
            throw new InputException(
                    path,
                    number,
                    "the row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells") + ", but the header has "
                            + width);
        }
        try {
            values.add(parser.apply(new NamedCells(
                    columns,
                    columns.stream()
                            .map(name -> cells.get(header.indexOf(name)))
                            .toList(),
                    mark)));
        } catch (IllegalArgumentException e) {
            throw new InputException(path, number, String.valueOf(e.getMessage()));
        }
        texts.add(fields.text().substring(0, fields.ends().get(width - 1)));
    }

    /** What the parser made of each row. */
    public List<T> values() {
        return values;
    }

    /** Refuses names that the table has already. */
    public void requireNew(List<String> names) {
        for (String name : names) {
            if (header.indexOf(name) >= 0) {
                throw new InputException(
                        path, header.line(), "there is a column '" + name + "' already; give the new ones a --prefix");
            }
        }
    }

    /** Prints the table in its own layout, with columns added from each row's numbers. NaN is printed as NA. */
    public void print(PrintWriter out, List<String> names, IntFunction<double[]> numbers) {
        String delimiter = String.valueOf(header.delimiter());
        header.above().forEach(line -> out.print(line + "\n"));
        out.print(header.text() + delimiter + String.join(delimiter, names) + "\n");
        for (int row = 0; row <= texts.size(); row++) {
            StringBuilder line = new StringBuilder(comments.getOrDefault(row, new StringBuilder()));
            if (row < texts.size()) {
                line.append(texts.get(row));
                for (double number : numbers.apply(row)) {
                    line.append(delimiter).append(mark.written(format(number), header.delimiter()));
                }
                line.append('\n');
            }
            out.append(line);
        }
        if (total != null) {
            List<Integer> ends = total.row.ends();
            int width = Math.min(ends.size(), header.keys().size());
            out.print(total.row.text().substring(0, ends.get(width - 1))
                    + delimiter.repeat(header.keys().size() - width) + (delimiter + "NA").repeat(names.size()) + "\n");
        }
    }

    /** Seven significant digits, and more for large numbers, whose intervals may be narrow for their size. */
    private static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NA" : "Inf";
        }
        double size = Math.abs(value);
        int digits = size < 1e4 ? SIGNIFICANT_DIGITS : Math.min(17, (int) Math.log10(size) + 4);
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return size >= 1e-6 && size < 1e15
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
