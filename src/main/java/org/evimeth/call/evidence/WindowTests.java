package org.evimeth.call.evidence;

import org.evimeth.stats.RatioTail;
import org.evimeth.stats.series.ModeratedFseb;

/**
 * The tests of a batch of windows. Effects are in units of √(p(1 − p)), which is close to the arcsine scale.
 *
 * @param t by contrast and window: the second group minus the first, over its standard error; never negative in an
 *     omnibus test
 * @param precision by contrast and window: one over the standard error, or 0 where there is no test
 * @param df by window: the degrees of freedom of the variance, as {@link org.evimeth.stats.RatioTail} takes them
 * @param logE by window: the log e-value, where it does not follow from t; else empty
 */
public record WindowTests(double[][] t, double[][] precision, int[] df, double[] logE) {
    /** The prior standard deviation of a true effect: a difference of about 0.4 at a middling level. */
    private static final double EFFECT_SPREAD = 0.8;

    /** Room for a batch. */
    public WindowTests(int contrasts, int capacity) {
        this(new double[contrasts][capacity], new double[contrasts][capacity], new int[capacity], new double[0]);
    }

    /** Room for one contrast whose e-values are worked out directly. Its t only gives the sign and a first sifting. */
    public static WindowTests withEValues(int capacity) {
        return new WindowTests(
                new double[1][capacity], new double[1][capacity], new int[capacity], new double[capacity]);
    }

    /**
     * The signed normal deviate with the p-value of a window of the real contrast; 0 if t has no known distribution.
     */
    public double deviate(int window, RatioTail tail) {
        return logE.length > 0
                ? 0
                : Math.copySign(tail.normalEquivalent(Math.abs(t[0][window]), df[window]), t[0][window]);
    }

    /** The log likelihood ratio of one window, which is a log e-value. */
    public double logRatio(int contrast, int window, int testedDf) {
        return logE.length > 0
                ? logE[window]
                : ModeratedFseb.logE(
                        t[contrast][window], EFFECT_SPREAD * precision[contrast][window], testedDf, df[window]);
    }
}
