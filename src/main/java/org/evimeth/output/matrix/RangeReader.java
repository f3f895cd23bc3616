package org.evimeth.output.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;

/** Reads ranges of any length, never more than one segment at a time. An instance belongs to one thread. */
public final class RangeReader {
    /** Ranges times samples in one batch. */
    private static final int BATCH_COUNTS = 1 << 17;

    /** A gap of this share of a segment holds whole blocks of the stores, which a new batch need not decode. */
    private static final int GAPS_IN_A_SEGMENT = 8;

    private static final Comparator<Segment> BY_START =
            Comparator.comparingInt(Segment::contig).thenComparingInt(Segment::from);

    private final SiteReader reader;
    private final List<Segment> segments;
    private final int samples;

    /** The segments are in genome order, and hold every site that is wanted. */
    public RangeReader(Study study, List<Segment> segments) {
        reader = new SiteReader(study);
        this.segments = segments;
        samples = study.stores().size();
    }

    /** Passes on the sites of a range, in order, in one or more tables. */
    public void read(Segment range, Consumer<SiteTable> action) {
        for (int i = Math.max(0, holding(range)); i < segments.size(); i++) {
            Segment segment = segments.get(i);
            if (segment.contig() > range.contig()
                    || (segment.contig() == range.contig() && segment.from() >= range.to())) {
                return;
            }
            if (segment.contig() == range.contig() && segment.to() > range.from()) {
                action.accept(reader.read(new Segment(
                        range.contig(), Math.max(segment.from(), range.from()), Math.min(segment.to(), range.to()))));
            }
        }
    }

    /** Sums ranges that lie near each other on one contig, sorted by start. */
    public List<RangeCounts> sum(List<Segment> ranges) {
        List<RangeCounts> sums =
                ranges.stream().map(range -> new RangeCounts(range, samples)).toList();
        Segment first = sums.get(0).range();
        int to = sums.stream().mapToInt(counts -> counts.range().to()).max().orElse(0);
        read(new Segment(first.contig(), first.from(), to), table -> sums.forEach(counts -> counts.add(table)));
        return sums;
    }

    /** Sums the tiles that have a site, in a range that begins and ends between tiles. None reaches past a limit. */
    List<RangeCounts> sumTiles(Segment range, int width, int limit) {
        List<RangeCounts> sums = new ArrayList<>();
        read(range, table -> {
            for (int site = 0; site < table.size(); ) {
                int from = table.position()[site] / width * width;
                if (sums.isEmpty() || sums.get(sums.size() - 1).range().from() != from) {
                    sums.add(new RangeCounts(
                            new Segment(range.contig(), from, (int) Math.min(limit, (long) from + width)), samples));
                }
                RangeCounts tile = sums.get(sums.size() - 1);
                tile.add(table);
                site = table.indexOf(tile.range().to());
            }
        });
        return sums;
    }

    /** Cuts ranges that are sorted by contig and start into batches for {@link #sum}. */
    public List<List<Segment>> batches(List<Segment> ranges) {
        List<List<Segment>> batches = new ArrayList<>();
        for (int first = 0; first < ranges.size(); ) {
            Segment opening = ranges.get(first);
            int index = holding(opening);
            Segment home = index >= 0
                            && segments.get(index).contig() == opening.contig()
                            && segments.get(index).to() > opening.from()
                    ? segments.get(index)
                    : opening;
            long gap = ((long) home.to() - home.from()) / GAPS_IN_A_SEGMENT;
            int reached = opening.to();
            int end = first + 1;
            for (; end < ranges.size() && (long) (end - first) * samples < BATCH_COUNTS; end++) {
                Segment next = ranges.get(end);
                if (next.contig() != opening.contig() || next.from() >= home.to() || next.from() > reached + gap) {
                    break;
                }
                reached = Math.max(reached, next.to());
            }
            batches.add(ranges.subList(first, end));
            first = end;
        }
        return batches;
    }

    /** The last segment that starts at or before a range; -1 if none does. */
    private int holding(Segment range) {
        int found = Collections.binarySearch(segments, range, BY_START);
        return found < 0 ? -found - 2 : found;
    }
}
