package org.evimeth.call.sites;

import org.evimeth.stats.fdr.Cutoffs;

/** What the default model says of a block's sites. Arrays count from the block's first site. */
final class SiteScores {
    final int[] rank;
    final double[] logRatio;
    final double[] logP;
    final double[] nullMass = new double[Cutoffs.RANKS];
    double weights;

    /** By contrast and site of the whole table: a signed deviate that is 0 on average where nothing differs. */
    double[][] support = {};

    SiteScores(int size) {
        rank = new int[size];
        logRatio = new double[size];
        logP = new double[size];
    }
}
