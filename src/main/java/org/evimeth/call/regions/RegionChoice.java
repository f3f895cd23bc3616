package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.regions.Borders.Stretch;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Vectors;

/**
 * Chooses disjoint regions from one contrast's windows. The best free window seeds a region, whose {@link Borders} are
 * then set site by site; a peak inside it is taken first, and leaves the rest to other windows. The FDR holds for any
 * rule here, since a region's evidence is that of the windows wholly inside it.
 */
final class RegionChoice {
    /** A tighter window may replace a seed of score s if it scores at least s − max(this, (s − AMPLE) / 2). */
    private static final double NEARLY_AS_GOOD = 0.5;

    /**
     * About the score that a call needs. Where s is over three times this, twice this is enough.
     */
    private static final double AMPLE = 10;

    /** A neighbour of at most this many sites is a region's edge, however much less it differs. */
    private static final int EDGE_SITES = 12;

    /** Below this difference a region's rank falls, with this power of the difference. */
    private static final double SMALL = 0.15;

    private static final double SMALL_PENALTY = 5;

    private static final int FREE = -1;

    final List<Extent> regions = new ArrayList<>();

    /** By region, the log of the weighted sum of the likelihood ratios of the windows inside it. */
    final double[] logRatio;

    /** The sum of the sites' deviates over the block. */
    final double support;

    private final Hits hits;
    private final Borders borders;
    private final int from;
    private final int to;

    /** By site of the block, the region that holds it. */
    private final int[] owner;

    private final BitSet taken = new BitSet();
    private final List<Claim> claims = new ArrayList<>();

    private record Claim(int first, int after, boolean up, double score, boolean peak) {}

    RegionChoice(Hits hits, SiteTable table, double[] deviates, SiteScales scales, int from, int to) {
        this.hits = hits;
        this.from = from;
        this.to = to;
        borders = new Borders(table.position(), deviates, scales);
        for (int hit : hits.ranked()) {
            if (isFree(hits.start[hit], hits.end[hit])) {
                growRegionFrom(hit);
            }
        }
        claims.sort(Comparator.comparingInt(Claim::first));
        double[] sums = Vectors.runningSums(Arrays.copyOfRange(deviates, from, to), to - from);
        support = sums[to - from];
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            Extent extent = new Extent(
                    table.contig(claim.first),
                    table.positionOnContig(claim.first),
                    table.positionOnContig(claim.after - 1) + 1,
                    claim.first - from,
                    claim.after - from,
                    sums[claim.first - from],
                    sums[claim.after - from],
                    claim.up,
                    claim.score);
            int last = regions.size() - 1;
            if (i > 0 && regions.get(last).touches(extent) && areAlike(claims.get(i - 1), claim)) {
                regions.set(last, regions.get(last).through(extent));
            } else {
                regions.add(extent);
            }
        }
        owner = new int[to - from];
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

    /**
     * What ranks a region against those of the decoys: methods (21). Noise that the model has missed makes small
     * differences far more often than large ones, so a small one has to be more significant.
     */
    double rank(int region) {
        Extent extent = regions.get(region);
        return rank(logRatio[region], borders.overallDifference(from + extent.first(), from + extent.after()));
    }

    /** The same from the log of a weighted likelihood ratio, and a difference of levels. */
    static double rank(double logRatio, double difference) {
        return logRatio + SMALL_PENALTY * Math.log(Math.min(1, Math.abs(difference) / SMALL + 1e-9));
    }

    /** The region that holds the whole of a window, or a negative number. */
    int regionOf(int hit) {
        int region = owner[hits.start[hit] - from];
        return region == owner[hits.end[hit] - 1 - from] ? region : FREE;
    }

    private boolean isFree(int first, int after) {
        int next = taken.nextSetBit(first);
        return next < 0 || next >= after;
    }

    private void growRegionFrom(int hit) {
        Stretch stretch =
                borders.around(hits.start[hit], hits.end[hit], site -> site >= from && site < to && !taken.get(site));
        Optional<Stretch> peak = borders.peakIn(stretch);
        Stretch chosen = peak.orElse(stretch);
        double score = hits.score[hit];
        double least = peak.isPresent()
                ? Double.NEGATIVE_INFINITY
                : score > 3 * AMPLE ? 2 * AMPLE : score - Math.max(NEARLY_AS_GOOD, (score - AMPLE) / 2);
        int kept = tightest(chosen, hit, least);
        int first = Math.min(chosen.first(), hits.start[kept]);
        int after = Math.max(chosen.after(), hits.end[kept]);
        taken.set(first, after);
        claims.add(new Claim(first, after, hits.up[hit], score, peak.isPresent()));
    }

    /**
     * Of the free windows with the seed's sign and at least this score, the one that adds fewest sites to a stretch.
     */
    private int tightest(Stretch stretch, int seed, double least) {
        int best = seed;
        int fewest = added(stretch, seed);
        for (int start = Math.max(from, stretch.first() - fewest); start < stretch.after() && fewest > 0; start++) {
            for (int hit = hits.firstAt(start); hit >= 0; hit = hits.nextAt[hit]) {
                if (added(stretch, hit) < fewest
                        && hits.score[hit] >= least
                        && hits.up[hit] == hits.up[seed]
                        && hits.end[hit] > stretch.first()
                        && isFree(start, hits.end[hit])) {
                    best = hit;
                    fewest = added(stretch, hit);
                }
            }
        }
        return best;
    }

    private int added(Stretch stretch, int hit) {
        return Math.max(0, stretch.first() - hits.start[hit]) + Math.max(0, hits.end[hit] - stretch.after());
    }

    /** Whether two claims that touch are parts of one region. */
    private boolean areAlike(Claim left, Claim right) {
        double a = Math.abs(borders.difference(left.first, left.after));
        double b = Math.abs(borders.difference(right.first, right.after));
        Claim weaker = a < b ? left : right;
        Claim stronger = a < b ? right : left;
        return left.peak == right.peak
                && (weaker.after - weaker.first <= EDGE_SITES || 2 * Math.min(a, b) >= Math.max(a, b))
                && !borders.standsOut(stronger.first, stronger.after, weaker.first, weaker.after);
    }
}
