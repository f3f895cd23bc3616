package org.evimeth.stats.samples;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.evimeth.stats.Vectors;

/**
 * The first principal components of the samples' tile levels. A missing level is the tile's mean.
 *
 * @param scores by component and sample, in percentage points of methylation: the root mean square over tiles
 * @param shares each component's share of the variance; 0 if the samples do not vary
 */
public record Components(double[][] scores, double[] shares) {
    private static final int MOST_ROUNDS = 1000;
    private static final double TOLERANCE = 1e-12;

    /** The first two components of some tiles of this many samples. */
    public static Components of(List<Tile> tiles, int samples) {
        return of(tiles, samples, 2);
    }

    /**
     * The first {@code count} components of some tiles of this many samples. They come from the cross-products of the
     * samples or of the tiles, whichever are fewer, so the memory is at most that of the tiles.
     */
    public static Components of(List<Tile> tiles, int samples, int count) {
        boolean bySample = samples <= tiles.size();
        double[][] levels =
                tiles.stream().map(tile -> Moments.centred(tile.level())).toArray(double[][]::new);
        double[][] gram = bySample ? ofColumns(levels, samples) : ofRows(levels);
        double total = 0;
        for (int row = 0; row < gram.length; row++) {
            total += gram[row][row];
        }
        Components components = new Components(new double[count][samples], new double[count]);
        for (int component = 0; component < count && total > 0; component++) {
            double[] vector = leading(gram, total);
            double value = Math.max(0, Vectors.dot(vector, times(gram, vector)));
            components.shares[component] = value / total;
            double[] score = components.scores[component];
            if (bySample) {
                Vectors.addScaled(score, 100 * Math.sqrt(value / levels.length), vector, samples);
            } else {
                for (int tile = 0; tile < levels.length; tile++) {
                    Vectors.addScaled(score, 100 * vector[tile] / Math.sqrt(levels.length), levels[tile], samples);
                }
            }
            for (int row = 0; row < gram.length; row++) {
                Vectors.addScaled(gram[row], -value * vector[row], vector, gram.length);
            }
        }
        return components;
    }

    private static double[][] ofColumns(double[][] rows, int columns) {
        double[][] gram = new double[columns][columns];
        for (double[] row : rows) {
            for (int column = 0; column < columns; column++) {
                Vectors.addScaled(gram[column], row[column], row, columns);
            }
        }
        return gram;
    }

    private static double[][] ofRows(double[][] rows) {
        return Arrays.stream(rows).map(row -> times(rows, row)).toArray(double[][]::new);
    }

    /** The leading unit eigenvector by power iteration, or zeros if nothing of the total variance is left. */
    private static double[] leading(double[][] matrix, double total) {
        SplittableRandom random = new SplittableRandom(1);
        double[] vector = new double[matrix.length];
        for (int i = 0; i < vector.length; i++) {
            vector[i] = random.nextDouble() - 0.5;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] next = times(matrix, vector);
            double length = Math.sqrt(Vectors.dot(next, next));
            if (length < TOLERANCE * total) {
                return new double[vector.length];
            }
            for (int i = 0; i < next.length; i++) {
                next[i] /= length;
            }
            boolean settled = round > 0 && 1 - Vectors.dot(next, vector) < TOLERANCE;
            vector = next;
            if (settled) {
                break;
            }
        }
        return vector;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = Vectors.dot(matrix[row], vector);
        }
        return product;
    }
}
