package org.evimeth.stats.samples;

/**
 * Samples' methylation, averaged over a few neighbouring sites.
 *
 * @param stretch its stretch's number; ascending
 * @param mean the level of all its reads
 * @param level by sample, Σ(x − m·p) / Σm, where p is a site's level over all samples; NaN without reads. Centring
 *     each site keeps samples that cover different sites comparable
 * @param noise by sample, the binomial variance of the level
 */
public record Tile(int stretch, double mean, double[] level, double[] noise) {
    /** A sample's methylated fraction; centring can carry it a little outside 0 to 1. */
    public double fraction(int sample) {
        return mean + level[sample];
    }

    /** The variance of the level among the samples with reads, less what counting noise explains. */
    public double excessVariance() {
        return Moments.of(level).variance() - Moments.of(noise).mean();
    }

    Tile withLevels(double[] levels) {
        return new Tile(stretch, mean, levels, noise);
    }
}
