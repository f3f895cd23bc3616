package org.evimeth.stats.samples;

import java.util.List;

/** Root mean square differences between every two of some things, over the values that both have. */
public final class Distances {
    private Distances() {}

    /** Between rows, where NaN is missing. Two rows with nothing in common are as far apart as any. */
    public static double[][] between(double[][] rows) {
        return between(rows, new double[rows.length][rows.length == 0 ? 0 : rows[0].length]);
    }

    /** Between samples, less what counting noise explains, so that low depth alone sets no sample apart. */
    public static double[][] ofSamples(List<Tile> tiles, int samples) {
        double[][] levels = new double[samples][tiles.size()];
        double[][] noise = new double[samples][tiles.size()];
        for (int tile = 0; tile < tiles.size(); tile++) {
            for (int sample = 0; sample < samples; sample++) {
                levels[sample][tile] = tiles.get(tile).level()[sample];
                noise[sample][tile] = tiles.get(tile).noise()[sample];
            }
        }
        return between(levels, noise);
    }

    private static double[][] between(double[][] rows, double[][] noise) {
        double[][] distance = new double[rows.length][rows.length];
        double greatest = 0;
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < a; b++) {
                double squares = 0;
                int shared = 0;
                for (int i = 0; i < rows[a].length; i++) {
                    double difference = rows[a][i] - rows[b][i];
                    if (!Double.isNaN(difference)) {
                        squares += difference * difference - noise[a][i] - noise[b][i];
                        shared++;
                    }
                }
                distance[a][b] = Math.sqrt(Math.max(0, squares) / shared);
                greatest = shared > 0 ? Math.max(greatest, distance[a][b]) : greatest;
            }
        }
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < a; b++) {
                distance[a][b] = Double.isNaN(distance[a][b]) ? greatest : distance[a][b];
                distance[b][a] = distance[a][b];
            }
        }
        return distance;
    }
}
