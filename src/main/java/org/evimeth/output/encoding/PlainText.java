package org.evimeth.output.encoding;

/** Keeps users' text from changing the structure of a line-based file. */
public final class PlainText {
    private PlainText() {}

    /** The text with a space for each tab, line break or other control character. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    /** The text as a table's cell: one line, and a dot if it is empty. */
    public static String cell(String text) {
        return text.isEmpty() ? "." : oneLine(text);
    }
}
