package org.evimeth.stats.fdr;

/** Turns the ranks and likelihood ratios of a whole genome's sites into e-values. */
@FunctionalInterface
public interface SiteCalibration {
    /** The log e-value of a site of this fold, with this {@link Cutoffs#rank} and log likelihood ratio. */
    double logE(int fold, int rank, double logRatio);

    /**
     * By rank plus one, the log of the lowest FDR at which a site would be called if the e-values were aimed at it.
     * It is empty where a proof ties the cut-off to one level; e-BH then gives the q-values.
     */
    default double[] logQByRank() {
        return new double[0];
    }
}
