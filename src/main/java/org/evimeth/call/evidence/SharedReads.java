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
    public static SharedReads of(Parameters parameters) {
        return new SharedReads(
                parameters.number("read_strength"),
                parameters.number("read_length"),
                parameters.number("read_per_site"),
                parameters.number("read_inflation"));
    }

    /** Adds these four numbers to a model's. */
    public Parameters addTo(Parameters parameters) {
        return parameters
                .with("read_strength", strength)
                .with("read_length", length)
                .with("read_per_site", perSite)
                .with("read_inflation", inflation);
    }

    /** The sums of this correlation, without its strength, over pairs of sites. */
    public DecayKernel kernel(int[] position, double[] amplitude, int size) {
        return new DecayKernel(position, amplitude, size, length, perSite);
    }

    /** Drops a negligible correlation, and works out the inflation that any other implies in these tracts. */
    public SharedReads completed(List<SiteTable> tracts) {
        if (strength * perSite < LEAST_CORRELATION) {
            return NONE;
        }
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
