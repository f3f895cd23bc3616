package org.evimeth.call.regions;

import org.evimeth.call.data.SiteTable;

/**
 * One contig's sites in a table, at the contig's own positions.
 *
 * @param start the index of the first
 * @param end the index after the last
 */
record ContigSites(SiteTable table, int start, int end) {
    int position(int site) {
        return table.positionOnContig(site);
    }

    /** The index of the first site at or after a position, or the end. */
    int indexOf(int position) {
        if (position > position(end - 1)) {
            return end;
        }
        int origin = table.position()[start] - position(start);
        return table.indexOf(origin + Math.max(position, position(start)));
    }
}
