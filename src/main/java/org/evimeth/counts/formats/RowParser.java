package org.evimeth.counts.formats;

import org.apiguardian.api.API;

/** Reads the data rows of one file. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface RowParser {
    /** Describes a row to {@code site}: at least its place and counts, unless it is skipped. */
    void parse(Fields row, Site site);
}
