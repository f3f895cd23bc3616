package org.evimeth.call.evidence.moderated;

/** Reduces t where groups of unequal depth make the counts' skewness matter: methods (14). */
final class SkewCorrection {
    private SkewCorrection() {}

    /**
     * A few rare reads in a shallow group give a pooled t far beyond their probability. Mixing in a third of the
     * unpooled variance, as the likelihood ratio does to first order, removes that. Equal depths give 1.
     */
    static double of(long[] reads, int groups) {
        double x = 0;
        double m = 0;
        for (int at = 0; at < 2 * groups; at += 2) {
            x += reads[at];
            m += reads[at + 1];
        }
        double least = 1;
        for (int at = 0; at < 2 * groups; at += 2) {
            double own = (double) reads[at + 1];
            if (own > 0 && own < m - own) {
                double pooledVariance = spread(x, m) * (1 / own + 1 / (m - own));
                double unpooled = spread((double) reads[at], own) / own + spread(x - reads[at], m - own) / (m - own);
                least = Math.min(least, 3 * pooledVariance / (2 * pooledVariance + unpooled));
            }
        }
        return Math.sqrt(least);
    }

    private static double spread(double x, double m) {
        return x * (m - x) / (m * m);
    }
}
