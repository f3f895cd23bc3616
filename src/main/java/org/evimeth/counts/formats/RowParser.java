package org.evimeth.counts.formats;

/** Reads the data rows of one file. */
@FunctionalInterface
public interface RowParser {
    /** Describes a row to {@code site}: at least its place and counts, unless it is skipped. */
    void parse(Fields row, Site site);
}
