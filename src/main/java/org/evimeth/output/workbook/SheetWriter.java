package org.evimeth.output.workbook;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.tables.Column;

/** Fills one worksheet from top to bottom. Every cell is a number or literal text, never a formula or a date. */
final class SheetWriter {
    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_HELD = 1000;
    private static final int ROWS_MEASURED = 50;
    private static final int WIDEST_COLUMN = 44;

    /** Spreadsheets read {@code _x0041_} as an escaped character. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private int row;

    SheetWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Sets the widths of the first columns, in characters. */
    SheetWriter widths(int... widths) {
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, widths[column]);
        }
        return this;
    }

    /** Adds a row in bold, under an empty one unless it is the first. */
    void heading(String... cells) {
        row += row > 0 ? 1 : 0;
        for (int column = 0; column < cells.length; column++) {
            text(column, cells[column]);
            sheet.style(row, column).bold().fillColor("DDE2E9").set();
        }
        row++;
    }

    /** Adds a row of numbers and text, wrapped to the widths of the columns. */
    void line(Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                text(column, cells[column].toString());
            }
            sheet.style(row, column)
                    .wrapText(true)
                    .horizontalAlignment("left")
                    .verticalAlignment("top")
                    .set();
        }
        row++;
    }

    /** Fills the sheet with a table, and a last line if there is a note. A missing value is an empty cell. */
    <T> void table(List<Column<T>> columns, List<T> rows, String note) throws IOException {
        Bytes buffer = new Bytes();
        boolean[] numeric = new boolean[columns.size()];
        for (int c = 0; c < numeric.length; c++) {
            Column<T> column = columns.get(c);
            numeric[c] = column.type().equals("uint")
                    || column.type().equals("double")
                    || column.name().equals("tss_distance");
            int width = column.name().length() + 2;
            for (int i = 0; i < Math.min(ROWS_MEASURED, rows.size()); i++) {
                column.cell().print(buffer.clear(), rows.get(i));
                width = Math.max(width, buffer.size());
            }
            sheet.width(c, Math.min(WIDEST_COLUMN, width + 3));
        }
        sheet.freezePane(1, 1);
        sheet.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
        heading(columns.stream().map(Column::name).toArray(String[]::new));
        for (T values : rows) {
            for (int c = 0; c < numeric.length; c++) {
                columns.get(c).cell().print(buffer.clear(), values);
                String cell = buffer.toString();
                if (!numeric[c] || cell.endsWith("Inf")) {
                    text(c, cell);
                } else if (!cell.equals("NA")) {
                    sheet.value(
                            row,
                            c,
                            cell.indexOf('.') < 0 && cell.indexOf('e') < 0
                                    ? (Number) Long.valueOf(cell)
                                    : (Number) Double.valueOf(cell));
                }
            }
            if (++row % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
        if (!note.isEmpty()) {
            text(0, note);
        }
        finish();
    }

    void finish() throws IOException {
        sheet.finish();
    }

    private void text(int column, String text) {
        String fitted = text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 20) + "… (cut short)" : text;
        sheet.inlineString(
                row, column, fitted.contains("_x") ? ESCAPE.matcher(fitted).replaceAll("_x005F_") : fitted);
    }
}
