package org.evimeth.stats.fdr;

import java.util.Arrays;

/**
 * How many decoys would score above the best that were seen: methods (16). The excesses of the best few are taken to be
 * exponential, with a mean that they themselves estimate. So the tail is as light as a likelihood ratio's where the
 * decoys are tame, and heavy where some are far out, as genotypes make them.
 */
final class DecoyTail {
    /** How many of the best decoys are used. */
    static final int BEST = 8;

    /** The prior is worth this many excesses of 1, which is their mean if the score is a valid log likelihood ratio. */
    private static final int PRIOR = 4;

    /** The tail rests on few decoys, and alone decides whether a study with no differences gets a call. */
    private static final double CAUTION = 4;

    private final int count;
    private final double threshold;
    private final double excess;

    /** Takes the decoys' scores in ascending order; only the last {@code BEST + 1} matter. */
    DecoyTail(double[] sorted) {
        // A score under 0 is no evidence, however far under it lies.
        long positive = Arrays.stream(sorted).filter(score -> score > 0).count();
        int above = (int) Math.min(positive, Math.max(0, Math.min(BEST, sorted.length - 1)));
        threshold = sorted.length == 0 ? 0 : Math.max(0, sorted[sorted.length - 1 - above]);
        count = Math.max(1, above);
        excess = Arrays.stream(sorted, sorted.length - above, sorted.length)
                .map(score -> score - threshold)
                .sum();
    }

    /** The expected number of decoys above a score, or 1 if that is less. */
    double beyond(double score) {
        return Math.min(
                1, CAUTION * count * Math.pow(1 + Math.max(0, score - threshold) / (excess + PRIOR), -(count + PRIOR)));
    }
}
