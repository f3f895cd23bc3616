package org.evimeth.stats.series;

import java.util.Arrays;
import org.evimeth.stats.LogGamma;
import org.evimeth.stats.LogMath;

/**
 * The e-value of methods (23): exp(λS) over its mean across all relabellings, where S sums the treated samples' scores.
 * If the samples of each stratum are exchangeable and the scores are computed without the labels, its null mean is
 * exactly 1, whatever the noise. It is averaged over several λ of both signs.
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
    private final boolean[] treated;
    private final double[] means;
    private final double[] centred;
    private final int[] present;
    private final int[] chosen;
    private double sum;
    private double variance;

    /** Takes the samples of each stratum, and for every sample whether it is treated. */
    public PermutationEValue(int[][] strata, boolean[] treated) {
        this.strata = strata;
        this.treated = treated;
        means = new double[treated.length + 1];
        centred = new double[treated.length];
        present = new int[strata.length];
        chosen = new int[strata.length];
        tilts = relabellings() < FEW ? TILTS_IF_FEW : TILTS;
    }

    /** The number of relabellings. It may be infinite as a double. */
    public double relabellings() {
        double log = 0;
        for (int[] stratum : strata) {
            int k = (int)
                    Arrays.stream(stratum).filter(sample -> treated[sample]).count();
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
            chosen[s] = 0;
            for (int sample : strata[s]) {
                if (!Double.isNaN(scores[sample])) {
                    centred[filled++] = scores[sample];
                    total += scores[sample];
                    ofTreated += treated[sample] ? scores[sample] : 0;
                    chosen[s] += treated[sample] ? 1 : 0;
                }
            }
            int n = filled - first;
            present[s] = n;
            for (int i = first; i < filled; i++) {
                centred[i] -= total / n;
                variance += n == 1 ? 0 : centred[i] * centred[i] * chosen[s] * (n - chosen[s]) / (n * (n - 1.0));
            }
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
        if (!isTestable()) {
            return 0;
        }
        double log = Double.NEGATIVE_INFINITY;
        for (double tilt : tilts) {
            double lambda = tilt / Math.sqrt(variance);
            log = LogMath.add(log, LogMath.add(lambda * sum - logMean(lambda), -lambda * sum - logMean(-lambda)));
        }
        return log - Math.log(2.0 * tilts.length);
    }

    /** The log of the mean of exp(λS): in each stratum, an elementary symmetric polynomial over its number of terms. */
    private double logMean(double lambda) {
        double log = 0;
        int first = 0;
        for (int s = 0; s < strata.length; s++) {
            // The centred scores sum to 0, so the smaller side gives the same with the opposite sign.
            int k = Math.min(chosen[s], present[s] - chosen[s]);
            double signed = k == chosen[s] ? lambda : -lambda;
            Arrays.fill(means, 0, k + 1, 0);
            means[0] = 1;
            for (int i = 1; k > 0 && i <= present[s]; i++) {
                double factor = Math.exp(signed * centred[first + i - 1]);
                double perSample = 1.0 / i;
                for (int j = Math.min(i, k); j >= Math.max(1, k - (present[s] - i)); j--) {
                    means[j] = ((i - j) * means[j] + j * factor * means[j - 1]) * perSample;
                }
            }
            log += Math.log(means[k]);
            first += present[s];
        }
        return log;
    }
}
