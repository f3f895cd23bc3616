package org.evimeth.call.evidence;

import org.evimeth.stats.fdr.Cutoffs;

/** What the evidence model says of a block's sites. Arrays count from the block's first site. */
public final class SiteScores {
    /** See {@link Cutoffs#rank}. */
    public final int[] rank;

    /** The log likelihood ratio, times its weight where it has one. */
    public final double[] logRatio;

    /** The log p-value; empty unless it was asked for. */
    public final double[] logP;

    /** By rank, the null probabilities of all the sites, or the count of a decoy's sites. */
    public final double[] nullMass = new double[Cutoffs.RANKS];

    /** The sum of the sites' weights. */
    public double weights;

    /** By contrast and site of the whole table: a signed deviate that is 0 on average where nothing differs. */
    public double[][] support = {};

    /** Empty scores of this many sites. */
    public SiteScores(int size, boolean wantP) {
        rank = new int[size];
        logRatio = new double[size];
        logP = new double[wantP ? size : 0];
    }
}
