package org.evimeth.call.regions;

import org.evimeth.call.Model;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SortedRanges;
import org.evimeth.call.data.Study;
import org.evimeth.genome.Interval;

/** The regions that are fixed in advance: a list, or tiles. On one contig their numbers rise in the output's order. */
sealed interface RegionPlan {
    /** Takes a region, and its first site and the one after its last as indexes into a table. */
    interface Visitor {
        void visit(int region, int first, int after);
    }

    /** Visits, in order, the regions that reach the sites {@code from} to {@code to}, all on one contig. */
    void overlapping(int contig, ContigSites sites, int from, int to, Visitor visitor);

    /** Where a region lies, and its name. */
    Interval interval(int contig, int region);

    /** How many regions are reported even without a site. They are numbered from 0 across all contigs. */
    int listed();

    /** The contig of one of those. */
    int contigOf(int listedRegion);

    static RegionPlan of(Model model) {
        if (model.settings().tiles() == 0) {
            return new Listed(new SortedRanges(model.settings().given(), model.contigs()));
        }
        int[] limits = new int[model.contigs().size()];
        for (Segment segment : model.segments()) {
            limits[segment.contig()] = Study.limit(model.contigs().get(segment.contig()), segment.to());
        }
        return new Tiled(model.settings().tiles(), limits);
    }

    /** The user's intervals. */
    record Listed(SortedRanges ranges) implements RegionPlan {
        @Override
        public void overlapping(int contig, ContigSites sites, int from, int to, Visitor visitor) {
            for (int region = ranges.first(contig); region < ranges.first(contig + 1); region++) {
                Interval interval = ranges.get(region);
                if (interval.start() > sites.position(to - 1)) {
                    return;
                }
                if (interval.end() > sites.position(from)) {
                    visitor.visit(region, sites.indexOf(interval.start()), sites.indexOf(interval.end()));
                }
            }
        }

        @Override
        public Interval interval(int contig, int region) {
            return ranges.get(region);
        }

        @Override
        public int listed() {
            return ranges.size();
        }

        @Override
        public int contigOf(int listedRegion) {
            return ranges.contigOf(listedRegion);
        }
    }

    /** Windows of one width from the start of each contig, cut off at its limit. Those without a site do not count. */
    record Tiled(int width, int[] limits) implements RegionPlan {
        @Override
        public void overlapping(int contig, ContigSites sites, int from, int to, Visitor visitor) {
            for (int site = from; site < to; ) {
                int tile = sites.position(site) / width;
                Interval interval = interval(contig, tile);
                site = sites.indexOf(interval.end());
                visitor.visit(tile, sites.indexOf(interval.start()), site);
            }
        }

        @Override
        public Interval interval(int contig, int region) {
            return new Interval("", region * width, (int) Math.min(limits[contig], (region + 1L) * width), "");
        }

        @Override
        public int listed() {
            return 0;
        }

        @Override
        public int contigOf(int listedRegion) {
            throw new IndexOutOfBoundsException(listedRegion);
        }
    }
}
