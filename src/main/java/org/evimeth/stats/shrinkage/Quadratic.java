package org.evimeth.stats.shrinkage;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The function β′Aβ + 2b′β, built up term by term. */
final class Quadratic {
    private final double[][] a;
    private final double[] b;

    Quadratic(int size) {
        a = new double[size][size];
        b = new double[size];
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Adds weight·(row′β − target)², less its constant. */
    void addSquare(double[] row, double target, double weight) {
        for (int i = 0; i < b.length; i++) {
            for (int j = 0; row[i] != 0 && j < b.length; j++) {
                a[i][j] += weight * (row[i] * row[j]);
            }
        }
        addLinear(row, -weight * target);
    }

    /** Adds 2·weight·row′β. */
    void addLinear(double[] row, double weight) {
        for (int i = 0; i < b.length; i++) {
            b[i] += weight * row[i];
        }
    }

    /** A new function: this one plus a multiple of another. */
    Quadratic plus(Quadratic other, double times) {
        Quadratic sum = new Quadratic(b.length);
        for (int i = 0; i < b.length; i++) {
            sum.b[i] = b[i] + times * other.b[i];
            for (int j = 0; j < b.length; j++) {
                sum.a[i][j] = a[i][j] + times * other.a[i][j];
            }
        }
        return sum;
    }

    double value(double[] beta) {
        double sum = 0;
        for (int i = 0; i < b.length; i++) {
            sum += beta[i] * (dot(a[i], beta) + 2 * b[i]);
        }
        return sum;
    }

    /** The minimum over β ≥ 0, by the active-set method from a feasible start. A must be positive definite. */
    double[] minimiseNonNegative(double[] start) {
        double[] beta = start.clone();
        int released = -1;
        for (int round = 0; round < 10 * b.length; round++) {
            int extra = released;
            int[] free = IntStream.range(0, b.length)
                    .filter(i -> beta[i] > 0 || i == extra)
                    .toArray();
            released = -1;
            if (free.length == 0 || moveTowardsMinimum(beta, free)) {
                released = steepestAtZero(beta);
                if (released < 0) {
                    break;
                }
            }
        }
        return beta;
    }

    /** Moves the free coefficients as far as keeps them feasible, and returns whether that reached their minimum. */
    private boolean moveTowardsMinimum(double[] beta, int[] free) {
        RealMatrix block = MatrixUtils.createRealMatrix(a).getSubMatrix(free, free);
        double[] downhill = IntStream.of(free).mapToDouble(i -> -b[i]).toArray();
        double[] minimum = new CholeskyDecomposition(block, 1, 0)
                .getSolver()
                .solve(new ArrayRealVector(downhill))
                .toArray();
        double share = 1;
        int blocking = -1;
        for (int i = 0; i < free.length; i++) {
            double reach = beta[free[i]] / (beta[free[i]] - minimum[i]);
            if (minimum[i] < 0 && reach < share) {
                share = reach;
                blocking = free[i];
            }
        }
        for (int i = 0; i < free.length; i++) {
            beta[free[i]] = free[i] == blocking ? 0 : Math.max(0, beta[free[i]] + share * (minimum[i] - beta[free[i]]));
        }
        return blocking < 0;
    }

    private int steepestAtZero(double[] beta) {
        int steepest = -1;
        double gain = 1e-9;
        for (int i = 0; i < b.length; i++) {
            double step = -(dot(a[i], beta) + b[i]) / a[i][i];
            if (beta[i] == 0 && step > gain) {
                gain = step;
                steepest = i;
            }
        }
        return steepest;
    }
}
