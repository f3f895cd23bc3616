package org.evimeth.stats.fseb;

import org.apache.commons.math3.special.Beta;

/** The limits of the beta–binomial FSEB set, by Newton's method on the logit scale, where the problem is convex. */
final class BinomialSet {
    /** Convergence is quadratic, so a step this small leaves an error near its square. */
    private static final double LAST_STEP = 1e-6;

    private static final int MAX_STEPS = 100;

    private BinomialSet() {}

    static Limits of(double successes, double trials, double a, double b, double logAlpha) {
        double failures = trials - successes;
        double threshold = Beta.logBeta(a + successes, b + failures) - Beta.logBeta(a, b) + logAlpha;
        if (successes == 0) {
            return new Limits(0, trials == 0 ? 1 : Math.max(0, -Math.expm1(threshold / trials)));
        }
        if (failures == 0) {
            return new Limits(Math.min(1, Math.exp(threshold / trials)), 1);
        }
        // Work with the rarer outcome, whose share keeps its digits.
        double rare = Math.min(successes, failures);
        double share = rare / trials;
        double peak = rare * Math.log(share) + (trials - rare) * Math.log1p(-share);
        double drop = Math.max(peak - threshold, 1e-12);
        double normal = Math.sqrt(2 * drop / (rare * (1 - share)));
        double odds = rare / (trials - rare);
        double low = odds * oddsRatio(share, drop / trials, -normal);
        double high = odds * oddsRatio(share, drop / trials, Math.log(1 + normal + normal * normal / 2));
        return successes <= failures
                ? new Limits(1 / (1 + 1 / low), 1 / (1 + 1 / high))
                : new Limits(1 / (1 + high), 1 / (1 + low));
    }

    /** Solves log(1 − p + p·eˢ) − p·s = drop, the fall in log-likelihood per trial, on the side of {@code start}. */
    private static double oddsRatio(double p, double drop, double start) {
        double s = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            double decay = Math.exp(-Math.abs(s));
            double success = s > 0 ? p : p * decay;
            double sum = success + (s > 0 ? (1 - p) * decay : 1 - p);
            double step = (Math.max(s, 0) + Math.log(sum) - p * s - drop) / (success / sum - p);
            if (!Double.isFinite(step) || (s - step) * start <= 0) {
                break;
            }
            s -= step;
            if (Math.abs(step) < LAST_STEP) {
                break;
            }
        }
        return Math.exp(s);
    }
}
