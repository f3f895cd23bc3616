package org.evimeth.output.tables;

import java.util.List;
import org.evimeth.output.encoding.Bytes;

/**
 * The one declaration of a column, from which come its header, its cells, its autoSql field and its documentation.
 *
 * @param name the name in the header
 * @param type the autoSql type
 * @param meaning one line, without double quotes
 * @param cell prints the value
 * @param <T> a row
 */
public record Column<T>(String name, String type, String meaning, Cell<T> cell) {
    /**
     * Prints one column's value.
     *
     * @param <T> a row
     */
    @FunctionalInterface
    public interface Cell<T> {
        /** Appends the value, without a separator. */
        void print(Bytes out, T row);
    }

    /** Appends a row's cells, with tabs between them and {@code terminator} after the last. */
    public static <T> void printRow(List<Column<T>> columns, T row, Bytes out, char terminator) {
        for (Column<T> column : columns) {
            column.cell.print(out, row);
            out.put('\t');
        }
        out.replaceLast(terminator);
    }
}
