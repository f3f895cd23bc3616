package org.evimeth.call;

import java.util.Arrays;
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
 * @param chosen the default model's log e-value, and the q-value that decides the call
 * @param baselines each of the list {@code SiteStatistics.BASELINES}
 * @param called whether the site is a DMC
 * @param groups the reads of each set whose level the tables list
 */
public record SiteBlock(
        int contig,
        int size,
        int[] position,
        byte[] strand,
        Reads control,
        Reads treatment,
        Test chosen,
        List<Test> baselines,
        boolean[] called,
        SiteValues values,
        List<Reads> groups) {
    /** The most sites in one block. */
    public static final int MAX_SIZE = 1 << 16;

    /** One group's counts, summed over its samples. The depth is at least 1. */
    public record Reads(int[] methylated, int[] depth) {
        /** A copy of some of the sites. */
        public Reads slice(int from, int to) {
            return new Reads(Arrays.copyOfRange(methylated, from, to), Arrays.copyOfRange(depth, from, to));
        }
    }

    /** One test's log statistic (an e-value or a p-value) and its log q-value. */
    public record Test(double[] logStatistic, double[] logQ) {
        private Test slice(int from, int to) {
            return new Test(Arrays.copyOfRange(logStatistic, from, to), Arrays.copyOfRange(logQ, from, to));
        }
    }

    /** One of the columns. */
    public double[] get(SiteValue value) {
        return values.get(value);
    }

    /** A copy of some of the sites, which lie on this contig. */
    public SiteBlock slice(int onContig, int from, int to) {
        return new SiteBlock(
                onContig,
                to - from,
                Arrays.copyOfRange(position, from, to),
                Arrays.copyOfRange(strand, from, to),
                control.slice(from, to),
                treatment.slice(from, to),
                chosen.slice(from, to),
                baselines.stream().map(test -> test.slice(from, to)).toList(),
                Arrays.copyOfRange(called, from, to),
                values.slice(from, to),
                groups.stream().map(reads -> reads.slice(from, to)).toList());
    }
}
