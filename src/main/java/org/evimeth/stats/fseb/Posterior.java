package org.evimeth.stats.fseb;

import org.evimeth.stats.Newton;

/**
 * The distribution of one unit's parameter θ. It is described on an unbounded scale z, such as log θ or logit θ,
 * because the quantiles of a prior with a small shape lie closer to a limit of θ than a double can tell.
 */
public interface Posterior {
    /** The mean of θ. */
    double mean();

    /** The θ that z stands for; increasing in z. */
    double parameter(double z);

    /** A typical z, such as its mode. */
    double centre();

    /** Roughly the standard deviation of z. */
    double spread();

    /** P(Z ≤ z). */
    double cdf(double z);

    /** The density of Z. */
    double density(double z);

    /** The z at which the cdf is p, searched from {@code start}. Tails are matched on the log scale. */
    default double quantile(double p, double start) {
        boolean lower = p < 0.5;
        double wanted = lower ? p : 1 - p;
        return Newton.root(
                z -> {
                    double tail = Math.max(0, lower ? cdf(z) : 1 - cdf(z));
                    double error = Math.log(tail / wanted);
                    return new Newton.Tangent(lower ? error : -error, density(z) / tail);
                },
                start,
                2 * spread(),
                Double.MAX_VALUE,
                1e-4);
    }

    /** The values of θ between two quantiles. */
    default Limits between(double lowerP, double upperP) {
        double one = parameter(quantile(lowerP, centre()));
        double other = parameter(quantile(upperP, centre()));
        return new Limits(Math.min(one, other), Math.max(one, other));
    }
}
