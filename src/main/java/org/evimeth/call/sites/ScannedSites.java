package org.evimeth.call.sites;

import java.util.List;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.evidence.SiteEffects;

/**
 * A block's sites as the scan leaves them: everything that can be known without the rest of the genome.
 *
 * @param eligible whether the effect is large enough for a call
 * @param rank see {@link org.evimeth.stats.fdr.Cutoffs#rank}
 * @param logRatio the evidence model's log likelihood ratio, times its weight where it has one
 * @param logP the evidence model's log p-value; empty unless the settings need it
 * @param statistics the logs of each of {@link SiteStatistics#computed}
 * @param groups in an omnibus test, the reads of each tested group; else empty
 */
public record ScannedSites(
        int[] position,
        byte[] strand,
        Reads control,
        Reads treatment,
        boolean[] eligible,
        int[] rank,
        double[] logRatio,
        double[] logP,
        List<double[]> statistics,
        SiteEffects effects,
        List<Reads> groups) {
    /** The number of sites. */
    public int size() {
        return position.length;
    }

    /** Treatment minus control at one site. */
    public double delta(int site) {
        return (double) treatment.methylated()[site] / treatment.depth()[site]
                - (double) control.methylated()[site] / control.depth()[site];
    }
}
