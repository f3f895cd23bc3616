package org.evimeth.call.evidence.permutation;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Draws;

/**
 * Discards reads at random until the libraries are about equally deep. The levels of a shallow library are skewed, so
 * its ranks differ even where its methylation does not. Nothing here sees a label.
 *
 * @param kept by unit, the share of its reads that stays
 */
record Thinning(double[] kept) {
    /** A library with less than this share of the lower quartile's reads has failed, and sets no depth for the rest. */
    private static final double FAILED = 0.5;

    /** Libraries within this ratio of the target are alike already. */
    private static final double ALIKE = 1.5;

    /** Thins towards the shallowest sound library, among the units that are in some stratum. */
    static Thinning of(List<SiteTable> tracts, int[][] strata, int units) {
        double[] reads = new double[units];
        for (SiteTable tract : tracts) {
            Arrays.setAll(reads, unit -> reads[unit] + (double) tract.reads(unit));
        }
        double[] sorted = Arrays.stream(strata)
                .flatMapToInt(Arrays::stream)
                .mapToDouble(unit -> reads[unit])
                .sorted()
                .toArray();
        double least = FAILED * sorted[(sorted.length - 1) / 4];
        double target = ALIKE
                * Arrays.stream(sorted).filter(own -> own >= least).findFirst().orElseThrow();
        return new Thinning(Arrays.stream(reads)
                .map(own -> own > target && target > 0 ? target / own : 1)
                .toArray());
    }

    /** A thinned copy. A site's draws depend on its position alone, so every block and shard thins it alike. */
    SiteTable apply(SiteTable sites) {
        SiteTable thinned = sites.slice(0, sites.size());
        for (int site = 0; site < sites.size(); site++) {
            Draws draws = new Draws(sites.positionOnContig(site));
            for (int unit = 0; unit < kept.length; unit++) {
                if (kept[unit] < 1) {
                    int methylated = sites.methylated(unit)[site];
                    int stays = (int) draws.binomial(methylated, kept[unit]);
                    thinned.methylated(unit)[site] = stays;
                    thinned.depth(unit)[site] =
                            stays + (int) draws.binomial((long) sites.depth(unit)[site] - methylated, kept[unit]);
                }
            }
        }
        return thinned;
    }
}
