package org.evimeth.output.report;

/** The number, sum and sum of squares of some values. NaN is passed over. */
record Moments(int count, double sum, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    static Moments of(double[] values) {
        int count = 0;
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
                squares += value * value;
            }
        }
        return new Moments(count, sum, squares);
    }

    Moments with(double value) {
        return Double.isNaN(value) ? this : new Moments(count + 1, sum + value, squares + value * value);
    }

    Moments without(double value) {
        return new Moments(count - 1, sum - value, squares - value * value);
    }

    double mean() {
        return sum / count;
    }

    /** The sum of squared distances from the mean; 0 for no values. */
    double scatter() {
        return count == 0 ? 0 : Math.max(0, squares - sum * sum / count);
    }

    /** The unbiased variance; 0 for fewer than two values. */
    double variance() {
        return count < 2 ? 0 : scatter() / (count - 1);
    }
}
