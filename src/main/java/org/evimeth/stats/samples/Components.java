package org.evimeth.stats.samples;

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

    /** Above this many products for the Gram matrix, only every so many tiles are used. */
    private static final long MOST_PRODUCTS = 200_000_000;

    /** The first two components of some tiles of this many samples. */
    public static Components of(List<Tile> tiles, int samples) {
        return of(tiles, samples, 2);
    }

    /** The first {@code count} components of some tiles of this many samples. */
    public static Components of(List<Tile> tiles, int samples, int count) {
        double[][] gram = new double[samples][samples];
        int stride = (int) (1 + (long) samples * samples * tiles.size() / MOST_PRODUCTS);
        int used = 0;
        for (int tile = 0; tile < tiles.size(); tile += stride) {
            double[] level = Moments.centred(tiles.get(tile).level());
            for (int sample = 0; sample < samples; sample++) {
                Vectors.addScaled(gram[sample], level[sample], level, samples);
            }
            used++;
        }
        double total = 0;
        for (int sample = 0; sample < samples; sample++) {
            total += gram[sample][sample];
        }
        Components components = new Components(new double[count][samples], new double[count]);
        for (int component = 0; component < count && total > 0; component++) {
            double[] vector = leading(gram, total);
            double value = Math.max(0, Vectors.dot(vector, times(gram, vector)));
            components.shares[component] = value / total;
            Vectors.addScaled(components.scores[component], 100 * Math.sqrt(value / used), vector, samples);
            for (int sample = 0; sample < samples; sample++) {
                Vectors.addScaled(gram[sample], -value * vector[sample], vector, samples);
            }
        }
        return components;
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
        double[] product = new double[vector.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = Vectors.dot(matrix[row], vector);
        }
        return product;
    }
}
