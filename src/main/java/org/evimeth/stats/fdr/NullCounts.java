package org.evimeth.stats.fdr;

/** What one block adds to the {@link Cutoffs} about its null sites. Each array is by {@link Cutoffs#rank}. */
public final class NullCounts {
    /** The null probabilities of all the sites, or the mean count of a decoy's sites. */
    public final double[] mass = new double[Cutoffs.RANKS];

    /** Its sum from the best rank down is the sites that pass only if their sign is reversed, less a decoy's mean. */
    public final double[] reversed = new double[Cutoffs.RANKS];

    /** The best site of each stretch of every decoy. */
    public final double[] peaks = new double[Cutoffs.RANKS];

    /** The sum of the weights of the sites that the arrays do not account for. */
    public double weights;
}
