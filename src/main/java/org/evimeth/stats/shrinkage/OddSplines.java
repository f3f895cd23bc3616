package org.evimeth.stats.shrinkage;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Cubic splines s(u) with s(−u) = −s(u), on [0, end]. The coefficients are those of the slope s′ in quadratic
 * B-splines, so that s increases wherever they are positive.
 */
final class OddSplines {
    private static final int DEGREE = 3;
    private static final double FINEST = 0.4;
    private static final double FINE_REACH = 3;
    private static final double WIDENING = 0.15;

    /** The knots from 0, with three more mirrored below it and three past the end. */
    private final double[] knots;

    /** Knots lie close near {@code centre}, and ever wider apart away from it. */
    OddSplines(double centre, double end) {
        DoubleStream.Builder builder = DoubleStream.builder();
        double knot = 0;
        for (int past = 0; past <= DEGREE; ) {
            builder.add(knot);
            past += knot >= end ? 1 : 0;
            knot += Math.max(FINEST, WIDENING * (Math.abs(knot - centre) - FINE_REACH));
        }
        double[] positive = builder.build().toArray();
        knots = DoubleStream.concat(DoubleStream.of(-positive[3], -positive[2], -positive[1]), Arrays.stream(positive))
                .toArray();
    }

    int intervals() {
        return knots.length - 2 * DEGREE - 1;
    }

    /** The start of an interval; {@code knot(intervals())} is the end of the last. */
    double knot(int interval) {
        return knots[interval + DEGREE];
    }

    int intervalOf(double u) {
        int found = Arrays.binarySearch(knots, u);
        return Math.min(intervals() - 1, (found >= 0 ? found : -found - 2) - DEGREE);
    }

    /** The number of coefficients. */
    int size() {
        return intervals() + 1;
    }

    /** The length over which a coefficient is the slope. */
    double width(int coefficient) {
        return (knots[coefficient + 2 + DEGREE] - knots[coefficient + 2]) / DEGREE;
    }

    /** Each coefficient's factor in the given derivative of s at u. */
    double[] basis(double u, int derivative) {
        // B-spline i ≥ 2 has the sum of the first i − 1 rises as its weight; 1 is centred on 0, and 0 mirrors 2.
        int interval = intervalOf(u);
        double[] row = new double[size()];
        for (int spline = interval; spline <= interval + DEGREE; spline++) {
            double value = bSpline(spline, DEGREE, derivative, u, interval + DEGREE);
            for (int rise = 0; rise < Math.abs(spline - 1); rise++) {
                row[rise] += (spline == 0 ? -value : value) * width(rise);
            }
        }
        return row;
    }

    /** The Cox–de Boor recursion, and its form for derivatives. */
    private double bSpline(int index, int degree, int derivative, double u, int span) {
        if (degree == 0) {
            return index == span ? 1 : 0;
        }
        int lower = Math.max(0, derivative - 1);
        double left = bSpline(index, degree - 1, lower, u, span) / (knots[index + degree] - knots[index]);
        double right = bSpline(index + 1, degree - 1, lower, u, span) / (knots[index + degree + 1] - knots[index + 1]);
        return derivative > 0
                ? degree * (left - right)
                : (u - knots[index]) * left + (knots[index + degree + 1] - u) * right;
    }
}
