package org.evimeth.call.evidence;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.series.DecayKernel;

/**
 * The sampling errors of two sites that are k sites and d bases apart have the correlation
 * {@code strength · perSiteᵏ · exp(−d / length)}.
 *
 * @param inflation the factor by which that raises the variance of a long window, on average
 */
public record SharedReads(double strength, double length, double perSite, double inflation) {
    /** Independent sites. */
    public static final SharedReads NONE = new SharedReads(0, 100, 1, 1);

    /** A correlation of adjacent sites below this is within the error of its estimate. */
    private static final double LEAST_CORRELATION = 0.03;

    /** Reverses {@link #addTo}. */
    public static SharedReads of(String prefix, Parameters parameters) {
        return new SharedReads(
                parameters.number(prefix + "_strength"),
                parameters.number(prefix + "_length"),
                parameters.number(prefix + "_per_site"),
                parameters.number(prefix + "_inflation"));
    }

    /** Adds these four numbers to a model's, under names that begin with the prefix. */
    public Parameters addTo(String prefix, Parameters parameters) {
        return parameters
                .with(prefix + "_strength", strength)
                .with(prefix + "_length", length)
                .with(prefix + "_per_site", perSite)
                .with(prefix + "_inflation", inflation);
    }

    /** The sums of this correlation, without its strength, over pairs of sites. */
    public DecayKernel kernel(int[] position, double[] amplitude, int size) {
        return new DecayKernel(position, amplitude, size, length, perSite);
    }

    /** Drops a negligible correlation, and works out the inflation that any other implies in these tracts. */
    public SharedReads completed(List<SiteTable> tracts) {
        return strength * perSite < LEAST_CORRELATION ? NONE : withInflation(tracts);
    }

    /** With the inflation that this correlation implies in these tracts. */
    public SharedReads withInflation(List<SiteTable> tracts) {
        double pairs = 0;
        double sites = 0;
        for (SiteTable tract : tracts) {
            double[] ones = new double[tract.size()];
            Arrays.fill(ones, 1);
            pairs += kernel(tract.position(), ones, tract.size()).pairs(0, tract.size());
            sites += tract.size();
        }
        return new SharedReads(strength, length, perSite, 1 + 2 * strength * pairs / sites);
    }
}
