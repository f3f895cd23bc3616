package org.evimeth.counts.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evimeth.io.TextLines;

/** Tells a table's comments from rows that also start with a hash. */
final class Comments {
    private static final Pattern FORMULA_ERROR =
            Pattern.compile("(#N/A|#(?:DIV/0|VALUE|REF|NUM|NULL)!|#NAME\\?)[\t ,;]");

    private Comments() {}

    /** Whether the current line is a comment. A row whose first cell is a failed formula is refused. */
    static boolean isAt(TextLines lines) {
        if (lines.buffer()[lines.start()] != '#') {
            return false;
        }
        Matcher error = FORMULA_ERROR.matcher(lines.text());
        if (error.lookingAt()) {
            throw lines.error("column 1 holds the spreadsheet's error " + error.group(1));
        }
        return true;
    }
}
