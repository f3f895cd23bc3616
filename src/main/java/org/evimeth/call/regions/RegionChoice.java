package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Vectors;

/**
 * Chooses disjoint regions from one contrast's windows: the best window first, widened by the overlapping windows that
 * are nearly as good, and then joined with its neighbours.
 */
final class RegionChoice {
    /** A window within this of a region's best, in log likelihood ratio, marks a boundary that is as plausible. */
    private static final double NEARLY_AS_GOOD = 1.5;

    private static final int FREE = -1;
    private static final int CONTESTED = -2;

    final List<Extent> regions;

    /** By region, the log of the weighted sum of the likelihood ratios of the windows inside it. */
    final double[] logRatio;

    /** The sum of the sites' deviates over the block. */
    final double support;

    private final Hits hits;
    private final int from;

    /** By site: while choosing, the window that founded its region; afterwards, the region. */
    private final int[] owner;

    RegionChoice(Hits hits, int[] position, double[] deviates, int from, int to) {
        this.hits = hits;
        this.from = from;
        owner = new int[to - from];
        Arrays.fill(owner, FREE);
        for (int hit : hits.ranked()) {
            claim(hit);
        }
        double[] sums = Vectors.runningSums(Arrays.copyOfRange(deviates, from, to), owner.length);
        support = sums[owner.length];
        regions = Joiner.join(extents(position, sums));
        Arrays.fill(owner, FREE);
        for (int region = 0; region < regions.size(); region++) {
            Arrays.fill(owner, regions.get(region).first(), regions.get(region).after(), region);
        }
        logRatio = new double[regions.size()];
        Arrays.fill(logRatio, Double.NEGATIVE_INFINITY);
        for (int hit = 0; hit < hits.size; hit++) {
            int region = regionOf(hit);
            if (region >= 0) {
                logRatio[region] = LogMath.add(logRatio[region], hits.logWeighted[hit]);
            }
        }
    }

    /** The region that holds the whole of a window, or a negative number. */
    int regionOf(int hit) {
        int region = owner[hits.start[hit] - from];
        return region == owner[hits.end[hit] - 1 - from] ? region : FREE;
    }

    private void claim(int hit) {
        int first = hits.start[hit] - from;
        int after = hits.end[hit] - from;
        if (owner[first] != FREE && owner[after - 1] != FREE) {
            return;
        }
        int met = FREE;
        for (int site = first; site < after && met != CONTESTED; site++) {
            if (owner[site] != FREE && owner[site] != met) {
                met = met == FREE && widens(hit, owner[site]) ? owner[site] : CONTESTED;
            }
        }
        if (met != CONTESTED) {
            Arrays.fill(owner, first, after, met == FREE ? hit : met);
        }
    }

    private boolean widens(int hit, int founder) {
        return hits.up[hit] == hits.up[founder] && hits.score[hit] >= hits.score[founder] - NEARLY_AS_GOOD;
    }

    private List<Extent> extents(int[] position, double[] sums) {
        List<Extent> extents = new ArrayList<>();
        int first = 0;
        for (int after = 1; after <= owner.length; after++) {
            if (after == owner.length || owner[after] != owner[first]) {
                int founder = owner[first];
                if (founder != FREE) {
                    extents.add(new Extent(
                            position[from + first],
                            position[from + after - 1] + 1,
                            first,
                            after,
                            sums[first],
                            sums[after],
                            hits.up[founder],
                            hits.score[founder]));
                }
                first = after;
            }
        }
        return extents;
    }
}
