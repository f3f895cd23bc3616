package org.evimeth.call.evidence;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.evimeth.study.Contrast;
import org.evimeth.study.ResolvedDesign;

/** Student's intervals of effects at one level. Any thread may use an instance. */
public final class EffectIntervals {
    /** More degrees of freedom than this count as this many. */
    private static final int MOST_DF = 500;

    private final double alpha;
    private final double bound;

    /** By degrees of freedom, as a float so that threads may race to write it; 0 until it is needed. */
    private final float[] quantiles = new float[MOST_DF + 1];

    /** Intervals that miss with probability {@code alpha}. */
    public EffectIntervals(ResolvedDesign design, double alpha) {
        this.alpha = alpha;
        bound = design.measure().map(Contrast.Measure::bound).orElse(0.0);
    }

    /** The lower limit. */
    public double low(double estimate, double error, int df) {
        return Math.max(-bound, estimate - quantile(df) * error);
    }

    /** The upper limit. */
    public double high(double estimate, double error, int df) {
        return Math.min(bound, estimate + quantile(df) * error);
    }

    private float quantile(int df) {
        int index = Math.min(df, MOST_DF);
        float quantile = quantiles[index];
        if (quantile == 0) {
            RealDistribution ratio = index == 0 ? new NormalDistribution(null, 0, 1) : new TDistribution(null, index);
            quantile = (float) -ratio.inverseCumulativeProbability(alpha / 2);
            quantiles[index] = quantile;
        }
        return quantile;
    }
}
