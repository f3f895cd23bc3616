package org.evimeth.counts.formats;

import java.util.List;
import org.evimeth.counts.ReadOptions;

/** Any BED file of single sites, 0-based, whose count columns the user names with {@code --bed-columns}. */
final class PlainBed implements CountFormat {
    private static final int MAX_SITE_BASES = 3;

    @Override
    public String name() {
        return "bed";
    }

    @Override
    public boolean matches(Preview preview) {
        return preview.width() >= 5 && preview.most(row -> row.isNumber(1, 2));
    }

    @Override
    public RowParser parser(Preview preview, ReadOptions options) {
        String columns = options.bedColumns();
        if (columns == null) {
            throw preview.error("the format bed needs --bed-columns, as in methylated=5,depth=6");
        }
        return ColumnChoice.ofBed(columns).in(List.of(), 0);
    }

    /** Places a site by BED's first three columns. One that spans a whole CpG or CHG sums both strands. */
    static void place(Fields row, Site site) {
        long start = row.position(1);
        long bases = row.position(2) - start;
        if (bases < 1 || bases > MAX_SITE_BASES) {
            throw row.error("the row spans " + bases + " bases, but a site in BED, which is 0-based, spans 1 to 3");
        }
        site.at(0, start);
        if (bases > 1) {
            site.merged();
        }
    }
}
