package org.evimeth.call;

/** How far one read reaches, which decides whether smooth differences between two libraries are noise. */
public enum ReadSpan {
    /** Judged from the files' formats and from the depths. */
    AUTO,
    /** A few hundred bases at most. */
    SHORT,
    /** Kilobases. */
    LONG
}
