package org.evimeth.call.evidence;

/**
 * A way in which the samples differ all over the genome, such as their mixture of cells, that the sheet does not name.
 *
 * @param scores by sample, in the design's order; their mean square is 1
 * @param meanLoading a site's mean loading on it, at each of a grid of levels
 * @param variance that of a window's loading about that mean, in units of the standardised level
 * @param share its share of the samples' variation in the mean window
 * @param following the share of the scores' variance that the contrast explains, from 0 to 1
 * @param pValue the chance of following the contrast so closely if the labels were drawn at random
 * @param adjusted whether the tests allow for it; if not, it is taken to be a true difference
 */
public record HiddenAxis(
        double[] scores,
        double[] meanLoading,
        double variance,
        double share,
        double following,
        double pValue,
        boolean adjusted) {
    /** The same axis with other scores. */
    public HiddenAxis scored(double[] others) {
        return new HiddenAxis(others, meanLoading, variance, share, following, pValue, adjusted);
    }

    /** The same axis with other loadings. */
    public HiddenAxis with(double[] mean, double aboutMean) {
        return new HiddenAxis(scores, mean, aboutMean, share, following, pValue, adjusted);
    }
}
