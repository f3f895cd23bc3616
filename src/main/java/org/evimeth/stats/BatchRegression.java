package org.evimeth.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Many weighted least-squares fits at once. They share a design and differ in weights and responses, so every step is
 * a loop over the batch.
 *
 * <p>Each block of observations has its own intercept, which is absorbed. The columns are then orthonormalised in
 * order, and the response's coordinate along each is reported. A column that missing observations make redundant in
 * some fit is dropped from that fit alone.
 *
 * <p>The columns form a tree. The trunk is the model, and each branch is another way to go on from some part of it, so
 * that many contrasts share one adjustment. This is hand-written because a library's fit of one window at a time
 * cannot use vector instructions across windows.
 */
public final class BatchRegression {
    private static final double RANK_TOLERANCE = 1e-9;

    private final double[][] columns;
    private final int[] blocks;
    private final int width;
    private final int trunk;
    private final double[] penalties;

    /** By row of the cross-products: the columns that come before it, and itself. The response follows them all. */
    private final int[][] paths;

    /** By column: the rows whose paths hold it. */
    private final int[][] followers;

    /** The lower triangle of the cross-products; the last row is the response's. */
    private final double[][][] gram;

    private final double[][] blockSums;

    /** Whether a column has any value but 0 in the block that is being added. */
    private final boolean[] inBlock;

    /** By column, the least sum of squares, for each unit of weight, that is more than rounding. */
    private final double[] tolerances;

    private final double[][] present;
    private final double[] blockWeight;
    private final double[] totalWeight;
    private final double[] weighted;
    private final double[] scale;
    private final double[] freedom;

    private int count;

    /**
     * One column.
     *
     * @param values by observation; zeros cost nothing
     * @param after the earlier column that it follows, or -1
     * @param penalty one over the prior variance of its coefficient, which makes it a random effect; 0 for a fixed one
     */
    public record Regressor(double[] values, int after, double penalty) {}

    /** A trunk of fixed effects alone. */
    public BatchRegression(double[][] columns, int[] blocks, int capacity) {
        this(
                IntStream.range(0, columns.length)
                        .mapToObj(c -> new Regressor(columns[c], c - 1, 0))
                        .toList(),
                columns.length,
                blocks,
                capacity);
    }

    /**
     * Sets up the design.
     *
     * @param trunk how many of the columns are the model; each of those follows the one before
     * @param blocks each observation's block; the observations of a block are adjacent
     * @param capacity the most fits in a batch
     */
    public BatchRegression(List<Regressor> regressors, int trunk, int[] blocks, int capacity) {
        this.trunk = trunk;
        this.blocks = blocks;
        width = regressors.size();
        columns = new double[width][];
        penalties = new double[width];
        paths = new int[width + 1][];
        for (int c = 0; c < width; c++) {
            Regressor regressor = regressors.get(c);
            columns[c] = regressor.values();
            penalties[c] = regressor.penalty();
            int[] before = regressor.after() < 0 ? new int[0] : paths[regressor.after()];
            paths[c] = Arrays.copyOf(before, before.length + 1);
            paths[c][before.length] = c;
        }
        paths[width] = IntStream.rangeClosed(0, width).toArray();
        followers = new int[width][];
        Arrays.setAll(
                followers,
                c -> IntStream.rangeClosed(c, width)
                        .filter(row -> Arrays.binarySearch(paths[row], c) >= 0)
                        .toArray());
        gram = new double[width + 1][width + 1][0];
        for (int row = 0; row <= width; row++) {
            for (int column : paths[row]) {
                gram[row][column] = new double[capacity];
            }
        }
        blockSums = new double[width + 1][capacity];
        inBlock = new boolean[width + 1];
        inBlock[width] = true;
        tolerances = new double[width];
        Arrays.setAll(tolerances, c -> RANK_TOLERANCE * Vectors.dot(columns[c], columns[c]) / blocks.length);
        totalWeight = new double[capacity];
        present = new double[width][capacity];
        blockWeight = new double[capacity];
        weighted = new double[capacity];
        scale = new double[capacity];
        freedom = new double[capacity];
    }

    /** Starts a batch of this many fits. Then {@link #add} every observation in order, and {@link #solve}. */
    public void begin(int fits) {
        count = fits;
        for (int row = 0; row <= width; row++) {
            for (int column : paths[row]) {
                clear(gram[row][column]);
            }
        }
        for (int c = 0; c < width; c++) {
            if (penalties[c] > 0) {
                Arrays.fill(gram[c][c], 0, count, penalties[c]);
            }
        }
        clear(totalWeight);
        // An observation adds one, and a block takes one, unless it is missing.
        clear(freedom);
    }

