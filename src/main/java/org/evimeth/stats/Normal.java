package org.evimeth.stats;

/** The standard normal's upper tail on the log scale, and its inverse, tabulated for use at every site. */
public final class Normal {
    private static final int STEPS = 32;
    private static final int TABLE_END = 12;

    /** Beyond this the Mills ratio is 1 / z to the last digit. */
    private static final double LARGEST_MULTIPLIED = 1e9;

    private static final double LOG_DENSITY_AT_ZERO = -0.9189385332046728;
    private static final double[] LOG_TAIL = new double[STEPS * TABLE_END + 1];
    private static final double[] HAZARD = new double[LOG_TAIL.length];

    static {
        for (int node = 0; node < LOG_TAIL.length; node++) {
            double z = (double) node / STEPS;
            HAZARD[node] = 1 / millsRatio(z);
            LOG_TAIL[node] = LOG_DENSITY_AT_ZERO - z * z / 2 - Math.log(HAZARD[node]);
        }
    }

    private Normal() {}

    /** The density at z. */
    public static double density(double z) {
        return Math.exp(LOG_DENSITY_AT_ZERO - z * z / 2);
    }

    /** log P(Z &gt; z) for z ≥ 0, to about 1e-9 absolute. */
    public static double logTail(double z) {
        if (z >= TABLE_END) {
            return LOG_DENSITY_AT_ZERO - z * z / 2 + Math.log(z < LARGEST_MULTIPLIED ? farMillsRatio(z) : 1 / z);
        }
        int node = (int) (z * STEPS + 0.5);
        double at = node * (1.0 / STEPS);
        double h = z - at;
        double hazard = HAZARD[node];
        double slope = hazard * (hazard - at);
        double bend = slope * (2 * hazard - at) - hazard;
        return LOG_TAIL[node] - h * (hazard + h * (slope / 2 + h * bend / 6));
    }

    /** The z ≥ 0 whose upper tail has this log; 0 for a tail of a half or more. */
    public static double fromLogTail(double logTail) {
        if (logTail >= LOG_TAIL[0]) {
            return 0;
        }
        double root = Math.sqrt(-2 * logTail);
        // Abramowitz and Stegun 26.2.22 is within 0.003, and Newton's method does the rest.
        double z = Math.max(0, root - (2.30753 + 0.27061 * root) / (1 + root * (0.99229 + 0.04481 * root)));
        for (int step = 0; step < 2; step++) {
            z += (logTail(z) - logTail) / hazard(z);
            z = z > 0 ? z : 0;
        }
        return z;
    }

    /** E max(Z − c, 0) for c ≥ 0. */
    public static double meanExcess(double c) {
        return density(c) * (1 - c * millsRatio(c));
    }

    /** Density over tail, to about 1e-4. */
    private static double hazard(double z) {
        if (z >= TABLE_END) {
            return z + 1 / z;
        }
        int node = (int) (z * STEPS + 0.5);
        double at = node * (1.0 / STEPS);
        return HAZARD[node] * (1 + (HAZARD[node] - at) * (z - at));
    }

    /**
     * {@link #millsRatio} beyond the table, with the fraction's divisions put off to one, as strong windows are many.
     */
    private static double farMillsRatio(double z) {
        double above = z;
        double below = 1;
        for (int depth = 14; depth > 0; depth--) {
            double next = z * above + depth * below;
            below = above;
            above = next;
        }
        return below / above;
    }

    /** Tail over density: a power series near zero, and Laplace's continued fraction beyond. */
    private static double millsRatio(double z) {
        if (z < 3) {
            double sum = 0;
            double term = z;
            for (int odd = 3; term > 1e-17; odd += 2) {
                sum += term;
                term *= z * z / odd;
            }
            return 0.5 / density(z) - sum;
        }
        double fraction = z;
        for (int depth = z < 8 ? 60 : 14; depth > 0; depth--) {
            fraction = z + depth / fraction;
        }
        return 1 / fraction;
    }
}
