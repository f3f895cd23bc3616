package org.evimeth.counts.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one row, numbered from 0, without their quotes and padding. The methods whose names start with
 * {@code is} never throw. The others refuse a field that is missing or malformed, naming the file, line and column.
 */
@API(status = API.Status.STABLE)
public final class Fields {
    private static final int MAX_SHOWN = 40;

    private final Path file;
    private final Delimiter delimiter;
    private final int hidden;
    private byte[] bytes = new byte[0];
    private int[] bounds = new int[16];
    private int size;
    private int cells;
    private long line;

    /** A bit for each field that has been read as a count. */
    private long counted;

    /** The first {@code hidden} fields of each line are ignored, as R's row names are. */
    Fields(Path file, Delimiter delimiter, int hidden) {
        this.file = file;
        this.delimiter = delimiter;
        this.hidden = hidden;
    }

    /** Splits a line, which must stay unchanged while it is in use. Empty fields at its end do not count. */
    Fields split(byte[] text, int from, int to, long lineNumber) {
        bytes = text;
        line = lineNumber;
        size = 0;
        cells = 0;
        boolean blanks = delimiter == Delimiter.BLANKS;
        byte separator = delimiter.separator;
        int at = from;
        while (blanks && at < to && text[at] == '\t') {
            at++;
        }
        for (int field = -hidden; at < to; field++) {
            at = afterPadding(at, to);
            boolean quoted = at < to && text[at] == '"';
            int start = at;
            while (quoted && ++at < to) {
                quoted = text[at] != '"';
            }
            while (at < to && text[at] != separator && !(blanks && paddingAt(at, to) > 0)) {
                at++;
            }
            if (field >= 0) {
                keep(field, start, at);
            }
            at = afterPadding(at, to);
            int separated = at < to && text[at] == separator ? 1 : 0;
            at += separated;
            cells = field + 1 + separated;
        }
        return this;
    }

    /** The bytes of a space, or of a no-break space in UTF-8, at this place; or 0. */
    private int paddingAt(int at, int to) {
        byte b = bytes[at];
        return b == ' ' ? 1 : b == (byte) 0xc2 && at + 1 < to && bytes[at + 1] == (byte) 0xa0 ? 2 : 0;
    }

    private int afterPadding(int from, int to) {
        int at = from;
        while (at < to && paddingAt(at, to) > 0) {
            at += paddingAt(at, to);
        }
        return at;
    }

