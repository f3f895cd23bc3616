package org.evimeth.stats.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evimeth.stats.LogGamma;

/**
 * The mean product of k out of N positive factors, over all such subsets: eₖ / C(N, k) in methods (23).
 *
 * <p>For a small k it comes from the usual recurrence, in Nk steps. Otherwise it is the bound of methods (23a), which
 * takes a few passes over the factors. That is never below the mean, and above it by under one part in 10,000.
 *
 * <p>An instance is a workspace for one thread.
 */
final class SubsetProducts {
    private static final int MOST_BY_RECURRENCE = 10;
    private static final int MOST_ROUNDS = 100;

    /** Half the modulus M, in standard deviations of the count K. */
    private static final double REACH = 2.5;

    /** A term of the Fourier sum that is known to be under exp(−this) is counted as that much. */
    private static final double NEGLIGIBLE = 18;

    private final double[] means = new double[MOST_BY_RECURRENCE + 1];
    private final double[] chance;

    /** By half the modulus, once they have been needed. */
    private final Map<Integer, Roots> roots = new HashMap<>();

    private double expected;
    private double variance;
    private double logTotal;

    /** The M-th roots of unity. */
    private record Roots(double[] cos, double[] sin) {
        static Roots of(int half) {
            int modulus = 2 * half + 1;
            Roots roots = new Roots(new double[modulus], new double[modulus]);
            Arrays.setAll(roots.cos, j -> StrictMath.cos(2 * Math.PI * j / modulus));
            Arrays.setAll(roots.sin, j -> StrictMath.sin(2 * Math.PI * j / modulus));
            return roots;
        }
    }

    SubsetProducts(int mostFactors) {
        chance = new double[mostFactors + 1];
    }

    /** The log of the mean for n factors from {@code first} on, and k ≤ n/2. It is infinite if they overflow. */
    double logMean(double[] factors, int first, int n, int k) {
        double log = k <= MOST_BY_RECURRENCE ? byRecurrence(factors, first, n, k) : byFourierSum(factors, first, n, k);
        return Double.isFinite(log) ? log : Double.POSITIVE_INFINITY;
    }

    private double byRecurrence(double[] factors, int first, int n, int k) {
        Arrays.fill(means, 1, k + 1, 0);
        means[0] = 1;
        for (int i = 1; k > 0 && i <= n; i++) {
            double factor = factors[first + i - 1];
            double perSample = 1.0 / i;
            for (int j = Math.min(i, k); j >= Math.max(1, k - (n - i)); j--) {
                means[j] = ((i - j) * means[j] + j * factor * means[j - 1]) * perSample;
            }
        }
        return Math.log(means[k]);
    }

    /** The bound holds for any odds r. Newton's method finds those at which K is about k, where it is tight. */
    private double byFourierSum(double[] factors, int first, int n, int k) {
        double odds = (double) k / (n - k);
        setChances(factors, first, n, odds);
        for (int round = 0; round < MOST_ROUNDS && Math.abs(k - expected) > 0.1 + Math.sqrt(variance) / 4; round++) {
            odds *= Math.exp(Math.max(-2, Math.min(2, (k - expected) / variance)));
            setChances(factors, first, n, odds);
        }
        double logSubsets = LogGamma.factorial(n) - LogGamma.factorial(k) - LogGamma.factorial(n - k);
        return logTotal - k * Math.log(odds) + Math.log(chanceOfRemainder(n, k)) - logSubsets;
    }

    /** Sets each factor's chance rx / (1 + rx), the mean and variance of their count K, and log Π(1 + rx). */
    private void setChances(double[] factors, int first, int n, double odds) {
        double sum = 0;
        double spread = 0;
        double product = 1;
        logTotal = 0;
        for (int i = 0; i < n; i++) {
            double own = odds * factors[first + i];
            double left = 1 / (1 + own);
            chance[i] = own * left;
            sum += own * left;
            spread += own * left * left;
            product *= 1 + own;
            if (product > 1e100) {
                logTotal += Math.log(product);
                product = 1;
            }
        }
        chance[n] = 0;
        expected = sum;
        variance = spread;
        logTotal += Math.log(product);
    }

    /** At least P(K ≡ k mod M). The characteristic function at θ is at most exp(−Var K · (1 − cos θ)) in size. */
    private double chanceOfRemainder(int n, int k) {
        int half = 3 + (int) (REACH * Math.sqrt(variance));
        int modulus = 2 * half + 1;
        Roots unity = roots.computeIfAbsent(half, Roots::of);
        double sum = 1;
        int j = 1;
        for (; j <= half && variance * (1 - unity.cos[j]) < NEGLIGIBLE; j++) {
            int turn = (int) ((long) j * k % modulus);
            sum += 2 * term(n, unity.cos[j] - 1, unity.sin[j], unity.cos[turn], -unity.sin[turn]);
        }
        return (sum + 2 * (half + 1 - j) * Math.exp(-NEGLIGIBLE)) / modulus;
    }

    /** The real part of (re + i·im) Π(1 + pw) over the chances p, with w = x + i·y. */
    private double term(int n, double x, double y, double re, double im) {
        double squareRe = x * x - y * y;
        double squareIm = 2 * x * y;
        double productRe = re;
        double productIm = im;
        // Two factors at a time: 1 + (p + q) w + pq w².
        for (int i = 0; i < n; i += 2) {
            double sum = chance[i] + chance[i + 1];
            double both = chance[i] * chance[i + 1];
            double a = 1 + sum * x + both * squareRe;
            double b = sum * y + both * squareIm;
            double next = productRe * a - productIm * b;
            productIm = productRe * b + productIm * a;
            productRe = next;
        }
        return productRe;
    }
}
