package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;

/**
 * The input of DSS: {@code chr1 101 4 3} under the header {@code chr pos N X}. Without that header the rows could be
 * anything, so the format must be named. DSS itself leaves the first base open; 0-based files must be named too.
 */
final class Dss implements CountFormat {
    private final int firstBase;

    Dss(int firstBase) {
        this.firstBase = firstBase;
    }

    @Override
    public String name() {
        return firstBase == 1 ? "dss" : "dss-zero";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.column("chr") >= 0
                && preview.column("pos") >= 0
                && preview.column("n") >= 0
                && preview.column("x") >= 0
                && preview.width() >= 4;
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        boolean named = matches(preview);
        if (!named && preview.width() != 4) {
            throw preview.error("a DSS file has the four columns chr, pos, N and X, but this has " + preview.width());
        }
        int contig = named ? preview.column("chr") : 0;
        int position = named ? preview.column("pos") : 1;
        int depth = named ? preview.column("n") : 2;
        int methylated = named ? preview.column("x") : 3;
        return (row, site) ->
                site.at(contig, row.position(position) - firstBase).counts(row.count(methylated), row.count(depth));
    }
}
