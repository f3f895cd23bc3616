package org.evimeth.output.annotation;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** The current line of a GTF or GFF3 file, read in place: the attributes are most of a file, and few are needed. */
final class GffRow {
    static final int FIELDS = 9;

    private static final int TYPE = 2;
    private static final int START = 3;
    private static final int END = 4;
    private static final int STRAND = 6;
    private static final int ATTRIBUTES = 8;

    private final TextLines lines;
    private final int[] fieldStart = new int[FIELDS];
    private String contig = "";
    private int start;
    private int end;

    GffRow(TextLines lines) {
        this.lines = lines;
    }

    /** Splits and checks the current line. Returns false if it is blank or a comment. */
    boolean parse() {
        byte[] bytes = lines.buffer();
        if (lines.start() == lines.end() || bytes[lines.start()] == '#') {
            return false;
        }
        fieldStart[0] = lines.start();
        int fields = 1;
        for (int at = lines.start(); at < lines.end() && fields < FIELDS; at++) {
            if (bytes[at] == '\t') {
                fieldStart[fields++] = at + 1;
            }
        }
        if (fields < FIELDS) {
            if (lines.text().isBlank()) {
                return false;
            }
            throw error("GTF and GFF3 have " + FIELDS + " tab-separated fields, but this row has " + fields);
        }
        start = position(START, "start") - 1;
        end = position(END, "end");
        if (end <= start) {
            throw error("the end, " + end + ", is before the start, " + (start + 1));
        }
        if (fieldStart[STRAND + 1] - fieldStart[STRAND] != 2 || "+-.?".indexOf(bytes[fieldStart[STRAND]]) < 0) {
            throw error("the strand is '" + field(STRAND) + "', not +, - or a dot");
        }
        if (!matches(lines.start(), fieldStart[1] - 1, contig)) {
            contig = field(0);
        }
        return true;
    }

    /** Whether the current line ends the annotation of a GFF3 file. */
    boolean beginsSequences() {
        return matches(lines.start(), Math.min(lines.end(), lines.start() + "##FASTA".length()), "##FASTA");
    }

    String contig() {
        return contig;
    }

    String type() {
        return field(TYPE);
    }

    /** 0-based. */
    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean reverse() {
        return lines.buffer()[fieldStart[STRAND]] == '-';
    }

    /** Whether the attributes are written {@code key=value} (or are absent), and not {@code key "value"} as in GTF. */
    boolean isGff3() {
        int keyEnd = endOfKey(skipSpaces(fieldStart[ATTRIBUTES]));
        return keyEnd == lines.end() || lines.buffer()[keyEnd] == '=';
    }

    /** An attribute's value, or null if it is absent or empty. */
    @Nullable
    String attribute(String key) {
        byte[] bytes = lines.buffer();
        for (int at = skipSpaces(fieldStart[ATTRIBUTES]); at < lines.end(); ) {
            int keyEnd = endOfKey(at);
            boolean escaped = bytes[keyEnd] == '=';
            int from = skipSpaces(escaped ? keyEnd + 1 : keyEnd);
            boolean quoted = !escaped && bytes[from] == '"';
            int to = quoted ? indexOf('"', from + 1) : indexOf(';', from);
            if (matches(at, keyEnd, key)) {
                String value = text(quoted ? from + 1 : from, to).strip();
                return value.isEmpty() ? null : unescape(value, escaped);
            }
            at = skipSpaces(indexOf(';', to) + 1);
        }
        return null;
    }

    InputException error(String problem) {
        return lines.error(problem);
    }

    private static String unescape(String value, boolean escaped) {
        if (!escaped || value.indexOf('%') < 0) {
            return value;
        }
        // A plus is no space here, and a percent sign that begins no escape stands for itself.
        String strict = value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        return URLDecoder.decode(strict, StandardCharsets.UTF_8);
    }

    private int position(int field, String what) {
        long value = 0;
        for (int at = fieldStart[field]; at < fieldStart[field + 1] - 1 && value <= Integer.MAX_VALUE; at++) {
            int digit = lines.buffer()[at] - '0';
            value = digit < 0 || digit > 9 ? Long.MAX_VALUE : 10 * value + digit;
        }
        if (value < 1 || value > Integer.MAX_VALUE) {
            throw error("the " + what + " is '" + field(field) + "', not a position from 1 to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    private int endOfKey(int from) {
        byte[] bytes = lines.buffer();
        int at = from;
        while (at < lines.end() && bytes[at] != ' ' && bytes[at] != '=' && bytes[at] != ';') {
            at++;
        }
        return at;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < lines.end() && lines.buffer()[at] == ' ') {
            at++;
        }
        return at;
    }

    private int indexOf(char character, int from) {
        int at = from;
        while (at < lines.end() && lines.buffer()[at] != character) {
            at++;
        }
        return at;
    }

    private boolean matches(int from, int to, String ascii) {
        boolean same = to - from == ascii.length();
        for (int at = from; same && at < to; at++) {
            same = lines.buffer()[at] == ascii.charAt(at - from);
        }
        return same;
    }

    private String field(int field) {
        return text(fieldStart[field], fieldStart[field + 1] - 1);
    }

    private String text(int from, int to) {
        return lines.text(from, to);
    }
}
