package org.evimeth.call.sites;

import java.util.List;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.SiteValues;
import org.evimeth.call.data.ContigSpans;

/**
 * A block's sites as the scan leaves them: everything that can be known without the rest of the genome.
 *
 * @param eligible whether the effect is large enough for a call
 * @param rank see {@link org.evimeth.stats.fdr.Cutoffs#rank}
 * @param df the degrees of freedom of the effect's error
 * @param statistics the logs of each of {@link SiteStatistics#computed}
 * @param groups the reads of each set whose level the tables list
 */
public record ScannedSites(
        ContigSpans contigs,
        int[] position,
        byte[] strand,
        Reads control,
        Reads treatment,
        boolean[] eligible,
        int[] rank,
        int[] df,
        SiteValues values,
        List<double[]> statistics,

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

    /** The level of each of the {@link #groups} at one site. */
    double[] listedLevels(int site) {
        return groups.stream()
                .mapToDouble(reads -> (double) reads.methylated()[site] / reads.depth()[site])
                .toArray();
    }
}
