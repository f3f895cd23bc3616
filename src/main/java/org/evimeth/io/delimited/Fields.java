package org.evimeth.io.delimited;

import java.util.ArrayList;
import java.util.List;

/**
 * One row of text, split into cells.
 *
 * @param cells trimmed, and without their quotes
 * @param ends where each cell ends in the text, so that the row can be cut there without being rewritten
 * @param open whether the text ends inside quotes
 */
record Fields(List<String> cells, List<Integer> ends, boolean open) {
    /** A space as the delimiter stands for any run of spaces and tabs. Quotes follow RFC 4180. */
    static Fields split(String text, char delimiter) {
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
            } else if (c != ' ') {
                quotable = false;
            }
        }
        return new Fields(cells, ends, inQuotes);
    }

    private static String content(String raw) {
        String cell = raw.replace('\u00a0', ' ').replace("\u200b", "").strip();
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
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
