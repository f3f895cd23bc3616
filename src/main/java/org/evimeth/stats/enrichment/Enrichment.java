package org.evimeth.stats.enrichment;

import java.util.Arrays;
import java.util.List;

/**
 * Tests whether a set of units, such as genes, is hit by calls more often than other units of their sizes.
 *
 * <p>A unit is a run of tested sites. Its chance of a hit is a rising function of its length, fitted to all units by
 * isotonic regression. Units of a set that one call could hit together form a locus, which counts once, with the chance
 * 1 − ∏(1 − pᵢ); that is too high, and so safe, where hits go together. The hit loci are then a sum of independent
 * Bernoulli variables, whose distribution is worked out exactly. The test is conditional on the hits of all units, with
 * those outside the set taken to be normal.
 */
public final class Enrichment {
    /** With less variance than this, the hits outside a set are too far from normal to condition on. */
    private static final double LEAST_OUTSIDE_VARIANCE = 5;

    /** A run of {@code sites} tested sites, with {@code first} others before it. */
    public record Unit(long first, int sites, boolean hit) {}

    /** The hit loci of a set, their expected number, and the log of the one-sided p-value; NaN for an empty set. */
    public record Tail(int observed, double expected, double logP) {}

    private final List<Unit> units;
    private final double[] chance;
    private final double variance;
    private final double reach;

    /**
     * Fits the chance of a hit.
     *
     * @param units by ascending first site
     * @param callSites the tested sites in each call that is longer than one site
     */
    public Enrichment(List<Unit> units, int[] callSites) {
        this.units = units;
        chance = Isotonic.fit(
                units.stream().mapToInt(Unit::sites).toArray(),
                units.stream().mapToDouble(unit -> unit.hit ? 1 : 0).toArray());
        variance = Arrays.stream(chance).map(p -> p * (1 - p)).sum();
        // The length of the call around a called site, on average. Long calls are the ones that span several units.
        double called = Arrays.stream(callSites).asDoubleStream().sum();
        reach = called == 0
                ? 1
                : Arrays.stream(callSites).mapToDouble(n -> (double) n * n).sum() / called;
    }

    /** Tests the units with these indices, which ascend. */
    public Tail test(int[] members) {
        if (members.length == 0) {
            return new Tail(0, 0, Double.NaN);
        }
        double[] mass = new double[members.length + 1];
        mass[0] = 1;
        int loci = 0;
        int observed = 0;
        double expected = 0;
        double outside = variance;
        for (int i = 0; i < members.length; ) {
            double missed = 1;
            boolean hit = false;
            long end = 0;
            do {
                Unit unit = units.get(members[i]);
                double p = chance[members[i++]];
                missed *= 1 - p;
                outside -= p * (1 - p);
                hit |= unit.hit;
                end = Math.max(end, unit.first + unit.sites);
            } while (i < members.length && units.get(members[i]).first - end + 1 < reach);
            for (int k = ++loci; k >= 0; k--) {
                mass[k] = mass[k] * missed + (k > 0 ? mass[k - 1] * (1 - missed) : 0);
            }
            observed += hit ? 1 : 0;
            expected += 1 - missed;
        }
        double all = 0;
        double tail = 0;
        for (int k = loci; k >= 0; k--) {
            double excess = k - expected;
            all += mass[k] * (outside < LEAST_OUTSIDE_VARIANCE ? 1 : Math.exp(-excess * excess / (2 * outside)));
            tail = k == observed ? all : tail;
        }
        return new Tail(observed, expected, Math.log(Math.max(Double.MIN_NORMAL, tail / all)));
    }
}
