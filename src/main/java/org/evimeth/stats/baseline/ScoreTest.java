package org.evimeth.stats.baseline;

import org.evimeth.stats.Normal;

/** The two-sided, pooled two-proportion z test, as R's {@code prop.test} without continuity correction. */
public final class ScoreTest {
    private static final double LOG_TWO = Math.log(2);

    private ScoreTest() {}

    /** The log p-value for x1 successes in m1 trials against x2 in m2; p is 1 when the pooled rate is 0 or 1. */
    public static double logP(int x1, int m1, int x2, int m2) {
        long cross = Math.abs((long) x1 * m2 - (long) x2 * m1);
        if (cross == 0) {
            return 0;
        }
        double trials = (double) m1 + m2;
        double successes = (double) x1 + x2;
        double z = cross * Math.sqrt(trials / (successes * (trials - successes) * m1 * m2));
        return Math.min(0, LOG_TWO + Normal.logTail(z));
    }
}
