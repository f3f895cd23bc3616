package org.evimeth.call.evidence;

import java.util.Arrays;
import org.evimeth.stats.LogMath;

/**
 * Splits the correlation of nearby sites into shared reads, regional noise and a lasting part. Products of pairs of
 * standardised values are summed in cells by lag and distance, and fitted by non-negative least squares for each of a
 * few decay lengths. Shared reads are told apart by their short reach, and by going with the sampling error.
 */
public final class Correlogram {
    private static final int[] LAGS = {1, 2, 3, 5, 8, 13, 24, 48, 110};
    private static final int DISTANCES = 32;

    private static final double[] READ_LENGTHS = {25, 45, 70, 110, 170};
    private static final double[] PER_SITE = {1, 0.8, 0.55};

    // What a cell sums. R and B are the pair's shares of sampling and of biological variance, and Y is its product.
    private static final int COUNT = 0;
    private static final int DISTANCE = 1;
    private static final int RR = 2;
    private static final int RB = 3;
    private static final int BB = 4;
    private static final int RY = 5;
    private static final int BY = 6;

    private final double[][] cells = new double[LAGS.length * DISTANCES][7];

    /**
     * The best fit.
     *
     * @param sharedReads its inflation is not filled in
     * @param regional the share of biological variance that decays over {@code length}
     * @param lasting the share that does not decay
     */
    public record Fit(SharedReads sharedReads, double regional, double length, double lasting, double gain) {}

    /**
     * Adds a series.
     *
     * @param z of variance near 1; NaN where there is none
     * @param biological the root of each value's share of variance that is not sampling error
     * @param sampling the root of the remaining share
     */
    public void add(int[] position, double[] z, double[] biological, double[] sampling) {
        for (int lag = 0; lag < LAGS.length; lag++) {
            // Long lags vary slowly, so a part of their pairs is enough.
            int stride = 1 + LAGS[lag] / 4;
            for (int i = 0, k = LAGS[lag]; k < z.length; i += stride, k += stride) {
                double y = z[i] * z[k];
                if (!Double.isNaN(y)) {
                    add(lag, position[k] - position[i], sampling[i] * sampling[k], biological[i] * biological[k], y);
                }
            }
        }
    }

    private void add(int lag, int distance, double r, double b, double y) {
        int halfOctaves = (Float.floatToRawIntBits(distance) >> 22) - 2 * 127;
        double[] cell = cells[lag * DISTANCES + Math.min(DISTANCES - 1, halfOctaves)];
        cell[COUNT]++;
        cell[DISTANCE] += distance;
        cell[RR] += r * r;
        cell[RB] += r * b;
        cell[BB] += b * b;
        cell[RY] += r * y;
        cell[BY] += b * y;
    }

    /** The best fit to all that was added, with one of these lengths for the regional part. */
    public Fit fit(double[] regionalLengths, boolean withLasting) {
        Fit best = new Fit(SharedReads.NONE, 0, 1000, 0, 0);
        for (double length : regionalLengths) {
            for (double readLength : READ_LENGTHS) {
                for (double perSite : PER_SITE) {
                    Fit fit = fit(length, readLength, perSite, withLasting);
                    best = fit.gain > best.gain ? fit : best;
                }
            }
        }
        return best;
    }

    private Fit fit(double length, double readLength, double perSite, boolean withLasting) {
        double[][] gram = new double[3][3];
        double[] target = new double[3];
        for (int lag = 0; lag < LAGS.length; lag++) {
            double bySites = Math.pow(perSite, LAGS[lag]);
            for (double[] cell : Arrays.asList(cells).subList(lag * DISTANCES, (lag + 1) * DISTANCES)) {
                if (cell[COUNT] > 0) {
                    double distance = cell[DISTANCE] / cell[COUNT];
                    double reads = bySites * LogMath.roughExp(-distance / readLength);
                    accumulate(gram, target, cell, reads, LogMath.roughExp(-distance / length));
                }
            }
        }
        double[] x = new double[3];
        double[] most = {0.95 / perSite, 1, withLasting ? 1 : 0};
        for (int sweep = 0; sweep < 60; sweep++) {
            for (int i = 0; i < 3; i++) {
                double slope = target[i] - gram[i][0] * x[0] - gram[i][1] * x[1] - gram[i][2] * x[2];
                x[i] = Math.max(0, Math.min(most[i], x[i] + slope / (gram[i][i] + 1e-9)));
            }
        }
        double gain = 0;
        for (int i = 0; i < 3; i++) {
            gain += x[i] * (2 * target[i] - gram[i][0] * x[0] - gram[i][1] * x[1] - gram[i][2] * x[2]);
        }
        return new Fit(new SharedReads(x[0], readLength, perSite, 1), x[1], length, x[2], gain);
    }

    private static void accumulate(double[][] gram, double[] target, double[] cell, double reads, double regional) {
        gram[0][0] += reads * reads * cell[RR];
        gram[0][1] += reads * regional * cell[RB];
        gram[0][2] += reads * cell[RB];
        gram[1][1] += regional * regional * cell[BB];
        gram[1][2] += regional * cell[BB];
        gram[2][2] += cell[BB];
        gram[1][0] = gram[0][1];
        gram[2][0] = gram[0][2];
        gram[2][1] = gram[1][2];
        target[0] += reads * cell[RY];
        target[1] += regional * cell[BY];
        target[2] += cell[BY];
    }
}
