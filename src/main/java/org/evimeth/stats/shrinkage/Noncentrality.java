package org.evimeth.stats.shrinkage;

import org.apache.commons.math3.special.Erf;
import org.evimeth.stats.fseb.Limits;

/**
 * The posterior mean and variance of the noncentrality λ of one χ² statistic, which is its effect size.
 *
 * @param df the statistic's degrees of freedom
 */
public record Noncentrality(double mean, double variance, double df) {
    /**
     * Du and Hu's formulas (theorems 1 and 2), which hold for any prior. With rᵢ = g₍ₖ₋₂ᵢ₎(x)/gₖ(x), a ratio of
     * marginal densities that follows from the derivatives, E(λ) = x·r₂ − (k − 4)r₁ and E(λ²) = x²r₄ − 2(k − 6)x·r₃ +
     * (k − 4)(k − 6)r₂. Inexact derivatives can make either result negative.
     *
     * @param derivatives the first four derivatives of the log marginal density at x
     */
    public static Noncentrality fromLogDensity(double x, double df, double[] derivatives) {
        if (derivatives.length != 4) {
            throw new IllegalArgumentException("four derivatives are needed, not " + derivatives.length);
        }
        double second = derivatives[1];
        double third = derivatives[2];
        double r1 = 1 + 2 * derivatives[0];
        double r2 = 4 * second + r1 * r1;
        double r3 = 8 * third + 12 * second * r1 + r1 * r1 * r1;
        double r4 = 16 * derivatives[3]
                + 32 * third * r1
                + 24 * second * r1 * r1
                + 48 * second * second
                + r1 * r1 * r1 * r1;
        double mean = x * r2 - (df - 4) * r1;
        double square = x * x * r4 - 2 * (df - 6) * x * r3 + (df - 4) * (df - 6) * r2;
        return new Noncentrality(mean, square - mean * mean, df);
    }

    /** The moments given λ > 0, where {@code localFdr} is the posterior probability that λ = 0. */
    public Noncentrality givenNonNull(double localFdr) {
        if (!(localFdr >= 0 && localFdr < 1)) {
            throw new IllegalArgumentException("local fdr " + localFdr + " is not in [0, 1)");
        }
        double given = mean / (1 - localFdr);
        return new Noncentrality(given, variance / (1 - localFdr) - localFdr * given * given, df);
    }

    /** The mean ± z·SD, with z the normal quantile 1 − α/2, cut off at 0. */
    public Limits interval(double alpha) {
        double reach = z(alpha) * Math.sqrt(Math.max(0, variance));
        return new Limits(Math.max(0, mean - reach), Math.max(0, mean + reach));
    }

    /** Posterior significance: whether the mean per degree of freedom reaches z². */
    public boolean isSignificant(double alpha) {
        return mean / df >= z(alpha) * z(alpha);
    }

    /** Posterior dominance: whether this mean reaches the top of the other's interval. */
    public boolean dominates(Noncentrality other, double alpha) {
        return mean >= other.interval(alpha).high();
    }

    /** Interval dominance: whether this whole interval lies above the other's. */
    public boolean intervalDominates(Noncentrality other, double alpha) {
        return interval(alpha).low() >= other.interval(alpha).high();
    }

    /** The inverse error function cannot resolve an α under 1e-15. */
    private static double z(double alpha) {
        return Math.sqrt(2) * Erf.erfcInv(Math.max(1e-15, Limits.checkAlpha(alpha)));
    }
}
