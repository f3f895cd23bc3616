package org.evimeth.stats;

/** The log-gamma function and its integer relatives, tabulated because every site needs a dozen values. */
public final class LogGamma {
    private static final int INTEGERS = 2048;
    private static final int STEPS = 16;
    private static final int TABLE_END = 256;
    private static final double HALF_LOG_TWO_PI = 0.9189385332046728;
    private static final double[] LOG = new double[INTEGERS];
    private static final double[] LOG_FACTORIAL = new double[INTEGERS];

    /** Four Taylor coefficients at each multiple of 1/STEPS, from 2 on. */
    private static final double[] TAYLOR = new double[4 * (STEPS * TABLE_END + 1)];

    static {
        for (int n = 1; n < INTEGERS; n++) {
            LOG[n] = Math.log(n);
            LOG_FACTORIAL[n] = n < TABLE_END ? LOG_FACTORIAL[n - 1] + LOG[n] : stirling(n + 1);
        }
        for (int node = STEPS * TABLE_END; node >= 2 * STEPS; node--) {
            double x = (double) node / STEPS;
            double r = 1 / x;
            int at = 4 * node;
            int above = at + 4 * STEPS;
            if (above >= TAYLOR.length) {
                TAYLOR[at] = stirling(x);
                TAYLOR[at + 1] = Math.log(x) - r / 2 - r * r / 12 + r * r * r * r / 120;
                TAYLOR[at + 2] = (r + r * r / 2 + r * r * r / 6) / 2;
                TAYLOR[at + 3] = -(r * r + r * r * r + r * r * r * r / 2) / 6;
            } else {
                TAYLOR[at] = TAYLOR[above] - Math.log(x);
                TAYLOR[at + 1] = TAYLOR[above + 1] - r;
                TAYLOR[at + 2] = TAYLOR[above + 2] + r * r / 2;
                TAYLOR[at + 3] = TAYLOR[above + 3] - r * r * r / 3;
            }
        }
    }

    private LogGamma() {}

    /** log Γ(x) for x &gt; 0, to about 2e-8 absolute. */
    public static double of(double x) {
        if (x >= TABLE_END) {
            return stirling(x);
        }
        return x >= 2 ? fromTable(x) : fromTable(x + 2) - Math.log(x * (x + 1));
    }

    /** log(Γ(a) Γ(b) Γ(c) Γ(d) / (Γ(e)² Γ(f)²)), with one log for all the small arguments together. */
    public static double ofRatio(double a, double b, double c, double d, double e, double f) {
        double below = shift(e) * shift(f);
        double shifts = shift(a) * shift(b) * shift(c) * shift(d) / (below * below);
        return shifted(a) + shifted(b) + shifted(c) + shifted(d) - 2 * (shifted(e) + shifted(f)) - Math.log(shifts);
    }

    /** log n!. */
    public static double factorial(int n) {
        return n < INTEGERS ? LOG_FACTORIAL[n] : stirling(n + 1.0);
    }

    /** n log n, which is 0 at 0. */
    public static double timesLog(int n) {
        return n * (n < INTEGERS ? LOG[n] : Math.log(n));
    }

    /** Γ(x) is exp(shifted(x)) / shift(x). */
    private static double shifted(double x) {
        return x + 2 < TABLE_END ? fromTable(x + 2) : stirling(x + 2);
    }

    private static double shift(double x) {
        return x * (x + 1);
    }

    private static double fromTable(double x) {
        int node = (int) (x * STEPS + 0.5);
        double h = x - node * (1.0 / STEPS);
        int at = 4 * node;
        return TAYLOR[at] + h * (TAYLOR[at + 1] + h * (TAYLOR[at + 2] + h * TAYLOR[at + 3]));
    }

    private static double stirling(double x) {
        double r = 1 / x;
        return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + r * (1.0 / 12 - r * r / 360);
    }
}
