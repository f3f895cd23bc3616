package org.evimeth.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;

/** Splits a row of a sheet into trimmed cells, without the empty ones at its end. Quotes follow RFC 4180. */
final class Cells {
    private static final Pattern PADDING = Pattern.compile("^[\\s\\h\\u200b]++|(?<![\\s\\h\\u200b])[\\s\\h\\u200b]++$");

    private final char delimiter;
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder cell = new StringBuilder();
    private boolean quoted;

    private Cells(char delimiter) {
        this.delimiter = delimiter;
    }

    /** Splits one line; a quote that is left open ends with it. A space as the delimiter stands for any run of them. */
    static List<String> split(String line, char delimiter) {
        Cells row = new Cells(delimiter);
        row.consume(line);
        return row.finish();
    }

    /** Splits a row, taking further lines from {@code rest} while a quote is open. */
    static List<String> split(String line, char delimiter, TextLines rest) {
        long first = rest.lineNumber();
        Cells row = new Cells(delimiter);
        row.consume(line);
        while (row.quoted) {
            String more = rest.next();
            if (more == null || row.cell.length() > TextLines.MAX_LINE_BYTES) {
                throw new InputException(rest.path(), first, "a quote is opened and never closed");
            }
            row.consume("\n" + more);
        }
        return row.finish();
    }

    private void consume(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quoted && text.startsWith("\"\"", i)) {
                cell.append(c);
                i++;
            } else if (c == '"' && (quoted || cell.chars().allMatch(Character::isWhitespace))) {
                quoted = !quoted;
            } else if (quoted || !(c == delimiter || (delimiter == ' ' && c == '\t'))) {
                cell.append(c);
            } else if (delimiter != ' ' || !cell.isEmpty()) {
                endCell();
            }
        }
    }

    private void endCell() {
        cells.add(PADDING.matcher(cell).replaceAll(""));
        cell.setLength(0);
    }

    private List<String> finish() {
        endCell();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
