package org.evimeth.stats;

import java.util.Arrays;

/**
 * Many weighted least-squares fits at once. They share a design and differ in weights and responses, so every step is
 * a loop over the batch.
 *
 * <p>Each block of observations has its own intercept, which is absorbed. The columns are then orthonormalised in
 * order, and the response's coordinate along each is reported. A column that missing observations make redundant in
 * some fit is dropped from that fit alone.
 */
public final class BatchRegression {
    private static final double RANK_TOLERANCE = 1e-9;

    private final double[][] columns;
    private final int[] blocks;
    private final int width;

    /** The lower triangle of the cross-products; the last row is the response's. */
    private final double[][][] gram;

    private final double[][] blockSums;
    private final double[][] norms;
    private final double[][] present;
    private final double[] blockWeight;
    private final double[] weighted;
    private final double[] scale;
    private final double[] freedom;
    private int count;

    /**
     * Sets up the design.
     *
     * @param columns by column and observation; zeros cost nothing
     * @param blocks each observation's block; the observations of a block are adjacent
     * @param capacity the most fits in a batch
     */
    public BatchRegression(double[][] columns, int[] blocks, int capacity) {
        this.columns = columns;
        this.blocks = blocks;
        width = columns.length;
        gram = new double[width + 1][][];
        for (int c = 0; c <= width; c++) {
            gram[c] = new double[c + 1][capacity];
        }
        blockSums = new double[width + 1][capacity];
        norms = new double[width][capacity];
        present = new double[width][capacity];
        blockWeight = new double[capacity];
        weighted = new double[capacity];
        scale = new double[capacity];
        freedom = new double[capacity];
    }

    /** Starts a batch of this many fits. Then {@link #add} every observation in order, and {@link #solve}. */
    public void begin(int fits) {
        count = fits;
        for (double[][] row : gram) {
            for (double[] entry : row) {
                clear(entry);
            }
        }
        for (double[] norm : norms) {
            clear(norm);
        }
        clear(freedom);
    }

    /** Adds one observation to every fit. A weight of 0 means that it is missing; the response is still finite. */
    public void add(int observation, double[] weight, double[] response) {
        if (observation == 0 || blocks[observation] != blocks[observation - 1]) {
            clear(blockWeight);
            for (double[] sum : blockSums) {
                clear(sum);
            }
        }
        countPresent(weight, 1);
        Vectors.addScaled(blockWeight, 1, weight, count);
        Vectors.multiply(weighted, weight, response, count);
        Vectors.addScaled(blockSums[width], 1, weighted, count);
        Vectors.addProduct(gram[width][width], weighted, response, count);
        for (int c = 0; c < width; c++) {
            double x = columns[c][observation];
            if (x != 0) {
                Vectors.addScaled(blockSums[c], x, weight, count);
                Vectors.addScaled(norms[c], x * x, weight, count);
                Vectors.addScaled(gram[width][c], x, weighted, count);
                for (int earlier = 0; earlier <= c; earlier++) {
                    if (columns[earlier][observation] != 0) {
                        Vectors.addScaled(gram[c][earlier], x * columns[earlier][observation], weight, count);
                    }
                }
            }
        }
        if (observation + 1 == blocks.length || blocks[observation + 1] != blocks[observation]) {
            absorbBlock();
        }
    }

    private void absorbBlock() {
        countPresent(blockWeight, -1);
        Vectors.inverseRoot(scale, blockWeight, count);
        for (int c = 0; c <= width; c++) {
            Vectors.multiply(blockSums[c], blockSums[c], scale, count);
            for (int earlier = 0; earlier <= c; earlier++) {
                Vectors.subtractProduct(gram[c][earlier], blockSums[c], blockSums[earlier], count);
            }
        }
    }

    /** Completes the fits, by Cholesky's method. */
    public void solve() {
        for (int c = 0; c < width; c++) {
            markPresent(gram[c][c], norms[c], present[c]);
            Vectors.addScaled(freedom, -1, present[c], count);
            Vectors.inverseRoot(scale, gram[c][c], count);
            Vectors.multiply(scale, scale, present[c], count);
            for (int row = c; row <= width; row++) {
                Vectors.multiply(gram[row][c], gram[row][c], scale, count);
                for (int column = c + 1; column <= row; column++) {
                    Vectors.subtractProduct(gram[row][column], gram[row][c], gram[column][c], count);
                }
            }
        }
    }

    /** The response's coordinate along what a column adds to the earlier ones; 0 where it adds nothing. */
    public double[] coordinate(int column) {
        return gram[width][column];
    }

    /** The weighted length of what a column adds to the earlier ones: one over its coefficient's standard error. */
    public double[] length(int column) {
        return gram[column][column];
    }

    /** 1 where a column adds to the earlier ones, else 0. */
    public double[] present(int column) {
        return present[column];
    }

    /** The weighted sum of squares that no column explains. */
    public double[] leftoverSquares() {
        return gram[width][width];
    }

    /** Its degrees of freedom, which count only the observations that are there. */
    public double[] leftoverFreedom() {
        return freedom;
    }

    private void markPresent(double[] remaining, double[] original, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = remaining[i] > RANK_TOLERANCE * original[i] ? 1 : 0;
        }
    }

    /** Adds {@code sign} to the freedom where the weight is positive, without a branch. */
    private void countPresent(double[] weight, double sign) {
        for (int i = 0; i < count; i++) {
            freedom[i] += sign * Math.min(1, weight[i] * 1e100);
        }
    }

    private void clear(double[] values) {
        Arrays.fill(values, 0, count, 0);
    }
}
