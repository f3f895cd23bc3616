package org.evimeth.output.tables;

import java.util.List;
import java.util.stream.Collectors;
import org.evimeth.io.OutputSet;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.PlainText;

/** Writes a small table as plain text. */
public final class TextTable {
    private TextTable() {}

    /** Under one plain line of column names, which R, pandas and spreadsheets read with their defaults. */
    public static <T> void write(OutputSet outputs, String suffix, List<Column<T>> columns, List<T> rows) {
        write(outputs, suffix, header(columns.stream().map(Column::name).toList()), columns, rows);
    }

    /** Under any header. */
    public static <T> void write(
            OutputSet outputs, String suffix, Bytes header, List<Column<T>> columns, List<T> rows) {
        try (OutputFile file = new OutputFile(outputs, suffix)) {
            file.append(header);
            Bytes text = new Bytes();
            for (T row : rows) {
                Column.printRow(columns, row, text.clear(), '\n');
                file.append(text);
            }
            file.finish();
        }
    }

    /** A line of column names. */
    public static Bytes header(List<String> names) {
        return new Bytes().putText(names.stream().map(PlainText::cell).collect(Collectors.joining("\t", "", "\n")));
    }
}
