package org.evimeth.call.regions;

import org.evimeth.call.data.Bundle;
import org.evimeth.call.data.SiteTable;

/**
 * One contig's sites in a table, at the contig's own positions whether or not the table is packed.
 *
 * @param start the index of the first
 * @param end the index after the last
 */
record ContigSites(SiteTable table, int start, int end) {
    /** Those of the contig that holds a site. */
    static ContigSites around(SiteTable table, int site) {
        int[] position = table.position();
        return table.isPacked()
                ? new ContigSites(
                        table, Bundle.startOfContig(position, site), Bundle.endOfContig(position, table.size(), site))
                : new ContigSites(table, 0, table.size());
    }

    /** How many contigs after the table's first this one lies. */
    int offset() {
        return table.isPacked() ? Bundle.contigOf(table.position()[start]) : 0;
    }

    int position(int site) {
        return table.isPacked() ? Bundle.positionOf(table.position()[site]) : table.position()[site];
    }

    /** The index of the first site at or after a position, or the end. */
    int indexOf(int position) {
        if (position > position(end - 1)) {
            return end;
        }
        int origin = table.position()[start] - position(start);
        return table.indexOf(origin + position);
    }
}
