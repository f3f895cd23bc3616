package org.evimeth.io.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;

/**
 * The line that names a table's columns.
 *
 * @param above the titles and comments before it
 * @param keys the names, in lower case
 */
record Header(List<String> above, String text, long line, char delimiter, List<String> keys) {
    private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|', ' ');
    private static final int MAX_TITLE_LINES = 20;
    private static final int MAX_SHOWN = 200;

    /** Reads up to the first line that some delimiter splits into all the wanted names. */
    static Header find(TextLines lines, List<String> wanted) {
        List<String> wantedKeys = wanted.stream().map(Header::key).toList();
        List<String> above = new ArrayList<>();
        String firstText = "";
        long firstLine = 0;
        int titles = 0;
        for (String text = lines.next(); text != null && titles <= MAX_TITLE_LINES; text = lines.next()) {
            boolean comment = text.startsWith("#");
            for (char delimiter : DELIMITERS) {
                SplitLine fields = SplitLine.split(text, delimiter);
                List<String> keys = fields.cells().stream()
                        .limit(fields.filled())
                        .map(Header::key)
                        .toList();
                // A comment that merely mentions the names is not a header.
                if (keys.containsAll(wantedKeys)
                        && !(text.startsWith("# ") && delimiter == ' ' && keys.size() > wanted.size() + 1)) {
                    return checked(
                            lines,
                            new Header(
                                    above,
                                    text.substring(0, fields.ends().get(keys.size() - 1)),
                                    lines.lineNumber(),
                                    delimiter,
                                    keys),
                            wanted);
                }
            }
            if (!text.isBlank()) {
                above.add(text);
                titles += comment ? 0 : 1;
                if (firstLine == 0 && !comment) {
                    firstText = text.substring(0, Math.min(text.length(), MAX_SHOWN));
                    firstLine = lines.lineNumber();
                }
            }
        }
        String needs = "a header with the column" + (wanted.size() > 1 ? "s " : " ") + String.join(" and ", wanted);
        throw firstLine == 0
                ? new InputException(lines.path(), "is empty; it needs " + needs)
                : new InputException(lines.path(), firstLine, "expected " + needs + ", but found: " + firstText);
    }

    private static Header checked(TextLines lines, Header header, List<String> wanted) {
        for (String name : wanted) {
            if (header.indexOf(name) != header.keys.lastIndexOf(key(name))) {
                throw lines.error("two columns are named '" + name + "'");
            }
        }
        return header;
    }

    private static String key(String name) {
        return (name.startsWith("#") ? name.substring(1) : name).strip().toLowerCase(Locale.ROOT);
    }

    /** The column with this name, whatever its case; -1 if there is none. */
    int indexOf(String name) {
        return keys.indexOf(key(name));
    }
}
