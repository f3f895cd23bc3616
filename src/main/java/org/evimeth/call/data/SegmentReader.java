package org.evimeth.call.data;

import java.util.List;

/**
 * Reads a segment together with a set number of tested sites on either side, however far away filters or gaps put
 * them. An instance belongs to one thread.
 */
public final class SegmentReader {
    private final SiteReader reader;
    private final List<Segment> segments;
    private final SiteTable table;

    /**
     * A segment's sites between their neighbours.
     *
     * @param sites reused by the next read
     * @param from the index of the segment's first site
     * @param to the index after its last
     * @param dropped how much each {@link Filters.Drop} took from the segment itself
     */
    public record Flanked(SiteTable sites, int from, int to, long[] dropped) {}

    /** The segments cover the study's contigs, in order. */
    public SegmentReader(Study study, List<Segment> segments) {
        this.segments = segments;
        reader = new SiteReader(study);
        table = new SiteTable(study.stores().size());
    }

    /** Reads a bundle with at least this many sites on each side, or all that its contig has there. */
    public Flanked read(Bundle bundle, int flank) {
        int index = bundle.first();
        Segment segment = segments.get(index);
        table.size = 0;
        long[] dropped = reader.read(bundle, segments, table);
        int own = table.size;
        if (own == 0 || bundle.isPacked()) {
            return new Flanked(table, 0, own, dropped);
        }
        long step = 1 + 2L * flank * (segment.to() - segment.from()) / own;
        SiteTable left = readLeft(index, flank, step);
        table.reserve(left.size + own);
        table.copy(0, table, left.size, own);
        left.copy(0, table, 0, left.size);
        table.size += left.size;
        readRight(index, table.size + flank, step);
        return new Flanked(table, left.size, left.size + own, dropped);
    }

    private SiteTable readLeft(int index, int flank, long firstStep) {
        int contig = segments.get(index).contig();
        SiteTable found = new SiteTable(table.samples());
        long step = firstStep;
        for (int i = index - 1; i >= 0 && segments.get(i).contig() == contig && found.size < flank; i--) {
            int to = segments.get(i).to();
            while (to > segments.get(i).from() && found.size < flank) {
                int from = (int) Math.max(segments.get(i).from(), to - step);
                SiteTable earlier = reader.read(new Segment(contig, from, to));
                earlier.reserve(earlier.size + found.size);
                found.copy(0, earlier, earlier.size, found.size);
                earlier.size += found.size;
                earlier.keepLast(flank);
                found = earlier;
                to = from;
                step = Math.min(Integer.MAX_VALUE, 4 * step);
            }
        }
        return found;
    }

    private void readRight(int index, int wanted, long firstStep) {
        int contig = segments.get(index).contig();
        long step = firstStep;
        for (int i = index + 1; i < segments.size() && segments.get(i).contig() == contig && table.size < wanted; i++) {
            int from = segments.get(i).from();
            while (from < segments.get(i).to() && table.size < wanted) {
                int to = (int) Math.min(segments.get(i).to(), from + step);
                reader.append(new Segment(contig, from, to), table);
                from = to;
                step = Math.min(Integer.MAX_VALUE, 4 * step);
            }
        }
    }
}
