package org.evimeth.call.evidence;

import java.util.List;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.series.DecayKernel;
import org.jspecify.annotations.Nullable;

/**
 * What the fit learns about a study's noise.
 *
 * @param sharedReads the correlation of sites that lie on the same reads
 * @param overdispersion without replicates, the variance of unchanged sites over the binomial's; at least 1
 * @param replicates how samples differ from each other, or null without replicates
 */
public record Noise(
        SharedReads sharedReads,
        double overdispersion,
        @Nullable Replicates replicates) {
    /**
     * The sampling errors of two sites that are k sites and d bases apart have the correlation
     * {@code strength · perSiteᵏ · exp(−d / length)}.
     *
     * @param inflation the factor by which that raises the variance of a long window, on average
     */
    public record SharedReads(double strength, double length, double perSite, double inflation) {
        static final SharedReads NONE = new SharedReads(0, 100, 1, 1);

        DecayKernel kernel(int[] position, double[] amplitude, int size) {
            return new DecayKernel(position, amplitude, size, length, perSite);
        }
    }

    /**
     * A sample's variance beyond the binomial, as a multiple of p(1 − p).
     *
     * @param byLevel its size at each of {@link Levels#KNOTS}
     * @param bySample each sample's factor; they average 1
     * @param regionalShare the part that neighbouring sites share
     * @param length the distance over which that part decays
     * @param lastingShare the part of that part that does not decay
     */
    public record Dispersion(
            double[] byLevel, double[] bySample, double regionalShare, double length, double lastingShare) {}

    /** The variance prior for runs of at least this many sites, and with at least this regional share of variance. */
    public record Stratum(int sites, double share, VariancePrior prior) {}

    /**
     * The noise between replicates.
     *
     * @param localLevels how much of the genome has each level of {@link org.evimeth.stats.series.VarianceChain}
     * @param persistence the mean distance over which a level holds
     * @param strata ascending by sites and then by share
     */
    public record Replicates(Dispersion dispersion, double[] localLevels, double persistence, List<Stratum> strata) {}
}
