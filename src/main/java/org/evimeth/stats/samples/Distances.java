package org.evimeth.stats.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Root mean square differences between some things, over the values that both have. Two with nothing in common are as
 * far apart as any.
 */
public final class Distances {
    private final double[][] rows;
    private final double[][] noise;

    private Distances(double[][] rows, double[][] noise) {
        this.rows = rows;
        this.noise = noise;
    }

    /** Between every two rows, where NaN is missing. */
    public static double[][] between(double[][] rows) {
        return new Distances(rows, new double[rows.length][rows.length == 0 ? 0 : rows[0].length])
                .among(IntStream.range(0, rows.length).boxed().toList());
    }

    /** Between samples, less what counting noise explains, so that low depth alone sets no sample apart. */
    public static Distances ofSamples(List<Tile> tiles, int samples) {
        double[][] levels = new double[samples][tiles.size()];
        double[][] noise = new double[samples][tiles.size()];
        for (int tile = 0; tile < tiles.size(); tile++) {
            for (int sample = 0; sample < samples; sample++) {
                levels[sample][tile] = tiles.get(tile).level()[sample];
                noise[sample][tile] = tiles.get(tile).noise()[sample];
            }
        }
        return new Distances(levels, noise);
    }

    /** The matrix of the chosen things, by their places in the list. */
    public double[][] among(List<Integer> chosen) {
        double[][] distance = new double[chosen.size()][chosen.size()];
        double greatest = 0;
        for (int a = 0; a < distance.length; a++) {
            for (int b = 0; b < a; b++) {
                distance[a][b] = of(chosen.get(a), chosen.get(b));
                distance[b][a] = distance[a][b];
                greatest = distance[a][b] > greatest ? distance[a][b] : greatest;
            }
        }
        return withUnknownAs(greatest, distance);
    }

    /** Each thing's distances to this many nearest others, ascending. No matrix is held. */
    public double[][] nearest(int count) {
        double[][] nearest = new double[rows.length][count];
        Arrays.stream(nearest).forEach(own -> Arrays.fill(own, Double.POSITIVE_INFINITY));
        double greatest = 0;
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < a; b++) {
                double distance = of(a, b);
                keepIfNear(nearest[a], distance);
                keepIfNear(nearest[b], distance);
                greatest = distance > greatest ? distance : greatest;
            }
        }
        return withUnknownAs(greatest, nearest);
    }

    private static void keepIfNear(double[] nearest, double distance) {
        if (distance < nearest[nearest.length - 1]) {
            nearest[nearest.length - 1] = distance;
            Arrays.sort(nearest);
        }
    }

    private static double[][] withUnknownAs(double greatest, double[][] distances) {
        for (double[] row : distances) {
            Arrays.setAll(row, i -> Double.isFinite(row[i]) ? row[i] : greatest);
        }
        return distances;
    }

    /** NaN if the two have nothing in common. */
    private double of(int a, int b) {
        double squares = 0;
        int shared = 0;
        for (int i = 0; i < rows[a].length; i++) {
            double difference = rows[a][i] - rows[b][i];
            if (!Double.isNaN(difference)) {
                squares += difference * difference - noise[a][i] - noise[b][i];
                shared++;
            }
        }
        return Math.sqrt(Math.max(0, squares) / shared);
    }

    /** How many things there are. */
    int size() {
        return rows.length;
    }
}
