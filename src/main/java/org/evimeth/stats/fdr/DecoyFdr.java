package org.evimeth.stats.fdr;

import java.util.Arrays;

/** Estimates the FDR from decoys: results of the same procedure on contrasts that hold noise and no signal. */
public final class DecoyFdr {
    private DecoyFdr() {}

    /**
     * For each score, the least over thresholds t at or below it of (1 + expected decoys ≥ t) / (scores ≥ t).
     *
     * @param scores higher is stronger; negative infinity is never called
     * @param perDecoy how many false results one decoy result stands for
     * @return the logs of the q-values
     */
    public static double[] logQValues(double[] scores, double[] decoys, double perDecoy) {
        double[] sorted = scores.clone();
        double[] sortedDecoys = decoys.clone();
        Arrays.sort(sorted);
        Arrays.sort(sortedDecoys);
        double[] sortedQ = new double[sorted.length];
        double least = 1;
        int weakerDecoys = 0;
        for (int i = 0; i < sorted.length; i++) {
            while (weakerDecoys < decoys.length && sortedDecoys[weakerDecoys] < sorted[i]) {
                weakerDecoys++;
            }
            if (sorted[i] > Double.NEGATIVE_INFINITY && (i == 0 || sorted[i] > sorted[i - 1])) {
                least = Math.min(least, (1 + perDecoy * (decoys.length - weakerDecoys)) / (sorted.length - i));
            }
            sortedQ[i] = Math.log(least);
        }
        double[] logQ = new double[scores.length];
        Arrays.setAll(logQ, i -> sortedQ[Arrays.binarySearch(sorted, scores[i])]);
        return logQ;
    }
}
