package org.evimeth.stats.shrinkage;

import java.util.Arrays;

/**
 * Du and Hu's Tweedie formula for χ² statistics: the posterior of each one's noncentrality λ, under a prior that is
 * never estimated. Being Bayesian, the results need no further correction when the largest statistics are selected,
 * provided that the fit saw all of them, selected or not.
 *
 * <p>The derivatives of the log marginal density come from penalised score matching on B-splines, cross-validated, and
 * go into {@link Noncentrality#fromLogDensity}. The mean is then made non-decreasing in x, as it is under every prior.
 * The variance rests on fourth derivatives, and so is kept above 0.4 of its value under a flat prior. Beyond the
 * data the prior is taken as flat: the mean rises as x does, and the variance as 4x.
 *
 * <p>A fit is deterministic, takes time in proportion to the number of statistics, and may be shared between threads.
 */
public final class Tweedie {
    private static final int POINTS_PER_INTERVAL = 16;
    private static final double MIN_VARIANCE_SHARE = 0.4;

    /** The adjustment divides by 1 − fdr, which past this magnifies mostly noise. */
    private static final double MAX_ADJUSTED_FDR = 0.5;

    private final double df;

    /** The values of √x at which the results are tabulated. */
    private final double[] roots;

    private final double[] localFdr;
    private final Curve overall;
    private final Curve nonNull;

    private record Curve(double[] means, double[] variances) {}

    private Tweedie(double[] statistics, double df) {
        this.df = df;
        ScoreFit fit = new ScoreFit(statistics, df);
        roots = grid(fit.splines());
        localFdr = Arrays.stream(logRatios(fit)).map(log -> Math.exp(-log)).toArray();
        Noncentrality[] raw = Arrays.stream(roots)
                .mapToObj(u -> Noncentrality.fromLogDensity(u * u, df, fit.logDensityDerivatives(u)))
                .toArray(Noncentrality[]::new);
        overall = regularise(raw);
        nonNull = regularise(adjust(raw));
    }

    /**
     * Learns from all the statistics of a study, which have {@code df} degrees of freedom each.
     *
     * @throws IllegalArgumentException if a statistic is negative or not finite, or df is not positive
     */
    public static Tweedie fit(double[] statistics, double df) {
        Checks.statistics(statistics, df);
        return new Tweedie(statistics, df);
    }

    /** The posterior of λ at any statistic, fitted or new, counting the chance that λ is 0. */
    public Noncentrality posterior(double statistic) {
        return read(overall, statistic);
    }

    /**
     * The posterior of λ given that it is not 0: the effect size of a discovery. Where the local fdr is over one half,
     * the data say little of it, and the result is that of the smallest statistic with a local fdr of one half.
     */
    public Noncentrality nonNullPosterior(double statistic) {
        return read(nonNull, statistic);
    }

    /**
     * The posterior probability that λ is 0, π₀f(x)/g(x). It takes the largest π₀ that the density allows, which makes
     * it 1 at x = 0 and errs on the high side.
     */
    public double localFdr(double statistic) {
        return interpolate(localFdr, Checks.statistic(statistic));
    }

    private static double[] grid(OddSplines splines) {
        double[] grid = new double[splines.intervals() * POINTS_PER_INTERVAL];
        Arrays.setAll(grid, i -> {
            int interval = i / POINTS_PER_INTERVAL;
            double along = (i % POINTS_PER_INTERVAL + 1.0) / POINTS_PER_INTERVAL;
            return splines.knot(interval) + along * (splines.knot(interval + 1) - splines.knot(interval));
        });
        return grid;
    }

    /** log(g/f) less its value at 0, by integrating the score. */
    private double[] logRatios(ScoreFit fit) {
        double[] logs = new double[roots.length];
        double sum = 0;
        for (int i = 0; i < roots.length; i++) {
            double previous = i == 0 ? 0 : roots[i - 1];
            sum += (roots[i] - previous) * Math.max(0, fit.score((roots[i] + previous) / 2, 0));
            logs[i] = sum;
        }
        return logs;
    }

    private Noncentrality[] adjust(Noncentrality[] raw) {
        Noncentrality[] adjusted = raw.clone();
        for (int i = raw.length - 1; i >= 0; i--) {
            if (localFdr[i] <= MAX_ADJUSTED_FDR) {
                adjusted[i] = raw[i].givenNonNull(localFdr[i]);
            } else if (i + 1 < raw.length) {
                adjusted[i] = adjusted[i + 1];
            }
        }
        return adjusted;
    }

    /** Averages the running maximum from below and the running minimum from above, which is exact where it rises. */
    private Curve regularise(Noncentrality[] raw) {
        double[] means = new double[raw.length];
        double[] variances = new double[raw.length];
        double highest = 0;
        for (int i = 0; i < raw.length; i++) {
            highest = Math.max(highest, raw[i].mean());
            means[i] = highest;
        }
        double lowest = highest;
        for (int i = raw.length - 1; i >= 0; i--) {
            lowest = Math.max(0, Math.min(lowest, raw[i].mean()));
            means[i] = (means[i] + lowest) / 2;
            variances[i] = Math.max(raw[i].variance(), MIN_VARIANCE_SHARE * 4 * means[i]);
        }
        return new Curve(means, variances);
    }

    private Noncentrality read(Curve curve, double statistic) {
        double end = roots[roots.length - 1];
        double beyond = Math.max(0, Checks.statistic(statistic) - end * end);
        return new Noncentrality(
                interpolate(curve.means, statistic) + beyond,
                Math.min(Double.MAX_VALUE, interpolate(curve.variances, statistic) + 4 * beyond),
                df);
    }

    /** Linear in x between the tabulated points, and constant outside them. */
    private double interpolate(double[] values, double statistic) {
        int found = Arrays.binarySearch(roots, Math.sqrt(statistic));
        int above = found >= 0 ? found : -found - 1;
        if (above == 0 || above == roots.length) {
            return values[Math.min(above, roots.length - 1)];
        }
        double from = roots[above - 1] * roots[above - 1];
        double along = (statistic - from) / (roots[above] * roots[above] - from);
        return values[above - 1] + Math.max(0, Math.min(1, along)) * (values[above] - values[above - 1]);
    }
}
