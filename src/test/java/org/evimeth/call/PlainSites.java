package org.evimeth.call;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** The neighbours' weights and the thresholds on sites, written plainly from docs/methods.md. */
final class PlainSites {
    private PlainSites() {}

    /** The thresholds on u, from the loosest. */
    static double[] thresholds() {
        return IntStream.range(0, 16 * 64)
                .mapToDouble(k -> Math.pow(0.5, 1 + k / 16) * (1 - k % 16 / 32.0))
                .toArray();
    }

    /** The strictest threshold that u passes, or infinity. */
    static double rounded(double u) {
        return Arrays.stream(thresholds()).filter(t -> u <= t).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The posterior at one step of a chain that restarts from its prior.
     *
     * @param keep the chance of no restart before each step
     */
    static double[] posterior(double[] prior, double[] keep, double[][] likelihood, int at, boolean withOwn) {
        double[] left = prior;
        for (int i = 0; i < at; i++) {
            left = carried(normalised(left, likelihood[i]), prior, keep[i + 1]);
        }
        double[] right = prior;
        for (int i = keep.length - 1; i > at; i--) {
            right = carried(normalised(right, likelihood[i]), prior, keep[i]);
        }
        double[] both = normalised(
                left,
                new ArrayRealVector(right).ebeDivide(new ArrayRealVector(prior)).toArray());
        return withOwn ? normalised(both, likelihood[at]) : both;
    }

    private static double[] carried(double[] belief, double[] prior, double keep) {
        return new ArrayRealVector(belief)
                .combine(keep, 1 - keep, new ArrayRealVector(prior))
                .toArray();
    }

    private static double[] normalised(double[] a, double[] b) {
        RealVector product = new ArrayRealVector(a).ebeMultiply(new ArrayRealVector(b));
        return product.mapDivide(product.getL1Norm()).toArray();
    }

    /** Equation (4). By site, the posterior of 0 and then of plus and minus each effect. */
    static double[][] neighbours(double[] effects, int[] position, double[] z, double[] precision, double[] tempering) {
        double[] prior = new double[1 + 2 * effects.length];
        Arrays.setAll(prior, state -> state == 0 ? 0.98 : 0.01 / effects.length);
        double[][] posteriors = new double[position.length][];
        int from = 0;
        while (from < position.length) {
            int to = endOfStretch(position, from);
            double[] keep = new double[to - from];
            double[][] likelihood = new double[to - from][prior.length];
            for (int i = from; i < to; i++) {
                keep[i - from] = i == from ? 0 : Math.exp(-0.04 - (position[i] - position[i - 1]) / 4000.0);
                for (int state = 0; state < prior.length; state++) {
                    double mean = state == 0 ? 0 : (state % 2 == 1 ? 1 : -1) * effects[(state - 1) / 2] * precision[i];
                    likelihood[i - from][state] =
                            0.05 + 0.95 * Math.exp(Math.min(6, tempering[i] * (mean * z[i] - mean * mean / 2)));
                }
            }
            for (int i = from; i < to; i++) {
                posteriors[i] = posterior(prior, keep, likelihood, i - from, false);
            }
            from = to;
        }
        return posteriors;
    }

    private static int endOfStretch(int[] position, int from) {
        if (position.length - from <= 96) {
            return position.length;
        }
        int end = from + 48;
        for (int i = end; i < from + 96; i++) {
            end = position[i] - position[i - 1] > position[end] - position[end - 1] ? i : end;
        }
        return end;
    }

    static long passing(List<Double> values, double threshold) {
        return values.stream().filter(u -> u <= threshold).count();
    }
}
