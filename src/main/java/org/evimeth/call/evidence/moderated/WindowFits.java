package org.evimeth.call.evidence.moderated;

import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Vectors;

/**
 * Regresses the samples' {@link WindowMeans} on the design, a batch of windows at a time: methods (11). Every
 * coordinate has variance 1 where the genome is as noisy as usual.
 */
final class WindowFits {
    private final WindowMeans means;
    private final Regressors regressors;
    private final BatchRegression regression;
    private final double[] share;
    private final double[] squares;
    private final double[] df;

    WindowFits(WindowMeans means, Regressors regressors) {
        this.means = means;
        this.regressors = regressors;
        regression = regressors.regression(capacity());
        share = new double[capacity()];
        squares = new double[capacity()];
        df = new double[capacity()];
    }

    int capacity() {
        return means.capacity();
    }

    Regressors regressors() {
        return regressors;
    }

    /** Fits the windows {@code start[i]} to {@code end[i]}. */
    void fit(int[] start, int[] end, int count) {
        regression.begin(count);
        means.average(start, end, count, regression::add, share);
        regression.solve();
        for (int window = 0; window < count; window++) {
            squares[window] = Math.abs(regression.leftoverSquares()[window]);
            df[window] = regression.leftoverFreedom()[window];
        }
        for (int direction = 0; direction < regressors.directions(); direction++) {
            Vectors.addProduct(squares, direction(direction), direction(direction), count);
            Vectors.addScaled(df, 1, directionPresent(direction), count);
        }
    }

    /** The coordinate along a column of the real contrast, which is number 0, or of a decoy. */
    double[] tested(int contrast, int column) {
        return regression.coordinate(regressors.tested(contrast, column));
    }

    /** One over the usual standard error of that column's coefficient; 0 where it cannot be tested. */
    double[] testedPrecision(int contrast, int column) {
        return regression.length(regressors.tested(contrast, column));
    }

    /** The coordinate along a residual direction. */
    double[] direction(int direction) {
        return regression.coordinate(regressors.direction(direction));
    }

    /** 1 where the samples that have reads leave that direction in the residual space, else 0. */
    double[] directionPresent(int direction) {
        return regression.present(regressors.direction(direction));
    }

    /** The share of regional noise in the usual variance. */
    double[] share() {
        return share;
    }

    /** The residual sum of squares. */
    double[] squares() {
        return squares;
    }

    /** The residual degrees of freedom. */
    double[] df() {
        return df;
    }
}
