package org.evimeth.call.evidence;

import org.evimeth.stats.series.ModeratedFseb;

/**
 * The tests of a batch of windows. Effects are in units of √(p(1 − p)), which is close to the arcsine scale.
 *
 * @param t by contrast and window: the second group minus the first, over its standard error; never negative in an omnibus
 *     test
 * @param precision by contrast and window: one over the standard error, or 0 where there is no test
 * @param df by window: the degrees of freedom of the variance, as {@link org.evimeth.stats.RatioTail} takes them
 */
public record WindowTests(double[][] t, double[][] precision, int[] df) {
    /** The prior standard deviation of a true effect: a difference of about 0.4 at a middling level. */
    private static final double EFFECT_SPREAD = 0.8;

    /** Room for a batch. */
    public WindowTests(int contrasts, int capacity) {
        this(new double[contrasts][capacity], new double[contrasts][capacity], new int[capacity]);
    }

    /** The log likelihood ratio of one window, which is a log e-value. */
    public double logRatio(int contrast, int window, int testedDf) {
        return ModeratedFseb.logE(
                t[contrast][window], EFFECT_SPREAD * precision[contrast][window], testedDf, df[window]);
    }
}
