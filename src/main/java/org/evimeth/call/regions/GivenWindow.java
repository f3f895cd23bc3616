package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evimeth.call.data.ContigSpans;
import org.evimeth.call.data.SiteTable;
import org.evimeth.genome.Strand;

/** The sites of a table that stand for a given region, or for the part of a long one that lies in a block. */
record GivenWindow(int contig, int region, int start, int end, byte strand) {
    /** By strand, those of the regions that have sites among {@code from} to {@code to}. */
    static Map<Byte, List<GivenWindow>> of(RegionPlan plan, SiteTable table, int from, int to) {
        Map<Byte, List<GivenWindow>> windows = new TreeMap<>();
        ContigSpans spans = table.contigs();
        for (int site = from; site < to; ) {
            int span = spans.of(site);
            ContigSites sites = new ContigSites(table, spans.start(span), spans.end(span));
            int contig = spans.contig()[span];
            int next = Math.min(to, sites.end());
            plan.overlapping(contig, sites, site, next, (region, first, after) -> {
                boolean finishedEarlier = first < from && after - from <= GivenRegions.OVERHANG;
                if (first < after && !finishedEarlier) {
                    byte strand = plan.interval(contig, region).strand();
                    int end = after - to <= GivenRegions.OVERHANG ? after : to;
                    windows.computeIfAbsent(strand, key -> new ArrayList<>())
                            .add(new GivenWindow(contig, region, Math.max(first, from), end, strand));
                }
            });
            site = next;
        }
        return windows;
    }

    /** The indexes of a table's sites that belong to a region on a strand. */
    static int[] onStrand(SiteTable table, byte strand) {
        return IntStream.range(0, table.size())
                .filter(site -> Strand.agree(table.strand()[site], strand))
                .toArray();
    }

    /** The same in a table of these sites alone. */
    GivenWindow among(int[] sites) {
        return new GivenWindow(contig, region, before(sites, start), before(sites, end), strand);
    }

    /** How many of some ascending sites come before one. */
    static int before(int[] sites, int site) {
        int found = Arrays.binarySearch(sites, site);
        return found < 0 ? -found - 1 : found;
    }
}
