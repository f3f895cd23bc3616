package org.evimeth.call.evidence.conditional;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.SiteTable;

/**
 * Tells long reads from short ones by the depths. A read that covers two sites adds to the depth of both, so the two
 * libraries' shares of the reads stay alike for as far as reads reach. Mappability and capture, which both libraries
 * share, cancel out.
 */
final class DepthCorrelation {
    /** The distances at which sites are compared: beyond any short fragment, and well within a long read. */
    private static final int NEAREST = 1000;

    private static final int FARTHEST = 2500;

    /** Reads of 10 kb give about 0.9 less what their uncalled sites take, and short reads about 0. */
    private static final double LONG = 0.35;

    private static final int LEAST_PAIRS = 200;

    private DepthCorrelation() {}

    static boolean showsLongReads(List<SiteTable> tracts) {
        double products = 0;
        double squares = 0;
        long pairs = 0;
        for (SiteTable tract : tracts) {
            double[] excess = excess(tract);
            int[] position = tract.position();
            for (int i = 0, k = 0; i < excess.length; i++) {
                while (k < excess.length && position[k] - position[i] < NEAREST) {
                    k++;
                }
                if (k < excess.length && position[k] - position[i] <= FARTHEST) {
                    products += excess[i] * excess[k];
                    squares += (excess[i] * excess[i] + excess[k] * excess[k]) / 2;
                    pairs++;
                }
            }
        }
        return pairs >= LEAST_PAIRS && products > LONG * squares;
    }

    /** The first library's reads beyond its share in the tract, over the root of all the reads. */
    private static double[] excess(SiteTable tract) {
        int[] first = tract.depth(0);
        int[] second = tract.depth(1);
        double own = Arrays.stream(first, 0, tract.size()).asLongStream().sum();
        double share = own
                / (own + Arrays.stream(second, 0, tract.size()).asLongStream().sum());
        double[] excess = new double[tract.size()];
        Arrays.setAll(
                excess, i -> ((1 - share) * first[i] - share * second[i]) / Math.sqrt((double) first[i] + second[i]));
        return excess;
    }
}
