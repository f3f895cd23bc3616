package org.evimeth.stats;

/** The χ² statistic that has a given p-value, however small, for a whole number of degrees of freedom. */
public final class ChiSquare {
    private static final double LOG_TWO = Math.log(2);

    private ChiSquare() {}

    /** The x with log P(χ²ₖ &gt; x) = {@code logTail}. */
    public static double fromLogTail(double logTail, int k) {
        if (logTail > -1e-12) {
            return 0;
        }
        double x = k - 2 * logTail;
        for (int step = 0; step < 100; step++) {
            double tail = logTail(x, k);
            double next = Math.max(x / 4, x + (tail - logTail) * Math.exp(tail - logDensity(x, k)));
            if (Math.abs(next - x) <= 1e-7 * x) {
                return next;
            }
            x = next;
        }
        return x;
    }

    /** The x that is as extreme as a normal deviate is two-sidedly. */
    public static double fromDeviate(double z, int k) {
        return fromLogTail(LOG_TWO + Normal.logTail(z), k);
    }

    /** Each two degrees of freedom add twice a density to the tail. */
    private static double logTail(double x, int k) {
        double sum = k % 2 == 0 ? Double.NEGATIVE_INFINITY : LOG_TWO + Normal.logTail(Math.sqrt(x));
        for (int df = k; df >= 2; df -= 2) {
            sum = LogMath.add(sum, LOG_TWO + logDensity(x, df));
        }
        return sum;
    }

    private static double logDensity(double x, int k) {
        return (k / 2.0 - 1) * Math.log(x) - x / 2 - k / 2.0 * LOG_TWO - LogGamma.of(k / 2.0);
    }
}
