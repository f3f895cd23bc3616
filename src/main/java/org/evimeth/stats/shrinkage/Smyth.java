package org.evimeth.stats.shrinkage;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Smyth's (2004) estimator of many variances, whose prior is scaled inverse χ² with d₀ degrees of freedom and scale
 * s₀². Both are fitted to the mean and variance of log s², leaving zeros out.
 */
public final class Smyth {
    /** Beyond this many prior degrees of freedom, the prior is taken for a point. */
    private static final double MAX_PRIOR_DF = 1e8;

    private final double df;
    private final double priorDf;
    private final double priorVariance;

    private Smyth(double df, double priorDf, double priorVariance) {
        this.df = df;
        this.priorDf = priorDf;
        this.priorVariance = priorVariance;
    }

    /**
     * Learns from sample variances that each have {@code df} degrees of freedom. With fewer than two positive ones, d₀
     * is 0 and nothing is shrunk.
     */
    public static Smyth fit(double[] variances, double df) {
        Checks.statistics(variances, df);
        double[] logs = Arrays.stream(variances)
                .filter(variance -> variance > 0)
                .map(Math::log)
                .toArray();
        if (logs.length < 2) {
            return new Smyth(df, 0, 0);
        }
        double centre = StatUtils.mean(logs) - logBias(df);
        double spread = StatUtils.variance(logs) - Gamma.trigamma(df / 2);
        if (spread <= Gamma.trigamma(MAX_PRIOR_DF / 2)) {
            return new Smyth(df, Double.POSITIVE_INFINITY, Math.exp(centre));
        }
        double priorDf = Math.exp(new BrentSolver(1e-12)
                .solve(
                        1000,
                        log -> Math.log(Gamma.trigamma(Math.exp(log) / 2) / spread),
                        -20,
                        Math.log(2 * MAX_PRIOR_DF)));
        return new Smyth(df, priorDf, Math.exp(centre + logBias(priorDf)));
    }

    /** The mean of log(χ²/df). */
    private static double logBias(double df) {
        return Gamma.digamma(df / 2) - Math.log(df / 2);
    }

    /** d₀, which is infinite where the variances differ no more than sampling explains. */
    public double priorDf() {
        return priorDf;
    }

    /** s₀². */
    public double priorVariance() {
        return priorVariance;
    }

    /** (d₀s₀² + ks²) / (d₀ + k). */
    public double estimate(double variance) {
        double own = df / (df + priorDf);
        return own * Checks.statistic(variance) + (1 - own) * priorVariance;
    }

    /**
     * Kwon and Zhao's modification (d₀s₀² + ks²) / (d₀ + k − 4), the Bayes rule under the loss of {@link Febv}. It does
     * not exist for d₀ + k ≤ 4, where this is the plain estimate.
     */
    public double modifiedEstimate(double variance) {
        return df + priorDf > 4 ? estimate(variance) / (1 - 4 / (df + priorDf)) : estimate(variance);
    }
}
