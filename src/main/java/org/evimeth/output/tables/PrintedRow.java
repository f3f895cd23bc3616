package org.evimeth.output.tables;

import java.util.List;
import org.evimeth.output.encoding.Bytes;

/** The text of one row, which several files share so that its numbers are printed once. */
public final class PrintedRow {
    private final Bytes text = new Bytes();

    /** Where each field starts, and then where one more would. */
    private final int[] starts;

    PrintedRow(int fields) {
        starts = new int[fields + 1];
    }

    <R> void print(List<Column<R>> columns, R row) {
        text.clear();
        for (int field = 0; field < starts.length - 1; field++) {
            columns.get(field).cell().print(text, row);
            starts[field + 1] = text.put('\t').size();
        }
    }

    /**
     * Appends the fields {@code from} to {@code to - 1}, with tabs between them and {@code terminator} after the last.
     */
    public void copy(int from, int to, Bytes out, char terminator) {
        out.put(text, starts[from], starts[to]).replaceLast(terminator);
    }

    /** The same, up to the last field. */
    public void copy(int from, Bytes out, char terminator) {
        copy(from, starts.length - 1, out, terminator);
    }
}
