package org.example;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.formats.CountFormat;
import org.evimeth.counts.formats.Preview;
import org.evimeth.counts.formats.RowParser;

/** A table under the header {@code seq base kept converted}, whose positions count from 1. */
public final class TallyFormat implements CountFormat {
    @Override
    public String name() {
        return "tally";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.column("kept") == 2 && preview.column("converted") == 3;
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        return (row, site) -> site.at(0, row.position(1) - 1).counts(row.count(2), row.count(2) + row.count(3));
    }
}
