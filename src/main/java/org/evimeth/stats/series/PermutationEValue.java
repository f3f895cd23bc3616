package org.evimeth.stats.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evimeth.stats.LogGamma;
import org.evimeth.stats.LogMath;

/**
 * The e-value of methods (23): exp(λS) over its mean across all relabellings, where S sums the treated samples' scores.
 * If the samples of each stratum are exchangeable and the scores are computed without the labels, its null mean is
 * at most 1, whatever the noise. It is averaged over several λ of both signs.
 *
 * <p>An instance is a workspace for one thread.
 */
public final class PermutationEValue {
    /**
     * λ times the null standard deviation of S. The first suits a modest shift in a large study, and the last puts
     * nearly all on the few relabellings that separate a small one completely.
     */
    private static final double[] TILTS = {3, 5, 9, 16};

    /** Where relabellings are fewer than this, only nearly complete separation can be called, and λ is larger. */
    private static final double FEW = 100_000;

    private static final double[] TILTS_IF_FEW = {8, 16, 32};

    private final double[] tilts;
    private final int[][] strata;

    /** By sample, 1 or 0. */
    private final int[] treated;

    private final SubsetProducts products;
    private final double[] rising;
    private final double[] falling;
    private final double[] centred;
    private final int[] present;
    private final int[] chosen;
    private double sum;
    private double variance;

    /** Takes the samples of each stratum, and for every sample whether it is treated. */
    public PermutationEValue(int[][] strata, boolean[] treated) {
        this.strata = strata;
        this.treated = IntStream.range(0, treated.length)
                .map(sample -> treated[sample] ? 1 : 0)
                .toArray();
        products = new SubsetProducts(treated.length);
        rising = new double[treated.length];
        falling = new double[treated.length];
        centred = new double[treated.length];
        present = new int[strata.length];
        chosen = new int[strata.length];
        tilts = relabellings() < FEW ? TILTS_IF_FEW : TILTS;
    }

    /** The number of relabellings. It may be infinite as a double. */
    public double relabellings() {
        double log = 0;
        for (int[] stratum : strata) {
            int k = Arrays.stream(stratum).map(sample -> treated[sample]).sum();
            log += LogGamma.factorial(stratum.length) - LogGamma.factorial(k) - LogGamma.factorial(stratum.length - k);
        }
        return Math.rint(Math.exp(log));
    }

    /**
     * Takes each sample's score, or NaN where it has none. Labels are then exchanged only among those that have one.
     *
     * @return S in null standard deviations; 0 if no relabelling changes it
     */
    public double set(double[] scores) {
        sum = 0;
        variance = 0;
        int filled = 0;
        for (int s = 0; s < strata.length; s++) {
            int first = filled;
            double total = 0;
            double ofTreated = 0;
            int k = 0;
            for (int sample : strata[s]) {
                if (!Double.isNaN(scores[sample])) {
                    centred[filled++] = scores[sample];
                    total += scores[sample];
                    ofTreated += treated[sample] * scores[sample];
                    k += treated[sample];
                }
            }
            int n = filled - first;
            present[s] = n;
            chosen[s] = k;
            double centre = total / n;
            double squares = 0;
            for (int i = first; i < filled; i++) {
                centred[i] -= centre;
                squares += centred[i] * centred[i];
            }
            variance += n < 2 ? 0 : squares * chosen[s] * (n - chosen[s]) / (n * (n - 1.0));
            sum += n == 0 ? 0 : ofTreated - chosen[s] * total / n;
        }
        return isTestable() ? sum / Math.sqrt(variance) : 0;
    }

    /** Whether any relabelling changes S. */
    public boolean isTestable() {
        return variance > 1e-12;
    }

    /** The log e-value of the scores that were {@link #set}. */
    public double logE() {
        return logE(Double.NEGATIVE_INFINITY);
    }

    /**
     * The same, but without the larger λ where the first gives no evidence. The log of a term is concave in λ and 0 at
     * 0, so theirs are then smaller still, and the whole e-value is under 1.
     */
    public double quickLogE() {
        return logE(0);
    }

    private double logE(double leastFirst) {
        if (!isTestable()) {
            return 0;
        }
        double first = logTerms(tilts[0]);
        double log = first;
        for (int tilt = 1; first > leastFirst && tilt < tilts.length; tilt++) {
            log = LogMath.add(log, logTerms(tilts[tilt]));
        }
        return log - Math.log(2.0 * tilts.length);
    }

    /** The log of the sum of a tilt's two terms, one for each sign. */
    private double logTerms(double tilt) {
        double lambda = tilt / Math.sqrt(variance);
        double up = lambda * sum;
        double down = -up;
        int first = 0;
        for (int s = 0; s < strata.length; s++) {
            int n = present[s];
            for (int i = first; i < first + n; i++) {
                rising[i] = Math.exp(lambda * centred[i]);
                falling[i] = 1 / rising[i];
            }
            // The centred scores sum to 0, so the smaller side gives the same with the opposite sign.
            int k = Math.min(chosen[s], n - chosen[s]);
            up -= products.logMean(k == chosen[s] ? rising : falling, first, n, k);
            down -= products.logMean(k == chosen[s] ? falling : rising, first, n, k);
            first += n;
        }
        return LogMath.add(up, down);
    }
}
