package org.evimeth.stats;

/**
 * The null tail of t = √(χ²ₖ / (χ²ᵥ / ν)): Student's |t| when k = 1, and √(kF) otherwise. A table is made for each ν at
 * its first use, so an instance belongs to one thread.
 */
public final class RatioTail {
    /** Stands for infinitely many degrees of freedom, when k = 1: a variance that is known. */
    public static final int KNOWN_VARIANCE = 0;

    private static final int STEPS = 16;
    private static final int TABLE_END = 12;
    private static final int MAX_DF = 1000;
    private static final double LOG_TWO = Math.log(2);

    private final int k;
    private final double[][] tables = new double[MAX_DF + 1][];

    /** For a numerator with {@code k} degrees of freedom. */
    public RatioTail(int k) {
        this.k = k;
    }

    /** log P(T ≥ t) for t ≥ 0, to about 0.001 absolute. More than 1,000 degrees of freedom count as 1,000. */
    public double logTail(double t, int df) {
        if (df == KNOWN_VARIANCE) {
            return Math.min(0, LOG_TWO + Normal.logTail(t));
        }
        int capped = Math.min(df, MAX_DF);
        if (t >= TABLE_END) {
            return exactLogTail(t, capped);
        }
        double[] table = tables[capped] == null ? tabulate(capped) : tables[capped];
        int node = (int) (t * STEPS);
        return table[node] + (t * STEPS - node) * (table[node + 1] - table[node]);
    }

    /** The normal deviate with the same two-sided tail. */
    public double normalEquivalent(double t, int df) {
        return df == KNOWN_VARIANCE ? t : Normal.fromLogTail(logTail(t, df) - LOG_TWO);
    }

    private double[] tabulate(int df) {
        double[] table = new double[STEPS * TABLE_END + 1];
        for (int node = 1; node < table.length; node++) {
            table[node] = exactLogTail((double) node / STEPS, df);
        }
        tables[df] = table;
        return table;
    }

    private double exactLogTail(double t, int df) {
        double a = df / 2.0;
        double b = k / 2.0;
        double x = df / (df + t * t);
        double rest = t * t / (df + t * t);
        return x < (a + 1) / (a + b + 2)
                ? logBetaTail(x, rest, a, b)
                : Math.log1p(-Math.exp(logBetaTail(rest, x, b, a)));
    }

    /** The log of the regularised incomplete beta function, by its hypergeometric series; it never underflows. */
    private static double logBetaTail(double x, double rest, double a, double b) {
        double sum = 1;
        double term = 1;
        for (int n = 0; term > 1e-10 * sum; n++) {
            term *= (a + b + n) / (a + 1 + n) * x;
            sum += term;
        }
        double logBeta = LogGamma.of(a) + LogGamma.of(b) - LogGamma.of(a + b);
        return a * Math.log(x) + b * Math.log(rest) - logBeta + Math.log(sum / a);
    }
}
