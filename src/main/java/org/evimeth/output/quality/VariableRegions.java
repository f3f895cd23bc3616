package org.evimeth.output.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.output.matrix.RangeCounts;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.stats.samples.Tile;

/**
 * Finds where samples differ most from each other, in one pass over all sites. Windows of a few close sites are ranked
 * by their variance between samples, less counting noise, and the best of them are joined where they are neighbours.
 */
public final class VariableRegions {
    /** The most regions. */
    public static final int MOST = 500;

    /** A window of fewer sites is often a genetic variant. */
    public static final int LEAST_SITES = 3;

    /** No window or region spans a wider gap between sites. */
    public static final int MAX_GAP = 500;

    /** A sample with fewer reads in a window is missing there, as its noise would win the ranking. */
    public static final int LEAST_READS = 10;

    private static final int MOST_WINDOWS = 4 * MOST;

    /** In a small study, only this share of the windows is kept, or else they would all be joined. */
    private static final int WINDOWS_FOR_EACH_KEPT = 20;

    private static final int LEAST_WINDOWS = 20;

    /** A region, and the standard deviation between samples in its most variable window. */
    public record Variable(RangeCounts counts, int sites, double deviation) {}

    private record Window(Segment range, double variance) {}

    private static final Comparator<Window> IN_ORDER = Comparator.<Window>comparingInt(window -> window.range.contig())
            .thenComparingInt(window -> window.range.from());

    private static final Comparator<Window> MOST_VARIABLE_FIRST =
            Comparator.<Window>comparingDouble(window -> -window.variance).thenComparing(IN_ORDER);

    private VariableRegions() {}

    /** The most variable first. */
    public static List<Variable> find(Study study, List<Segment> segments, int threads, Progress progress) {
        progress.stage("Finding variable regions", segments.size());
        PriorityQueue<Window> best = new PriorityQueue<>(MOST_VARIABLE_FIRST.reversed());
        long[] seen = {0};
        Parallel.<List<Window>>ordered(
                threads,
                segments.size(),
                () -> {
                    SiteReader reader = new SiteReader(study);
                    return index -> windows(segments.get(index).contig(), reader.read(segments.get(index)));
                },
                windows -> {
                    seen[0] += windows.size();
                    for (Window window : windows) {
                        if (window.variance > 0
                                && (best.size() < MOST_WINDOWS || window.variance > best.element().variance)) {
                            best.add(window);
                        }
                        if (best.size() > MOST_WINDOWS) {
                            best.remove();
                        }
                    }
                    progress.advance(1);
                });
        List<Window> kept = best.stream()
                .sorted(MOST_VARIABLE_FIRST)
                .limit(Math.max(LEAST_WINDOWS, seen[0] / WINDOWS_FOR_EACH_KEPT))
                .sorted(IN_ORDER)
                .toList();
        RangeReader reader = new RangeReader(study, segments);
        return joined(kept).stream()
                .sorted(MOST_VARIABLE_FIRST)
                .limit(MOST)
                .map(region -> {
                    RangeCounts counts =
                            new RangeCounts(region.range, study.stores().size());
                    int[] sites = {0};
                    reader.read(region.range, table -> {
                        counts.add(table);
                        sites[0] += table.size();
                    });
                    return new Variable(counts, sites[0], Math.sqrt(region.variance));
                })
                .toList();
    }

    private static List<Window> windows(int contig, SiteTable table) {
        List<Window> windows = new ArrayList<>();
        int[] position = table.position();
        for (int from = 0; from < table.size(); ) {
            int to = from + 1;
            while (to < table.size() && to - from < Tiles.SITES && position[to] - position[to - 1] <= MAX_GAP) {
                to++;
            }
            double variance = to - from < LEAST_SITES ? Double.NaN : variance(table, from, to);
            if (!Double.isNaN(variance)) {
                windows.add(new Window(new Segment(contig, position[from], position[to - 1] + 1), variance));
            }
            from = to;
        }
        return windows;
    }

    /** NaN unless half of the samples, and at least two, have enough reads. */
    private static double variance(SiteTable table, int from, int to) {
        Tile tile = Tiles.tile(table, from, to, 0);
        int present = 0;
        for (int sample = 0; sample < table.samples(); sample++) {
            if (RangeCounts.sum(table.depth(sample), from, to) < LEAST_READS) {
                tile.level()[sample] = Double.NaN;
                tile.noise()[sample] = Double.NaN;
            } else {
                present++;
            }
        }
        return present < 2 || 2 * present < table.samples() ? Double.NaN : tile.excessVariance();
    }

    private static List<Window> joined(List<Window> windows) {
        List<Window> regions = new ArrayList<>();
        for (Window next : windows) {
            Window last = regions.isEmpty() ? null : regions.get(regions.size() - 1);
            if (last != null
                    && last.range.contig() == next.range.contig()
                    && next.range.from() - last.range.to() < MAX_GAP) {
                regions.set(
                        regions.size() - 1,
                        new Window(
                                new Segment(last.range.contig(), last.range.from(), next.range.to()),
                                Math.max(last.variance, next.variance)));
            } else {
                regions.add(next);
            }
        }
        return regions;
    }
}
