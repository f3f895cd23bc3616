package org.evimeth.power;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Noise;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.DecayKernel;

/**
 * A tile of a pilot as Pearson residuals, methods (9), each about the level of the person's own group. So a difference
 * between the groups changes neither the residuals nor their scale.
 */
final class Residuals {
    /** Sites with less binomial variance than about this have little room to differ, and count for less. */
    private static final double LITTLE_ROOM = 0.01;

    /** Residuals are fitted with the weights that this variance gives. */
    private static final double USUAL_VARIANCE = EvidenceModel.USUAL_DISPERSION / 2;

    private final Pilot pilot;
    private final Traits traits;
    private final int from;
    private final int size;
    /** By person and site. */
    private final double[][] values;

    private final double[][] weights;
    /** By person, the variance that centring each site leaves of the tile's mean, over what centring the means does. */
    private final double[] kept;

    /**
     * A value for each person, of the variance {@code known + factor · v}. A missing one has infinite {@code known}.
     */
    record Seen(double[] values, double[] known, double[] factors) {
        Seen(int people) {
            this(new double[people], new double[people], new double[people]);
        }

        double variance(int person) {
            return known[person] + factors[person] * USUAL_VARIANCE;
        }
    }

    Residuals(Pilot pilot, Traits traits, List<int[]> groups, int from, int to) {
        this.pilot = pilot;
        this.traits = traits;
        this.from = from;
        size = to - from;
        values = new double[pilot.people()][size];
        weights = new double[pilot.people()][size];
        kept = new double[pilot.people()];
        for (int[] group : groups) {
            for (int site = 0; site < size; site++) {
                standardise(group, site);
            }
            double all = Arrays.stream(group).mapToDouble(this::total).sum();
            for (int person : group) {
                kept[person] /= total(person) * (1 - total(person) / all);
            }
        }
    }

    private void standardise(int[] group, int site) {
        double methylated = 0;
        double reads = 0;
        double all = 0;
        int present = 0;
        for (int person : group) {
            int depth = pilot.depth[person][from + site];
            methylated += pilot.methylated[person][from + site];
            reads += depth;
            all += Pilot.weight(depth);
            present += depth > 0 ? 1 : 0;
        }
        double variance = present < 2 ? 0 : methylated * (reads - methylated) / (reads * (reads - 1));
        for (int person : group) {
            int depth = pilot.depth[person][from + site];
            if (depth > 0 && variance > 0) {
                double level = (double) pilot.methylated[person][from + site] / depth;
                values[person][site] = (level - methylated / reads) / Math.sqrt(variance);
                weights[person][site] = Pilot.weight(depth) * variance / (variance + LITTLE_ROOM);
                kept[person] += weights[person][site] * (1 - Pilot.weight(depth) / all);
            }
        }
    }

    private double total(int person) {
        return Arrays.stream(weights[person]).sum();
    }

    /** Each person's mean over the tile, where v is the regional variance. */
    Seen means() {
        Noise noise = traits.noise();
        int[] position = Arrays.copyOfRange(pilot.sites.position, from, from + size);
        Seen means = new Seen(pilot.people());
        Arrays.fill(means.known, Double.POSITIVE_INFINITY);
        for (int person = 0; person < pilot.people(); person++) {
            double total = total(person);
            if (total == 0) {
                continue;
            }
            double[] shares =
                    Arrays.stream(weights[person]).map(weight -> weight / total).toArray();
            int[] depth = pilot.depth[person];
            double[] errors = new double[size];
            Arrays.setAll(errors, site -> shares[site] / Math.sqrt(Math.max(1, depth[from + site])));
            double squares = Vectors.dot(shares, shares);
            double decaying = squares + 2 * new DecayKernel(position, shares, size, noise.length(), 1).pairs(0, size);
            SharedReads shared = noise.sharedReads();
            means.values[person] = Vectors.dot(shares, values[person]) / Math.sqrt(kept[person]);
            means.known[person] = Vectors.dot(errors, errors)
                    + 2
                            * shared.strength()
                            * shared.kernel(position, errors, size).pairs(0, size)
                    + traits.factors()[person] * noise.ownDispersion() * squares;
            means.factors[person] =
                    traits.factors()[person] * (noise.lastingShare() + (1 - noise.lastingShare()) * decaying);
        }
        return means;
    }

    /** One site, where v is its own variance. {@code regional} is by person. */
    Seen site(int site, double[] regional) {
        Seen seen = new Seen(pilot.people());
        for (int person = 0; person < pilot.people(); person++) {
            double sampling =
                    weights[person][site] == 0 ? Double.POSITIVE_INFINITY : 1.0 / pilot.depth[person][from + site];
            double beyond = Math.max(0, 1 - sampling);
            seen.values[person] = values[person][site];
            seen.known[person] = sampling + beyond * regional[person];
            seen.factors[person] = beyond * traits.factors()[person];
        }
        return seen;
    }
}