    private void keep(int field, int from, int to) {
        int start = from;
        int end = beforeSpaces(start, to);
        if (end - start >= 2 && bytes[start] == '"' && bytes[end - 1] == '"') {
            start = afterPadding(start + 1, end - 1);
            end = beforeSpaces(start, end - 1);
        }
        if (2 * field == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * field);
        }
        bounds[2 * field] = start;
        bounds[2 * field + 1] = end;
        size = end > start ? field + 1 : size;
    }

    private int beforeSpaces(int start, int to) {
        int end = to;
        while (end > start && bytes[end - 1] == ' ') {
            end--;
        }
        return end;
    }

    /** The number of fields. */
    public int size() {
        return size;
    }

    /** How many of the fields are numbers. */
    int numbers() {
        int numbers = 0;
        for (int field = 0; field < size; field++) {
            numbers += isNumber(field) ? 1 : 0;
        }
        return numbers;
    }

    /** The number of fields with the empty ones at the end. */
    int cells() {
        return cells;
    }

    /** The field's length in bytes; 0 if it is missing. */
    public int length(int field) {
        return field < size ? bounds[2 * field + 1] - bounds[2 * field] : 0;
    }

    /** One byte of a field; 0 past its end. */
    public char charAt(int field, int index) {
        return index < length(field) ? (char) (bytes[bounds[2 * field] + index] & 0xff) : 0;
    }

    /** The field as text; empty if it is missing. */
    public String text(int field) {
        return field < size ? new String(bytes, bounds[2 * field], length(field), StandardCharsets.UTF_8) : "";
    }

    /** Whether the field is this ASCII text, in any letter case. */
    public boolean is(int field, String text) {
        return length(field) == text.length() && isPrefixed(field, text);
    }

    /** Whether the field starts with this ASCII text, in any letter case. */
    public boolean isPrefixed(int field, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.toUpperCase(charAt(field, i)) != Character.toUpperCase(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether each of these fields is a number. */
    public boolean isNumber(int... fields) {
        for (int field : fields) {
            if (Double.isNaN(numberOrNaN(field))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the field is {@code +}, {@code -}, {@code F} or {@code R}, or {@code .} or {@code *} for unknown. */
    public boolean isStrand(int field) {
        return length(field) == 1 && "+-FRfr.*".indexOf(charAt(field, 0)) >= 0;
    }

    /** Whether the field is a run of bases. */
    public boolean isBases(int field) {
        for (int i = 0; i < length(field); i++) {
            if ("ACGTNH".indexOf(Character.toUpperCase(charAt(field, i))) < 0) {
                return false;
            }
        }
        return length(field) > 0;
    }

    /** Whether the field is {@code CG}, {@code CpG}, {@code CHG} or {@code CHH}. */
    public boolean isContext(int field) {
        return context(field) != null;
    }

    /** The context that the field names, or null. */
    public @Nullable Context context(int field) {
        if (is(field, "CHH")) {
            return Context.CHH;
        }
        return is(field, "CG") || is(field, "CpG") ? Context.CG : is(field, "CHG") ? Context.CHG : null;
    }

    /** The field as a number, in which a comma may stand for the point; NaN if it is none. */
    public double numberOrNaN(int field) {
        return field < size ? Numbers.decimal(bytes, bounds[2 * field], bounds[2 * field + 1]) : Double.NaN;
    }

    /** A level from 0 to {@code full}, which is 1 or 100, as a fraction. */
    public double fraction(int field, int full) {
        double value = numberOrNaN(field);
        if (!(value >= 0 && value <= full)) {
            throw error(field, "the level", "is not a number from 0 to " + full);
        }
        return value / full;
    }

    /** A number of reads. */
    public long count(int field) {
        counted |= 1L << field;
        return whole(field, "the count");
    }

    /** A position, as it is written. */
    public long position(int field) {
        return whole(field, "the position");
    }

    /** The field as a {@link Strand} code. */
    public byte strand(int field) {
        if (!isStrand(field)) {
            throw error(field, "the strand", "is not + or -");
        }
        return switch (charAt(field, 0)) {
            case '+', 'F', 'f' -> Strand.TOP;
            case '-', 'R', 'r' -> Strand.BOTTOM;
            default -> Strand.NONE;
        };
    }

    /** An error that names the file and this row's line. */
    public InputException error(String problem) {
        return new InputException(file, line, problem);
    }

    InputException error(int field, String subject, String problem) {
        String column = " in column " + (hidden + field + 1);
        return error(
                length(field) == 0
                        ? subject + column + " is missing"
                        : subject + " '" + shorten(text(field), MAX_SHOWN) + "'" + column + " " + problem);
    }

    /** The start of a user's text, fit for a message. */
    static String shorten(String text, int length) {
        String start = text.length() > length ? text.substring(0, length) + "..." : text;
        return start.replace('\t', ' ').replaceAll("\\p{Cc}", "?");
    }

    boolean wasCounted(int field) {
        return field < Long.SIZE && (counted >>> field & 1) != 0;
    }

    /** Whether each of these fields is a whole number, 0 or more. */
    boolean isWhole(int... fields) {
        for (int field : fields) {
            if (!(numberOrNaN(field) >= 0 && numberOrNaN(field) % 1 == 0)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a level from 0 to {@code full} is {@code part} of {@code whole}, to within a unit of its last digit.
     * Without reads, any level is.
     */
    boolean isLevelOf(int field, int full, double part, double whole) {
        String text = text(field).replace(',', '.');
        int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
        int digits = exponent < 0 ? text.length() : exponent;
        int decimals = text.indexOf('.') < 0 ? 0 : digits - 1 - text.indexOf('.');
        if (exponent >= 0 && text.substring(exponent + 1).matches("[-+]?\\d{1,3}")) {
            decimals -= Integer.parseInt(text.substring(exponent + 1));
        }
        // Spreadsheets drop the zeros at the end of 0.50, and some producers compute in single precision.
        double unit = Math.max(1e-4, Math.min(full / 100.0, Math.pow(10, -decimals)));
        return whole == 0 || Math.abs(numberOrNaN(field) - full * part / whole) <= 1.001 * unit;
    }

    /** Whether some whole number of the reads in {@code depthField} gives this level. */
    boolean isPossibleLevel(int field, int full, int depthField) {
        double depth = numberOrNaN(depthField);
        double reads = numberOrNaN(field) / full * depth;
        return isWhole(depthField)
                && (depth == 0 || (reads <= depth && isLevelOf(field, full, Math.rint(reads), depth)));
    }

    long line() {
        return line;
    }

    boolean holds(int field, byte[] text) {
        return field < size && Arrays.equals(bytes, bounds[2 * field], bounds[2 * field + 1], text, 0, text.length);
    }

    byte[] copyOf(int field) {
        return Arrays.copyOfRange(bytes, bounds[2 * field], bounds[2 * field + 1]);
    }

    private long whole(int field, String subject) {
        long value = field < size ? Numbers.digits(bytes, bounds[2 * field], bounds[2 * field + 1]) : -1;
        try {
            return value >= 0 ? value : Numbers.whole(text(field));
        } catch (NumberFormatException e) {
            throw error(field, subject, String.valueOf(e.getMessage()));
        }
    }
}
