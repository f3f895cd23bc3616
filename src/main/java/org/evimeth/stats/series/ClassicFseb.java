package org.evimeth.stats.series;

import org.evimeth.stats.LogGamma;

/**
 * The e-value T of Nguyen and Gupta (2023, section 3.3.2) along two binomial series, methods (2): the beta–binomial
 * likelihood of a site's two counts over their greatest likelihood with a common rate.
 *
 * <p>The Beta prior comes from the moments of both series at the sites on either side, without the site itself. The
 * paper leaves degenerate windows undefined. Here the dispersion is 0.01 if it is not finite, the mean and dispersion
 * are then clamped to [0.01, 0.99], and a site with no neighbour takes Beta(1, 1).
 */
public final class ClassicFseb {
    /** The widest window, in sites on one side, for which the fixed-point sums cannot overflow. */
    public static final int MAX_WINDOW = 10_000;

    /** Rates are summed in fixed point, so that a sliding sum of zeros and ones stays exact. */
    private static final double UNIT = 0x1p46;

    private final int[] x1;
    private final int[] m1;
    private final int[] x2;
    private final int[] m2;
    private final int size;
    private final long[] rates;
    private final long[] squares;
    private final long[] depths;

    /** Over the first {@code size} sites, each with at least one trial in both series. */
    public ClassicFseb(int[] x1, int[] m1, int[] x2, int[] m2, int size) {
        this.x1 = x1;
        this.m1 = m1;
        this.x2 = x2;
        this.m2 = m2;
        this.size = size;
        rates = new long[size + 1];
        squares = new long[size + 1];
        depths = new long[size + 1];
        for (int i = 0; i < size; i++) {
            accumulate(i);
        }
    }

    private void accumulate(int i) {
        double first = (double) x1[i] / m1[i];
        double second = (double) x2[i] / m2[i];
        rates[i + 1] = rates[i] + (long) ((first + second) * UNIT);
        squares[i + 1] = squares[i] + (long) ((first * first + second * second) * UNIT);
        depths[i + 1] = depths[i] + m1[i] + m2[i];
    }

    /** log T at one site, with a prior from {@code window} sites on either side. */
    public double logE(int site, int window) {
        return logE(site, window, 0, size);
    }

    /** The same, with no neighbour before {@code first} or from {@code after} on. */
    public double logE(int site, int window, int first, int after) {
        int from = Math.max(first, site - window);
        int to = Math.min(after, site + window + 1);
        if (to - from == 1) {
            return logE(x1[site], m1[site], x2[site], m2[site], 1, 1);
        }
        double count = 2.0 * (to - from - 1);
        double mean = around(rates, from, site, to) / (UNIT * count);
        double variance = around(squares, from, site, to) / (UNIT * count) - mean * mean;
        double depth = around(depths, from, site, to) / count;
        double dispersion = (depth * variance / (mean * (1 - mean)) - 1) / (depth - 1);
        double strength = 1 / (Double.isFinite(dispersion) ? clamp(dispersion) : 0.01) - 1;
        return logE(x1[site], m1[site], x2[site], m2[site], strength * clamp(mean), strength * (1 - clamp(mean)));
    }

    /** log T for one pair of counts under a Beta(a, b) prior. */
    public static double logE(int x1, int m1, int x2, int m2, double a, double b) {
        double counts = LogGamma.ofRatio(x1 + a, m1 - x1 + b, x2 + a, m2 - x2 + b, a, b);
        double depths = LogGamma.of(m1 + a + b) + LogGamma.of(m2 + a + b) - 2 * LogGamma.of(a + b);
        double best = LogGamma.timesLog(x1 + x2) + LogGamma.timesLog(m1 - x1 + m2 - x2) - LogGamma.timesLog(m1 + m2);
        return counts - depths - best;
    }

    private static long around(long[] sums, int from, int site, int to) {
        return sums[to] - sums[site + 1] + sums[site] - sums[from];
    }

    private static double clamp(double value) {
        return value < 0.01 ? 0.01 : value > 0.99 ? 0.99 : value;
    }
}
