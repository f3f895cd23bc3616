package org.evimeth.output.tables;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.evimeth.call.Region;

/** The one order of regions in every output: focal calls, the other calls and then the rest, each by its score. */
public final class Ranking {
    private static final Comparator<Region> ORDER = Comparator.comparingInt(Region::tier)
            .thenComparingDouble(region -> (float) -region.strength())
            .thenComparingDouble(region -> region.called() ? 0 : -region.logE())
            .thenComparingInt(Region::contig)
            .thenComparingInt(Region::start)
            .thenComparingInt(Region::end);

    private Ranking() {}

    /** The first so many of those that were tested, in order. */
    public static List<Region> best(List<Region> regions, int most) {
        PriorityQueue<Region> best = new PriorityQueue<>(ORDER.reversed());
        for (Region region : regions) {
            if (region.sites() > 0
                    && !Double.isNaN(region.logE())
                    && (best.size() < most || ORDER.compare(region, best.element()) < 0)) {
                best.add(region);
                if (best.size() > most) {
                    best.remove();
                }
            }
        }
        return best.stream().sorted(ORDER).toList();
    }
}
