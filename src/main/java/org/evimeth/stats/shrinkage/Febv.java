package org.evimeth.stats.shrinkage;

import java.util.Arrays;

/**
 * Kwon and Zhao's F-modelling estimator of many variances (F-EBV). With s² ~ σ²χ²ₖ/k and any prior for σ², it is the
 * Bayes rule under the loss (σ²/estimate − 1)², with the empirical distribution in place of the marginal one:
 *
 * <pre>estimate(s²) = (k/2) · Σ wⱼ(sⱼ² − s²) / Σ wⱼ,   wⱼ = (sⱼ²)^(1 − k/2),   over sⱼ² ≥ s²</pre>
 *
 * <p>The sums are kept as logarithms and running means, so that no k or scale overflows, and a fit takes O(n log n).
 * Three rules cover the cases where the formula has too little to average:
 *
 * <ul>
 *   <li>The ten largest variances are left as they are.
 *   <li>A variance that carries over half of its own sum, as a low outlier does, would drag itself towards 0.
 *       It is never lowered, and gets at least the lesser of its estimate as a new observation and the next one up.
 *   <li>Zeros, and values under 1e-20 of the ninth decile, cannot arise under the model. They are left out of the
 *       sums, and get the median estimate of the ten smallest others, or 0 if there are none.
 * </ul>
 *
 * <p>It suits small k. The weights narrow as k grows, and with a thousand variances it is no better than s² itself from
 * about k = 50; {@link Smyth} has no such limit.
 */
public final class Febv {
    private static final int UNSHRUNK = 10;
    private static final double NEGLIGIBLE = 1e-20;

    private final double halfDf;

    /** The variances that are not negligible, ascending. */
    private final double[] sorted;

    /** The weighted mean of sⱼ² − sᵢ² over j ≥ i. */
    private final double[] excess;

    /** The estimate of each sorted variance. */
    private final double[] estimates;

    private final double negligible;
    private final double atZero;

    private Febv(double[] variances, double df) {
        halfDf = df / 2;
        double[] all = variances.clone();
        Arrays.sort(all);
        negligible = all.length == 0 ? 0 : NEGLIGIBLE * all[(int) (0.9 * (all.length - 1))];
        sorted = Arrays.stream(all).filter(variance -> variance > negligible).toArray();
        excess = new double[sorted.length];
        estimates = new double[sorted.length];
        accumulate();
        double[] lowest = Arrays.stream(estimates).limit(UNSHRUNK).sorted().toArray();
        atZero = lowest.length == 0 ? 0 : lowest[lowest.length / 2];
    }

    /**
     * Learns from sample variances that each have {@code df} degrees of freedom.
     *
     * @throws IllegalArgumentException if a variance is negative or not finite, or df is not positive
     */
    public static Febv fit(double[] variances, double df) {
        Checks.statistics(variances, df);
        return new Febv(variances, df);
    }

    /** The estimate for each of the variances, in their order. */
    public static double[] estimate(double[] variances, double df) {
        Febv fit = fit(variances, df);
        return Arrays.stream(variances).map(fit::estimate).toArray();
    }

    /** The estimate for one of the fitted variances, or for a new one with the same degrees of freedom. */
    public double estimate(double variance) {
        if (Checks.statistic(variance) <= negligible) {
            return atZero;
        }
        int found = Arrays.binarySearch(sorted, variance);
        if (found >= 0) {
            return estimates[found];
        }
        int next = -found - 1;
        return next >= sorted.length - UNSHRUNK ? variance : scaled(excess[next] + (sorted[next] - variance));
    }

    /** Works down from the largest variance, a run of equal values at a time. */
    private void accumulate() {
        double logTotal = Double.NEGATIVE_INFINITY;
        for (int end = sorted.length; end > 0; ) {
            double variance = sorted[end - 1];
            int start = end - 1;
            while (start > 0 && sorted[start - 1] == variance) {
                start--;
            }
            double logOwn = Math.log(end - start) + (1 - halfDf) * Math.log(variance);
            double others = 1 / (1 + Math.exp(logOwn - logTotal));
            logTotal = others > 0.5 ? logTotal - Math.log(others) : logOwn - Math.log1p(-others);
            double above = end == sorted.length ? 0 : excess[end] + (sorted[end] - variance);
            double mean = others * above;
            double estimate = scaled(mean);
            if (others < 0.5) {
                double without = end == sorted.length ? 0 : Math.min(scaled(above), estimates[end]);
                estimate = Math.max(variance, Math.max(estimate, without));
            }
            Arrays.fill(excess, start, end, mean);
            Arrays.fill(estimates, start, end, end > sorted.length - UNSHRUNK ? variance : estimate);
            end = start;
        }
    }

    private double scaled(double meanExcess) {
        return Math.min(Double.MAX_VALUE, halfDf * meanExcess);
    }
}
