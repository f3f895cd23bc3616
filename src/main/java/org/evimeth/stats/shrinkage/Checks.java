package org.evimeth.stats.shrinkage;

/** Checks on the arguments that the estimators of this package share. */
final class Checks {
    private Checks() {}

    static void statistics(double[] values, double df) {
        if (!(df > 0 && Double.isFinite(df))) {
            throw new IllegalArgumentException("degrees of freedom must be positive, but are " + df);
        }
        for (double value : values) {
            statistic(value);
        }
    }

    static double statistic(double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(value + " is negative or not finite");
        }
        return value;
    }
}
