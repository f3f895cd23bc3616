package org.evimeth.counts.formats;

/** What separates the fields of a table, in the order of trying. */
enum Delimiter {
    /** A tab, or a run of spaces. modkit mixes the two in one line. */
    BLANKS('\t'),
    /** Tabs alone, for fields that hold spaces. */
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(',');

    final byte separator;

    Delimiter(char separator) {
        this.separator = (byte) separator;
    }
}
