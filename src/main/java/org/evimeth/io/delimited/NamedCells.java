package org.evimeth.io.delimited;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The wanted cells of one row, numbered as they were asked for. A bad cell is an {@link IllegalArgumentException}. */
public final class NamedCells {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final double MAX_SIZE = 1e100;
    private static final double MAX_COUNT = 1e12;
    private static final int MAX_SHOWN = 40;

    private final List<String> names;
    private final List<String> cells;
    private final DecimalMark mark;

    NamedCells(List<String> names, List<String> cells, DecimalMark mark) {
        this.mark = mark;
        this.names = names;
        this.cells = cells;
    }

    /** A decimal number within ±1e100. */
    public double number(int column) {
        String cell = mark.withPoint(cells.get(column).replace('−', '-'));
        if (!DECIMAL.matcher(cell).matches()) {
            throw bad(column, cell.contains(",") ? "a number with a decimal point and no separators" : "a number");
        }
        double value = Double.parseDouble(cell);
        if (Math.abs(value) > MAX_SIZE) {
            throw bad(column, "a number within ±1e100");
        }
        return value + 0.0;
    }

    /** A number that is not negative. */
    public double nonNegative(int column) {
        double value = number(column);
        if (value < 0) {
            throw bad(column, "0 or more");
        }
        return value;
    }

    /** A whole number from 0 to 1e12, which may be spelt 5.0 or 1e+05. */
    public long count(int column) {
        double value = nonNegative(column);
        if (value != Math.rint(value) || value > MAX_COUNT) {
            throw bad(column, "a whole number up to 1e12");
        }
        return (long) value;
    }

    /** One of 1, true and yes, or of 0, false and no. */
    public boolean flag(int column) {
        return switch (cells.get(column).toLowerCase(Locale.ROOT)) {
            case "1", "true", "yes" -> true;
            case "0", "false", "no" -> false;
            default -> throw bad(column, "1, true or yes, or 0, false or no");
        };
    }

    private IllegalArgumentException bad(int column, String wanted) {
        String cell = cells.get(column);
        String shown = cell.length() > MAX_SHOWN ? cell.substring(0, MAX_SHOWN) + "..." : cell;
        return new IllegalArgumentException(names.get(column) + " must be " + wanted + ", but is "
                + (cell.isEmpty() ? "empty" : "'" + shown + "'"));
    }
}
