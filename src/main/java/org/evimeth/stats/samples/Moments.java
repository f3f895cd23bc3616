package org.evimeth.stats.samples;

/** The number, sum and sum of squares of some values. NaN is passed over. */
public record Moments(int count, double sum, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    /** Those of an array. */
    public static Moments of(double[] values) {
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

    /** A copy with the mean of the entries taken off, and 0 for NaN. */
    public static double[] centred(double[] values) {
        double mean = Moments.of(values).mean();
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = Double.isNaN(values[i]) ? 0 : values[i] - mean;
        }
        return centred;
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
