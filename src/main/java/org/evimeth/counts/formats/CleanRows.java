package org.evimeth.counts.formats;

import org.evimeth.counts.store.Rows;
import org.evimeth.io.TextLines;

/**
 * A fast path for a common format. It works on eight bytes at a time, and takes only lines shaped like an example row:
 * the same {@link RowHead}, tabs, and counts of up to four digits. It stops before any other line and leaves that to
 * the format's parser, so it never has an error to report.
 */
interface CleanRows {
    /** How its lines begin. */
    RowHead head();

    /** Appends rows until the batch has {@code capacity} or a line is not clean. Returns how many had no reads. */
    int read(TextLines lines, Rows batch, int capacity);

    /** Where the next line starts if one ends here, or else -1. */
    static int nextLine(byte[] text, int at) {
        if (text[at] == '\n') {
            return at + 1;
        }
        return text[at] == '\r' && text[at + 1] == '\n' ? at + 2 : -1;
    }
}
