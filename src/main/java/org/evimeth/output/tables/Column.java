package org.evimeth.output.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.encoding.PlainText;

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

    /** The same column, of rows that print it in another way. */
    <R> Column<R> with(Cell<R> other) {
        return new Column<>(name, type, meaning, other);
    }

    /** A column of text. */
    public static <T> Column<T> text(String name, String meaning, Function<T, String> value) {
        return new Column<>(name, "string", meaning, (out, row) -> out.putText(PlainText.cell(value.apply(row))));
    }

    /** A column of whole numbers. */
    public static <T> Column<T> count(String name, String meaning, ToLongFunction<T> value) {
        return new Column<>(name, "uint", meaning, (out, row) -> Decimals.integer(out, value.applyAsLong(row)));
    }

    /** A column of real numbers. */
    public static <T> Column<T> real(String name, String meaning, ToDoubleFunction<T> value) {
        return new Column<>(name, "double", meaning, (out, row) -> Decimals.number(out, value.applyAsDouble(row)));
    }

    /** A column of p- or q-values, from their logs. */
    public static <T> Column<T> probability(String name, String meaning, ToDoubleFunction<T> log) {
        return new Column<>(name, "double", meaning, (out, row) -> Decimals.fromLogUpward(out, log.applyAsDouble(row)));
    }
}
