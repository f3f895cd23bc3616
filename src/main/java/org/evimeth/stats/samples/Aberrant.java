package org.evimeth.stats.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A sample that differs from the rest all over the genome.
 *
 * @param share that of its tiles which are far from the others'
 * @param foreign whether that is beyond the tail of any one tissue, as with another tissue or a failed conversion
 */
public record Aberrant(int sample, double share, boolean foreign) {
    /** A tile is far from the samples' median if it is off by this, and by three sampling errors more. */
    private static final double FAR = 0.15;

    /** A sample is aberrant if this many times as many of its tiles are far as of the median sample's. */
    private static final double RATIO = 5;

    private static final double LEAST_SHARE = 0.01;

    /** It is foreign if this many times as many are far as in the sample at the 80th percentile. */
    private static final double FOREIGN_RATIO = 10;

    /** And if they are most, or lie in more stretches than a disorder of many imprinted regions touches. */
    private static final int LEAST_PLACES = 30;

    /** Those among some samples. */
    public static List<Aberrant> find(List<Tile> tiles, int samples) {
        int[] seen = new int[samples];
        int[] far = new int[samples];
        int[] places = new int[samples];
        int[] lastStretch = new int[samples];
        Arrays.fill(lastStretch, Integer.MIN_VALUE);
        for (Tile tile : tiles) {
            double median = new Median()
                    .evaluate(
                            Arrays.stream(tile.level()).filter(Double::isFinite).toArray());
            for (int sample = 0; sample < samples; sample++) {
                seen[sample] += Double.isFinite(tile.level()[sample]) ? 1 : 0;
                if (Math.abs(tile.level()[sample] - median) > FAR + 3 * Math.sqrt(tile.noise()[sample])) {
                    far[sample]++;
                    places[sample] += tile.stretch() == lastStretch[sample] ? 0 : 1;
                    lastStretch[sample] = tile.stretch();
                }
            }
        }
        double[] shares = new double[samples];
        Arrays.setAll(shares, sample -> (double) far[sample] / Math.max(1, seen[sample]));
        double limit = Math.max(LEAST_SHARE, RATIO * new Median().evaluate(shares));
        double foreign = FOREIGN_RATIO * Arrays.stream(shares).sorted().toArray()[(samples - 1) * 4 / 5];
        return IntStream.range(0, samples)
                .filter(sample -> shares[sample] > limit && (places[sample] >= LEAST_PLACES || shares[sample] > 0.5))
                .mapToObj(sample -> new Aberrant(sample, shares[sample], shares[sample] > foreign))
                .toList();
    }
}
