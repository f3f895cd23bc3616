package org.evimeth.stats.baseline;

import org.evimeth.stats.Hypergeometric;

/** The two-sided test of R's {@code fisher.test}: the probability of all tables no likelier than the one observed. */
public final class FisherExact {
    /** R's allowance for rounding when it compares the probabilities of two tables. */
    private static final double TIE = 1e-7;

    /** Above this log probability, one minus the few likelier tables is accurate, and quicker than two tails. */
    private static final double CENTRAL = -9;

    private FisherExact() {}

    /** The log p-value for x1 successes in m1 trials against x2 in m2. */
    public static double logP(int x1, int m1, int x2, int m2) {
        boolean firstIsLower = (long) x1 * m2 <= (long) x2 * m1;
        int x = firstIsLower ? x1 : x2;
        Hypergeometric law = new Hypergeometric(firstIsLower ? m1 : m2, firstIsLower ? m2 : m1, x1 + x2);
        double step = law.stepUp(x);
        if (step <= 1) {
            return 0;
        }
        double observed = law.logProbability(x);
        if (observed <= CENTRAL) {
            return logOfBothTails(law, x, observed);
        }
        double likelier = 0;
        double term = step;
        for (int k = x + 1; term > 1; k++) {
            likelier += term > 1 + TIE ? term : 0;
            term *= law.stepUp(k);
        }
        return Math.log(1 - likelier * Math.exp(observed));
    }

    private static double logOfBothTails(Hypergeometric law, int x, double observed) {
        int low = law.mode();
        int high = law.highest() + 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (law.logProbability(middle) <= observed + TIE) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        double far = low > law.highest() ? 0 : Math.exp(law.logProbability(low) - observed) * law.sumUpwards(low, 1);
        return Math.min(0, observed + Math.log(law.sumDownwards(x, 1) + far));
    }
}
