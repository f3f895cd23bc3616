package org.evimeth.io.delimited;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;

/**
 * One row of text, split into cells.
 *
 * @param text the row as it was written
 * @param cells trimmed, and without their quotes
 * @param ends where each cell ends in the text, so that the row can be cut there without being rewritten
 * @param open whether the text ends inside quotes
 */
public record SplitLine(String text, List<String> cells, List<Integer> ends, boolean open) {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average):?");

    /** A space as the delimiter stands for any run of spaces and tabs. Quotes follow RFC 4180. */
    public static SplitLine split(String text, char delimiter) {
        List<String> cells = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        boolean inQuotes = false;
        boolean quotable = true;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : delimiter;
            if (c == '"' && (inQuotes || quotable)) {
                inQuotes = !inQuotes;
                quotable = true;
            } else if ((!inQuotes || i == text.length()) && (c == delimiter || (delimiter == ' ' && c == '\t'))) {
                if (delimiter != ' ' || i > start) {
                    cells.add(content(text.substring(start, i)));
                    ends.add(i);
                }
                start = i + 1;
                quotable = true;
            } else if (!isPadding(c)) {
                quotable = false;
            }
        }
        return new SplitLine(text, cells, ends, inQuotes);
    }

    /** Splits the current line, joined with those after it while a quote is open. */
    public static SplitLine splitRow(String line, char delimiter, TextLines rest) {
        long first = rest.lineNumber();
        StringBuilder text = new StringBuilder(line);
        SplitLine row = split(line, delimiter);
        while (row.open) {
            String more = rest.next();
            if (more == null || text.length() > TextLines.MAX_LINE_BYTES) {
                throw new InputException(rest.path(), first, "a quote is opened and never closed");
            }
            text.append('\n').append(more);
            // A doubled quote leaves the cell open.
            boolean mayClose = more.replace("\"\"", "").indexOf('"') >= 0;
            row = mayClose ? split(text.toString(), delimiter) : row;
        }
        return row;
    }

    private static String content(String raw) {
        String cell = trim(raw);
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""))
                : cell;
    }

    /** Removes padding, including the no-break and zero-width spaces of text that was pasted from a web page. */
    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
    }

    /** Whether a cell is the label of a row in which a spreadsheet sums the others. */
    public static boolean isTotal(String cell) {
        return cell.length() <= "grand totals:".length() && TOTAL.matcher(cell).matches();
    }

    /** The cells up to the last one that is not empty. */
    public List<String> filledCells() {
        return cells.subList(0, filled());
    }

    /** The number of cells up to the last one that is not empty. */
    int filled() {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }
}
