package org.evimeth.io.delimited;

import java.util.regex.Pattern;

/** Whether a table writes its decimals with a comma, which its cells show as they are read. */
final class DecimalMark {
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final boolean semicolons;
    private final boolean oneColumn;
    private boolean comma;

    DecimalMark(Header header) {
        semicolons = header.delimiter() == ';';
        oneColumn = header.keys().size() == 1;
    }

    /**
     * The cell with a decimal point, if its comma is surely a decimal one. In {@code 1,200} it is so only between
     * semicolons or after other decimal commas, and there {@code 1.200} is in doubt and is spoilt.
     */
    String withPoint(String cell) {
        if (cell.indexOf(',') < 0) {
            return comma && GROUPED.matcher(cell).matches() ? cell.replace('.', ',') : cell;
        }
        comma |= !oneColumn && (semicolons || !GROUPED.matcher(cell).matches());
        return comma ? cell.replace(',', '.') : cell;
    }

    /** A number with a point, as the table would write it. */
    String written(String number, char delimiter) {
        return comma && delimiter != ',' ? number.replace('.', ',') : number;
    }
}
