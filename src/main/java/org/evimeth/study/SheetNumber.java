package org.evimeth.study;

import java.util.regex.Pattern;

/** A number in a cell of the sample sheet, where a decimal comma is as good as a point. */
public final class SheetNumber {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,30}([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private SheetNumber() {}

    /** Whether a cell looks like one. */
    public static boolean matches(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Whether its value is also beyond doubt, which that of 1,500 is not. */
    public static boolean isPlain(String cell) {
        return matches(cell) && !THOUSANDS.matcher(cell).matches();
    }

    /** A plain number as Java reads it. */
    public static String withPoint(String cell) {
        return cell.replace(',', '.');
    }
}
