package org.evimeth.power;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.counts.store.Rows;
import org.evimeth.stats.Draws;

/** Sequences new people as the pilot's were: with their depths and missing sites, at any mean depth. */
final class Libraries {
    /** Reads beyond this many at a site are drawn at once, as if no other site shared them. */
    private static final int SHARED_READS = 200;

    /** Enough to tell a mean depth. */
    private static final int SAMPLED_COUNTS = 200_000;

    private static final int BITS = 21;
    private static final int MASK = (1 << BITS) - 1;

    private final Pilot pilot;
    /** Each site's share of all reads. */
    private final double[] shares;

    private final double[] totals;
    /** The shape of the gamma distribution that a library's rate of reads follows about its expected one. */
    private final double evenness;
    /** The chance that a read at the site before is also at this one, in {@link #BITS} bits. */
    private final int[] carried;

    private final int following;

    Libraries(Pilot pilot, SharedReads shared) {
        this.pilot = pilot;
        totals = Arrays.stream(pilot.depth)
                .mapToDouble(own -> Arrays.stream(own).asDoubleStream().sum())
                .toArray();
        double all = Arrays.stream(totals).sum();
        shares = new double[pilot.sites.size()];
        for (int[] own : pilot.depth) {
            Arrays.setAll(shares, site -> shares[site] + own[site] / all);
        }
        evenness = evenness();
        carried = Arrays.stream(pilot.sites.links(shared.length()))
                .mapToInt(link -> bits(link * shared.perSite()))
                .toArray();
        following = bits(Math.sqrt(shared.strength()));
    }

    private static int bits(double chance) {
        return (int) Math.round(chance * (MASK + 1));
    }

    /** By moments. Each site counts by no more than its reads' relative error allows, so a pile-up does not decide. */
    private double evenness() {
        double excess = 0;
        double weights = 0;
        double freedom = Math.max(1, totals.length - 1.0) / totals.length;
        for (int person = 0; person < totals.length; person++) {
            for (int site = 0; site < shares.length; site++) {
                double expected = totals[person] * shares[site];
                double weight = 1 / Math.pow(1 + expected, 2);
                excess += weight * (Math.pow(pilot.depth[person][site] - expected, 2) / freedom - expected);
                weights += weight * expected * expected;
            }
        }
        return weights / Math.max(excess, weights / 100);
    }

    /**
     * A donor's depths, times a ratio. Fewer reads are a random part of the donor's. More come at the donor's posterior
     * rate, so a site that was missed by chance fills, and a fragment that the library lacks hardly does.
     */
    int[] depths(int donor, double ratio, Draws draws) {
        int[] own = pilot.depth[donor];
        if (ratio == 1) {
            return own;
        }
        int[] depths = new int[own.length];
        for (int site = 0; site < own.length; site++) {

            long reads = ratio < 1
                    ? draws.binomial(own[site], ratio)
                    : own[site] + draws.poisson((ratio - 1) * rate(donor, site));
            depths[site] = (int) Math.min(Rows.MAX_DEPTH, reads);
        }
        return depths;
    }

    /**
     * The methylated reads. A read has one uniform draw of its own, which each site on it uses by chance in place of a
     * fresh one. So every site keeps its level, and neighbours have the correlation of {@link SharedReads}.
     */
    int[] methylated(double[] levels, int[] depths, Seeds seeds) {
        SplittableRandom random = seeds.random();
        Draws draws = seeds.of("deep", 0).draws();
        int[] molecules = new int[SHARED_READS];
        int[] methylated = new int[levels.length];
        int before = 0;
        for (int site = 0; site < levels.length; site++) {
            int reads = Math.min(SHARED_READS, depths[site]);
            int level = bits(levels[site]);
            int count = 0;
            for (int read = 0; read < reads; read++) {
                long draw = random.nextLong();
                int fresh = (int) draw & MASK;
                boolean old = read < before && ((int) (draw >>> BITS) & MASK) < carried[site];
                molecules[read] = old ? molecules[read] : ((int) random.nextLong() & MASK);
                count += (((int) (draw >>> (2 * BITS)) & MASK) < following ? molecules[read] : fresh) < level ? 1 : 0;
            }
            methylated[site] = count + (int) draws.binomial(depths[site] - reads, levels[site]);
            before = reads;
        }
        return methylated;
    }

    private double rate(int donor, int site) {
        double expected = totals[donor] * shares[site];
        return expected * (evenness + pilot.depth[donor][site]) / (evenness + expected);
    }

    /** The ratio that gives the sites with reads this mean depth, which is above 1. Their number changes with it. */
    double ratio(double depth) {
        return Math.exp(new BrentSolver(1e-4).solve(200, log -> Math.log(meanDepth(Math.exp(log)) / depth), -30, 30));
    }

    private double meanDepth(double ratio) {
        double reads = 0;
        double covered = 0;
        int step = 1 + totals.length * shares.length / SAMPLED_COUNTS;
        for (int donor = 0; donor < totals.length; donor++) {
            for (int site = donor % step; site < shares.length; site += step) {
                int own = pilot.depth[donor][site];
                double added = Math.max(0, ratio - 1) * rate(donor, site);
                reads += own * Math.min(1, ratio) + added;
                covered -= own == 0 ? Math.expm1(-added) : ratio < 1 ? Math.expm1(own * Math.log1p(-ratio)) : -1;
            }
        }
        return reads / covered;
    }
}
