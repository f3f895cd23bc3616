package org.evimeth.stats.fseb;

import org.apache.commons.math3.special.Beta;

/** The limits of the beta–binomial FSEB set, by Halley's method on the logit scale, where the problem is convex. */
final class BinomialSet {
    /** Convergence is cubic, so a step this small leaves an error near its cube. */
    private static final double LAST_STEP = 2e-5;

    private static final int MAX_STEPS = 100;

    /** Up to so many trials, a product is faster than two beta functions. */
    private static final int MOST_MULTIPLIED = 200;

    /** With a and b between this and its inverse, so many factors stay in the range of a double. */
    private static final double LARGEST_PRIOR = 1e9;

    private static final int FACTORS_IN_A_PRODUCT = 24;

    /** Above this, log(1 − share) loses no digit that matters, and is much the faster. */
    private static final double SMALL_SHARE = 1e-2;

    private BinomialSet() {}

    static Limits of(double successes, double trials, double a, double b, double logAlpha) {
        double failures = trials - successes;
        double threshold = logMarginal(successes, failures, a, b) + logAlpha;
        if (successes == 0) {
            return new Limits(0, trials == 0 ? 1 : Math.max(0, -Math.expm1(threshold / trials)));
        }
        if (failures == 0) {
            return new Limits(Math.min(1, Math.exp(threshold / trials)), 1);
        }
        // Work with the rarer outcome, whose share keeps its digits.
        double rare = Math.min(successes, failures);
        double share = rare / trials;
        double peak = rare * Math.log(share)
                + (trials - rare) * (share < SMALL_SHARE ? Math.log1p(-share) : Math.log(1 - share));
        double drop = Math.max(peak - threshold, 1e-12);
        double normal = Math.sqrt(2 * drop / (rare * (1 - share)));
        double odds = rare / (trials - rare);
        double low = odds * oddsRatio(share, drop / trials, -normal);
        double high = odds * oddsRatio(share, drop / trials, Math.log(1 + normal + normal * normal / 2));
        return successes <= failures
                ? new Limits(1 / (1 + 1 / low), 1 / (1 + 1 / high))
                : new Limits(1 / (1 + high), 1 / (1 + low));
    }

    /** log(B(a + x, b + y) / B(a, b)), which is the log of a(a + 1)… b(b + 1)… over (a + b)(a + b + 1)…. */
    private static double logMarginal(double x, double y, double a, double b) {
        if (x + y > MOST_MULTIPLIED || Math.max(a, b) > LARGEST_PRIOR || Math.min(a, b) < 1 / LARGEST_PRIOR) {
            return Beta.logBeta(a + x, b + y) - Beta.logBeta(a, b);
        }
        return logRisingRatio(a, a + b, (int) x) + logRisingRatio(b, a + b + x, (int) y);
    }

    private static double logRisingRatio(double above, double below, int factors) {
        double log = 0;
        for (int from = 0; from < factors; from += FACTORS_IN_A_PRODUCT) {
            double numerator = 1;
            double denominator = 1;
            for (int i = from; i < Math.min(factors, from + FACTORS_IN_A_PRODUCT); i++) {
                numerator *= above + i;
                denominator *= below + i;
            }
            log += Math.log(numerator / denominator);
        }
        return log;
    }

    /** Solves log(1 − p + p·eˢ) − p·s = drop, the fall in log-likelihood per trial, on the side of {@code start}. */
    private static double oddsRatio(double p, double drop, double start) {
        double s = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            double decay = Math.exp(-Math.abs(s));
            double success = s > 0 ? p : p * decay;
            double sum = success + (s > 0 ? (1 - p) * decay : 1 - p);
            double level = success / sum;
            double newton = (Math.max(s, 0) + Math.log(sum) - p * s - drop) / (level - p);
            double bend = newton * level * (1 - level) / (2 * (level - p));
            // Far from the root the curvature misleads, and Newton's step is safe.
            double step = Math.abs(bend) < 0.5 ? newton / (1 - bend) : newton;
            if (!Double.isFinite(step) || (s - step) * start <= 0) {
                break;
            }
            s -= step;
            if (Math.abs(step) < LAST_STEP * Math.min(1, Math.abs(s))) {
                break;
            }
        }
        return Math.exp(s);
    }
}
