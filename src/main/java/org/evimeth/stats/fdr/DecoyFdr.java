package org.evimeth.stats.fdr;

import java.util.Arrays;

/**
 * Estimates the FDR from decoys, as in methods (22): results of the same procedure on contrasts that hold noise and no
 * signal.
 */
public final class DecoyFdr {
    /** The least that an unseen decoy counts for, however many decoy contrasts there are. */
    private static final double LEAST_OFFSET = 0.25;

    private DecoyFdr() {}

    /**
     * For each score, the least over thresholds t at or below it of (offset + expected decoys ≥ t) / (scores ≥ t). The
     * offset stands for the next decoy, which was not seen, and fades along the {@link DecoyTail}.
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
        DecoyTail tail = new DecoyTail(sortedDecoys);
        double[] sortedQ = new double[sorted.length];
        double least = 1;
        int weakerDecoys = 0;
        for (int i = 0; i < sorted.length; i++) {
            while (weakerDecoys < decoys.length && sortedDecoys[weakerDecoys] < sorted[i]) {
                weakerDecoys++;
            }
            if (sorted[i] > Double.NEGATIVE_INFINITY && (i == 0 || sorted[i] > sorted[i - 1])) {
                double offset = Math.max(LEAST_OFFSET, perDecoy) * tail.beyond(sorted[i]);
                least = Math.min(least, (offset + perDecoy * (decoys.length - weakerDecoys)) / (sorted.length - i));
            }
            sortedQ[i] = Math.log(least);
        }
        double[] logQ = new double[scores.length];
        Arrays.setAll(logQ, i -> sortedQ[Arrays.binarySearch(sorted, scores[i])]);
        return logQ;
    }
}
