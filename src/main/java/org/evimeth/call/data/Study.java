package org.evimeth.call.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.IntervalMask;
import org.evimeth.study.ResolvedDesign;

/** The samples' stores, lined up with a design, a list of contigs and the filters. Any thread may use it. */
public final class Study {
    private final ResolvedDesign design;
    private final List<CountStore> stores;
    private final List<Contig> contigs;
    private final Filters filters;
    private final IntervalMask intervals;
    private final IntervalMask exclusions;

    /** By sample and contig: the contig's number in the sample's store, or -1. */
    private final int[][] stored;

    /** By contig: the position after its last site. */
    private final int[] ends;

    /** By contig: the position of its first site. */
    private final int[] starts;
    /** By contig: the sites of the sample that has the most there. */
    private final int[] mostSites;

    private final Map<Integer, SampleTotals> totals = new ConcurrentHashMap<>();

    /** The stores are in the design's order, and stay the caller's to close. */
    public Study(ResolvedDesign design, List<CountStore> stores, List<Contig> contigs, Filters filters) {
        this.design = design;
        this.stores = List.copyOf(stores);
        this.contigs = List.copyOf(contigs);
        this.filters = filters;
        intervals = new IntervalMask(filters.intervals());
        exclusions = new IntervalMask(filters.exclusions());
        stored = new int[stores.size()][contigs.size()];
        ends = new int[contigs.size()];
        starts = new int[contigs.size()];
        Arrays.fill(starts, Integer.MAX_VALUE);
        mostSites = new int[contigs.size()];
        // Most contigs of a store are the next in the study too, and need no looking up.
        Map<String, Integer> index = Map.of();
        for (int sample = 0; sample < stored.length; sample++) {
            Arrays.fill(stored[sample], -1);
            int number = 0;
            int place = -1;
            for (StoredContig contig : stores.get(sample).contigs()) {
                boolean next = place + 1 < contigs.size()
                        && contigs.get(place + 1).name().equals(contig.name());
                if (!next && index.isEmpty()) {
                    index = ContigCatalogue.index(contigs);
                }
                place = next ? place + 1 : index.getOrDefault(ContigNames.key(contig.name()), -1);
                stored[sample][place] = number++;
                starts[place] = Math.min(starts[place], contig.first());
                ends[place] = Math.max(ends[place], contig.last() + 1);
                mostSites[place] = Math.max(mostSites[place], contig.rows());
            }
        }
    }

    private Study(Study other, ResolvedDesign design, Filters filters) {
        this.design = design;
        this.filters = filters;
        stores = other.stores;
        contigs = other.contigs;
        intervals = other.intervals;
        exclusions = other.exclusions;
        stored = other.stored;
        starts = other.starts;
        ends = other.ends;
        mostSites = other.mostSites;
    }

    /** The same places, with every site at which any sample has a read. */
    public Study ungrouped() {
        return new Study(
                this,
                ResolvedDesign.ungrouped(design.samples()),
                new Filters(
                        1, Integer.MAX_VALUE, 1, filters.intervals(), filters.exclusions(), filters.controls(), false));
    }

    /** A sample's statistics, over the places that the study tests. */
    public SampleTotals totals(int sample) {
        return totals.computeIfAbsent(sample, index -> SampleTotals.of(this, index));
    }

    /** A sample's counts on a contig, over the places that the study tests. */
    public Tally totals(int sample, int contig) {
        return Tally.of(this, sample, contig, Tally.Part.TESTED);
    }

    /** The design, whose order of samples every table follows. */
    public ResolvedDesign design() {
        return design;
    }

    /** Each sample's store. */
    public List<CountStore> stores() {
        return stores;
    }

    /** The contigs, in the order of the outputs. */
    public List<Contig> contigs() {
        return contigs;
    }

    /** Where a contig ends if a reference or an alignment says so, and otherwise the greatest position. */
    public int limit(int contig) {
        return limit(contigs.get(contig), ends[contig]);
    }

    /** The same, from the position after the contig's last site, which is its length where nothing else gives one. */
    public static int limit(Contig contig, int sitesEnd) {
        return contig.length() > sitesEnd ? contig.length() : Integer.MAX_VALUE;
    }

    /** The sites of the sample that has the most. */
    public long mostSites() {
        long most = 0;
        for (CountStore store : stores) {
            most = Math.max(most, store.info().sites());
        }
        return most;
    }

    int mostSites(int contig) {
        return mostSites[contig];
    }

    /** By contig, the position of its first site. Callers must not change it. */
    int[] starts() {
        return starts;
    }

    /** The position after a contig's last site. */
    int end(int contig) {
        return ends[contig];
    }

    /** Cuts the genome into segments in which no sample has more than about this many blocks of its store. */
    public List<Segment> segments(int blocks) {
        List<Segment> segments = new ArrayList<>();
        int[][] blockStarts = new int[stores.size()][];
        for (int contig = 0; contig < contigs.size(); contig++) {
            if (mostSites[contig] > 0 && mostSites[contig] <= CountStore.BLOCK_ROWS) {
                segments.add(new Segment(contig, 0, ends[contig]));
                continue;
            }
            for (int sample = 0; sample < blockStarts.length; sample++) {
                blockStarts[sample] = blockStarts(sample, contig);
            }
            int from = 0;
            while (from < ends[contig]) {
                int to = ends[contig];
                for (int[] own : blockStarts) {
                    int found = Arrays.binarySearch(own, from);
                    int next = (found < 0 ? -found - 1 : found) + blocks;
                    to = next < own.length ? Math.min(to, own[next]) : to;
                }
                segments.add(new Segment(contig, from, to));
                from = to;
            }
        }
        return segments;
    }

    /** Which reads count, and which sites are tested. */
    public Filters filters() {
        return filters;
    }

    int[] intervals(int contig) {
        return intervals.bounds(contigs.get(contig).name());
    }

    int[] exclusions(int contig) {
        return exclusions.bounds(contigs.get(contig).name());
    }

    /** The first position of each block of a sample's store. */
    int[] blockStarts(int sample, int contig) {
        return stored[sample][contig] < 0 ? new int[0] : stores.get(sample).blockStarts(stored[sample][contig]);
    }

    void read(int sample, int contig, int from, int to, Rows into) {
        into.size = 0;
        if (stored[sample][contig] >= 0) {
            stores.get(sample).read(stored[sample][contig], from, to, into);
        }
    }
}
