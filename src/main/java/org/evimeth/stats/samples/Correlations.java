package org.evimeth.stats.samples;

import java.util.ArrayList;
import java.util.List;

/**
 * Pearson's correlation of tile levels for each pair of samples, over the tiles that both cover. Single sites would
 * mostly measure depth.
 *
 * @param samples those shown: all, or an even selection from a very large study
 * @param r by their places in that list; NaN if either sample does not vary
 */
public record Correlations(List<Integer> samples, double[][] r) {
    private static final int MOST_SAMPLES = 200;

    /** Correlates the samples, in the order given. */
    public static Correlations of(List<Tile> tiles, List<Integer> order) {
        int count = Math.min(MOST_SAMPLES, order.size());
        List<Integer> samples = new ArrayList<>();
        double[][] levels = new double[count][tiles.size()];
        double[][] r = new double[count][count];
        for (int a = 0; a < count; a++) {
            samples.add(order.get(a * order.size() / count));
            for (int tile = 0; tile < tiles.size(); tile++) {
                levels[a][tile] = tiles.get(tile).fraction(samples.get(a));
            }
            r[a][a] = 1;
            for (int b = 0; b < a; b++) {
                r[a][b] = pearson(levels[a], levels[b]);
                r[b][a] = r[a][b];
            }
        }
        return new Correlations(samples, r);
    }

    private static double pearson(double[] first, double[] second) {
        int count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumYy = 0;
        double sumXy = 0;
        for (int i = 0; i < first.length; i++) {
            double x = first[i];
            double y = second[i];
            if (!Double.isNaN(x + y)) {
                count++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumYy += y * y;
                sumXy += x * y;
            }
        }
        double scatterX = sumXx - sumX * sumX / count;
        double scatterY = sumYy - sumY * sumY / count;
        return Math.min(scatterX, scatterY) > 1e-9
                ? (sumXy - sumX * sumY / count) / Math.sqrt(scatterX * scatterY)
                : Double.NaN;
    }
}
