package org.evimeth.stats.series;

import org.evimeth.stats.RatioTail;

/**
 * The e-value of methods (13), for a moderated statistic t
 * with k and ν degrees of freedom: its density when the effect is spread
 * around zero, over its null density. A spread that widens the statistic by s gives
 *
 * <pre>LR = s⁻ᵏ [(1 + t²/ν) / (1 + t²/(s²ν))]^((ν + k)/2)</pre>
 *
 * <p>With a known variance this is a normal mixture of exp(gt − g²/2), and so convex in t.
 */
public final class ModeratedFseb {
    private ModeratedFseb() {}

    /**
     * log LR.
     *
     * @param spread the prior standard deviation of the effect, in standard errors
     * @param df ν, or {@link RatioTail#KNOWN_VARIANCE}
     */
    public static double logE(double t, double spread, int k, int df) {
        double widening = 1 + spread * spread;
        double square = t * t;
        double gain = df == RatioTail.KNOWN_VARIANCE
                ? square * (1 - 1 / widening)
                : (df + k) * Math.log((df + square) * widening / (df * widening + square));
        return (gain - k * Math.log(widening)) / 2;
    }
}
