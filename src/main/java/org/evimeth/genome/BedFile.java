package org.evimeth.genome;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;

/** Reads the intervals of a BED file: contig, start, end and, if there is one, the name. */
public final class BedFile {
    private BedFile() {}

    /** The intervals in the file's order. Comments, track lines and a header row are passed over. */
    public static List<Interval> read(Path file) {
        List<Interval> intervals = new ArrayList<>();
        Map<String, String> contigs = new HashMap<>();
        try (TextLines lines = TextLines.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String[] fields = fields(line);
                if (isPreamble(fields, intervals.isEmpty())) {
                    continue;
                }
                if (fields.length < 3) {
                    throw lines.error("a BED row needs a contig, a start and an end, separated by tabs");
                }
                int start = coordinate(fields[1], "start", lines);
                int end = coordinate(fields[2], "end", lines);
                if (end <= start) {
                    throw lines.error("the end " + end + " is not after the start " + start
                            + "; BED is 0-based and its end is exclusive");
                }
                String name = fields.length > 3 && !fields[3].equals(".") ? fields[3] : "";
                intervals.add(new Interval(contigs.computeIfAbsent(fields[0], same -> same), start, end, name));
            }
        }
        if (intervals.isEmpty()) {
            throw new InputException(file, "holds no intervals");
        }
        return intervals;
    }

    private static String[] fields(String line) {
        String text = line.strip();
        String[] fields = text.indexOf('\t') >= 0 ? text.split("\t", -1) : text.split(" +", -1);
        for (int i = 0; i < Math.min(4, fields.length); i++) {
            String field = fields[i].strip();
            boolean quoted = field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
            fields[i] = quoted ? field.substring(1, field.length() - 1) : field;
        }
        return fields;
    }

    private static boolean isPreamble(String[] fields, boolean atTop) {
        String first = fields[0];
        return (fields.length == 1 && first.isEmpty())
                || first.startsWith("#")
                || (first + " ").startsWith("track ")
                || (first + " ").startsWith("browser ")
                || (atTop
                        && fields.length >= 3
                        && fields[1].toLowerCase(Locale.ROOT).contains("start"));
    }

    private static int coordinate(String text, String role, TextLines lines) {
        try {
            int value = text.length() > 30 ? -1 : new BigDecimal(text).intValueExact();
            if (value >= 0) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notAnInteger) {
            // Reported below, like a negative number.
        }
        throw lines.error("the " + role + " '" + text + "' is not a whole number from 0 to " + Integer.MAX_VALUE);
    }
}
