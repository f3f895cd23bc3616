package org.evimeth.call.evidence;

import org.apache.commons.math3.stat.StatUtils;

/**
 * A way in which the samples differ all over the genome, such as their mixture of cells, that the sheet does not name.
 *
 * @param scores by sample, in the design's order; their mean square is 1
 * @param meanLoading a site's mean loading on it, at each of a grid of levels
 * @param variance that of a window's loading about that mean, in units of the standardised level
 * @param share its share of the samples' variation in the mean window
 * @param following the share of the scores' variance that the contrast explains, from 0 to 1
 * @param pValue the chance of following the contrast so closely if the labels were drawn at random
 * @param weight how far the tests allow for it, from 0 for a true difference to 1 for noise
 */
public record HiddenAxis(
        double[] scores,
        double[] meanLoading,
        double variance,
        double share,
        double following,
        double pValue,
        double weight) {
    /** Whether it is more likely noise than a true difference. */
    public boolean adjusted() {
        return weight >= 0.5;
    }

    /** Whether it follows the contrast closely enough for a reader to ask which of the two it is. */
    public boolean isAligned() {
        return pValue < 0.05;
    }

    /** The mean square of a window's loading, about 0. */
    public double meanSquare() {
        return variance + StatUtils.sumSq(meanLoading) / meanLoading.length;
    }

    /** The same axis with other scores. */
    public HiddenAxis scored(double[] others) {
        return new HiddenAxis(others, meanLoading, variance, share, following, pValue, weight);
    }

    /** The same axis with other loadings and another weight. */
    public HiddenAxis with(double[] mean, double aboutMean, double allowed) {
        return new HiddenAxis(scores, mean, aboutMean, share, following, pValue, allowed);
    }
}