    /** Adds one observation to every fit. A weight of 0 means that it is missing; the response is still finite. */
    public void add(int observation, double[] weight, double[] response) {
        if (observation == 0 || blocks[observation] != blocks[observation - 1]) {
            clear(blockWeight);
            Arrays.fill(inBlock, 0, width, false);
            for (double[] sum : blockSums) {
                clear(sum);
            }
        }
        countPresent(weight, 1);
        addResponse(weight, response, weighted, blockWeight, blockSums[width], gram[width][width], count);
        for (int c = 0; c < width; c++) {
            double x = columns[c][observation];
            if (x != 0) {
                inBlock[c] = true;
                addColumn(x, weight, weighted, blockSums[c], gram[c][c], gram[width][c], count);
                for (int earlier : paths[c]) {
                    if (earlier < c && columns[earlier][observation] != 0) {
                        Vectors.addScaled(gram[c][earlier], x * columns[earlier][observation], weight, count);
                    }
                }
            }
        }
        if (observation + 1 == blocks.length || blocks[observation + 1] != blocks[observation]) {
            absorbBlock();
        }
    }

    private static void addResponse(
            double[] w, double[] y, double[] wy, double[] weights, double[] sums, double[] squares, int n) {
        for (int i = 0; i < n; i++) {
            double product = w[i] * y[i];
            wy[i] = product;
            weights[i] += w[i];
            sums[i] += product;
            squares[i] += product * y[i];
        }
    }

    private static void addColumn(
            double x, double[] w, double[] wy, double[] sums, double[] squares, double[] products, int n) {
        double square = x * x;
        for (int i = 0; i < n; i++) {
            double weight = w[i];
            sums[i] += x * weight;
            squares[i] += square * weight;
            products[i] += x * wy[i];
        }
    }

    private void absorbBlock() {
        countPresent(blockWeight, -1);
        Vectors.addScaled(totalWeight, 1, blockWeight, count);
        Vectors.inverseRoot(scale, blockWeight, count);
        for (int c = 0; c <= width; c++) {
            Vectors.multiply(blockSums[c], blockSums[c], scale, count);
            for (int earlier : paths[c]) {
                if (inBlock[c] && inBlock[earlier]) {
                    Vectors.subtractProduct(gram[c][earlier], blockSums[c], blockSums[earlier], count);
                }
            }
        }
    }

    /** Completes the fits, by Cholesky's method. */
    public void solve() {
        for (int c = 0; c < width; c++) {
            Vectors.inverseRoot(scale, gram[c][c], count);
            markPresent(gram[c][c], tolerances[c], present[c]);
            if (c < trunk && penalties[c] == 0) {
                Vectors.addScaled(freedom, -1, present[c], count);
            }
            for (int row : followers[c]) {
                Vectors.multiply(gram[row][c], gram[row][c], scale, count);
                for (int column : row == width ? followers[c] : paths[row]) {
                    if (column > c && (column < width || c < trunk)) {
                        Vectors.subtractProduct(gram[row][column], gram[row][c], gram[column][c], count);
                    }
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

    /** The weighted sum of squares that the trunk does not explain. */
    public double[] leftoverSquares() {
        return gram[width][width];
    }

    /** Its degrees of freedom, which count only the observations that are there. */
    public double[] leftoverFreedom() {
        return freedom;
    }

    /** Also sets the scale to 0 where the column adds nothing. */
    private void markPresent(double[] remaining, double tolerance, double[] into) {
        double[] weight = totalWeight;
        for (int i = 0, n = count; i < n; i++) {
            into[i] = 1;
            if (!(remaining[i] > tolerance * weight[i])) {
                into[i] = 0;
                scale[i] = 0;
            }
        }
    }

    /** Adds 1 or −1 to the freedom where a weight is not 0. It has no branch, so that it is vectorised. */
    private void countPresent(double[] weight, double change) {
        double[] sums = freedom;
        for (int i = 0, n = count; i < n; i++) {
            sums[i] += change * (weight[i] / (weight[i] + 1e-300));
        }
    }

    private void clear(double[] values) {
        Vectors.clear(values, count);
    }
}
