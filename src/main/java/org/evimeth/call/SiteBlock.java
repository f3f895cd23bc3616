package org.evimeth.call;

import java.util.List;

/**
 * The decided results of consecutive tested sites on one contig, as columns. Blocks are cut in the same places whatever
 * the threads or shards; one holds from 1 to {@link #MAX_SIZE} sites. Every array has at least {@code size} entries.
 * Logs are natural, and may be far below the log of the smallest double.
 *
 * @param contig the index into the study's contigs
 * @param size the number of sites
 * @param position 0-based, ascending; a site is one base wide
 * @param strand a {@link org.evimeth.genome.Strand} code
 * @param control the control group's pooled reads
 * @param treatment the treatment group's pooled reads
 * @param delta treatment minus control, as a fraction
 * @param chosen the default model's log e-value, and the q-value that decides the call
 * @param baselines each of the list {@code SiteStatistics.BASELINES}
 * @param called whether the site is a DMC
 * @param estimates what is worked out for DMCs alone
 * @param groups in an omnibus test, the reads of each tested group; else empty
 */
public record SiteBlock(
        int contig,
        int size,
        int[] position,
        byte[] strand,
        Reads control,
        Reads treatment,
        double[] delta,
        Test chosen,
        List<Test> baselines,
        boolean[] called,
        CallEstimates estimates,
        Adjusted adjusted,
        List<Reads> groups) {

    /** The most sites in one block. */
    public static final int MAX_SIZE = 1 << 16;

    /** One group's counts, summed over its samples. The depth is at least 1. */
    public record Reads(int[] methylated, int[] depth) {}

    /** The effect that was tested, and its confidence limits; NaN where there is none. */
    public record Adjusted(double[] delta, double[] low, double[] high) {}

    /** The signed difference that colours and plots show: the adjusted one, or else the pooled one. */
    public double change(int site) {
        return Double.isNaN(adjusted.delta[site]) ? delta[site] : adjusted.delta[site];
    }

    /** One test's log statistic (an e-value or a p-value) and its log q-value. */
    public record Test(double[] logStatistic, double[] logQ) {}

    /**
     * Confidence limits of each group's level, and the effect size of an omnibus call. Entries are read only at called
     * sites, and {@code effect} only in an omnibus run.
     */
    public record CallEstimates(
            double[] controlLow,
            double[] controlHigh,
            double[] treatmentLow,
            double[] treatmentHigh,
            double[] effect) {}
}
