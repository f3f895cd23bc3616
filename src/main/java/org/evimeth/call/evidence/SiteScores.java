package org.evimeth.call.evidence;

import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.NullCounts;
import org.jspecify.annotations.Nullable;

/** What the evidence model says of a block's sites. Arrays count from the block's first site. */
public final class SiteScores {
    /** See {@link Cutoffs#rank}. */
    public final int[] rank;

    /** The log likelihood ratio, times its weight where it has one. */
    public final double[] logRatio;

    /** The log p-value; empty unless it was asked for. */
    public final double[] logP;

    /** What bounds the number of null sites that pass each cut-off. */
    public final NullCounts nulls = new NullCounts();

    /** For the search for regions. */
    public final SiteEstimates estimates;

    /** The tested coefficient of the standardised level, if the model estimates one; else null. */
    public @Nullable SiteEffects coefficients;

    /** Empty scores of this many sites. */
    public SiteScores(int size, boolean wantP, SiteEstimates estimates) {
        this.estimates = estimates;
        rank = new int[size];
        logRatio = new double[size];
        logP = new double[wantP ? size : 0];
    }
}
