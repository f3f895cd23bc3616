package org.evimeth.stats.series;

import java.util.Arrays;
import org.evimeth.stats.Hypergeometric;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Normal;
import org.evimeth.stats.fdr.Cutoffs;

/**
 * Exact inference on two binomial counts, given their sum. The second count X is then noncentral hypergeometric in the
 * log odds ratio g alone, and LR(g) = exp(gx) / E₀ exp(gX) has null mean 1 for every g: methods (3).
 *
 * <p>An instance is a workspace for one thread: {@link #set} a table, then ask about it.
 */
public final class ConditionalFseb {
    /** The greatest |g| that {@link #logMixture} takes. */
    public static final double MAX_LOG_ODDS = 4.5;

    /** Counts less likely than this are not enumerated. */
    private static final double NEGLIGIBLE = 1e-40;

    /** Up to this many counts, powers of the odds cannot overflow. */
    private static final int SHORT_SUPPORT = 100;

    private static final double FAR_TAIL = 1e-14;

    private Hypergeometric law = new Hypergeometric(1, 1, 0);
    private int x;
    private int first;
    private int count;
    private double[] probability = new double[SHORT_SUPPORT];

    /** Takes x1 successes in m1 trials and x2 in m2. */
    public void set(int x1, int m1, int x2, int m2) {
        law = new Hypergeometric(m2, m1, x1 + x2);
        x = x2;
        int mode = law.mode();
        int lowest = law.lowest();
        int highest = law.highest();
        double term = Math.exp(law.logProbability(mode));
        for (first = mode; first > lowest && term > NEGLIGIBLE; first--) {
            term *= law.stepDown(first);
        }
        count = 0;
        for (int k = first; k <= highest && (k <= mode || term > NEGLIGIBLE); k++) {
            if (count == probability.length) {
                probability = Arrays.copyOf(probability, 2 * count);
            }
            probability[count++] = term;
            term *= law.stepUp(k);
        }
    }

    /** Whether the second rate is the higher. */
    public boolean isUp() {
        return x > law.mean();
    }

    /** The null variance of the count. */
    public double variance() {
        return law.variance();
    }

    /** The log of the one-sided p-value, in the direction observed. */
    public double logTail() {
        double tail = ownProbability() + beyond();
        if (tail > FAR_TAIL) {
            return Math.log(tail);
        }
        return law.logProbability(x) + Math.log(isUp() ? law.sumUpwards(x, 1) : law.sumDownwards(x, 1));
    }

    /**
     * The mean of a standard normal over the quantiles that the observed count takes up. A score made so is below the
     * normal in convex order, and so is any weighted sum of independent ones: the normal's bounds on convex functions
     * hold exactly, however few the reads.
     */
    public double normalScore() {
        double own = ownProbability();
        double beyond = beyond();
        double size = own + beyond > FAR_TAIL
                ? (densityAtTail(own + beyond) - densityAtTail(beyond)) / own
                : Normal.fromLogTail(logTail());
        return isUp() ? size : -size;
    }

    /**
     * log Σ wₛ LR(gₛ), whose null mean before the log is Σ wₛ.
     *
     * @param logOdds the positive values of g; each stands for itself and for its negative
     * @param weights for +g and −g in turn, for each g
     */
    public double logMixture(double[] logOdds, double[] weights) {
        if (count <= SHORT_SUPPORT && count == law.highest() - law.lowest() + 1) {
            double sum = 0;
            for (int s = 0; s < logOdds.length; s++) {
                double odds = Math.exp(logOdds[s]);
                sum += weights[2 * s] / tiltedSum(odds, 1 / odds) + weights[2 * s + 1] / tiltedSum(1 / odds, odds);
            }
            return Math.log(sum);
        }
        double sum = Double.NEGATIVE_INFINITY;
        for (int s = 0; s < weights.length; s++) {
            double g = s % 2 == 0 ? logOdds[s / 2] : -logOdds[s / 2];
            sum = LogMath.add(sum, Math.log(weights[s]) - logTiltedSum(g));
        }
        return sum;
    }

    /**
     * Twice the chance that the upper-tail p-value is above a half, with ties broken at random: the φ of methods (6).
     * Its null mean is 1, and it is 0 where the count is plainly high. That of the lower tail is 2 minus this.
     */
    public double nullIndicator() {
        double own = ownProbability();
        double farSide = own > 0 ? Math.max(0, Math.min(1, (beyond() + own - 0.5) / own)) : 0;
        return 2 * (isUp() ? farSide : 1 - farSide);
    }

    /**
     * Ranks every possible count by its one-sided p-value over the weight of its direction, and adds its null
     * probability, times that direction's {@link #nullIndicator}, to that rank's entry of {@code nullMass}.
     *
     * @return the {@link Cutoffs#rank} of the observed count
     */
    public int rankAll(double weightUp, double weightDown, double indicatorUp, double[] nullMass) {
        int observed = x < first || x >= first + count ? Cutoffs.RANKS - 1 : Cutoffs.UNRANKED;
        for (int side = 0; side < 2; side++) {
            double scale = 1 / (side == 0 ? weightDown : weightUp);
            double indicator = side == 0 ? 2 - indicatorUp : indicatorUp;
            double tail = 0;
            for (int step = 0; step < count; step++) {
                int k = side == 0 ? step : count - 1 - step;
                tail += probability[k];
                int rank = Cutoffs.rank(tail * scale);
                if (rank == Cutoffs.UNRANKED) {
                    break;
                }
                nullMass[rank] += indicator * probability[k];
                observed = first + k == x ? rank : observed;
            }
        }
        return observed;
    }

    private double ownProbability() {
        return x >= first && x < first + count ? probability[x - first] : 0;
    }

    /** The probability of the counts that are more extreme than the one observed, on its side. */
    private double beyond() {
        boolean up = isUp();
        int to = up ? count : Math.min(count, x - first);
        double sum = 0;
        for (int k = up ? Math.max(0, x - first + 1) : 0; k < to; k++) {
            sum += probability[k];
        }
        return sum;
    }

    private static double densityAtTail(double tail) {
        double smaller = Math.min(tail, 1 - tail);
        return smaller <= 0 ? 0 : Normal.density(Normal.fromLogTail(Math.log(smaller)));
    }

    /** E₀ odds^(X − x), by Horner's rule from each end. */
    private double tiltedSum(double odds, double inverse) {
        int own = x - first;
        double above = 0;
        for (int k = count - 1; k > own; k--) {
            above = (above + probability[k]) * odds;
        }
        double below = 0;
        for (int k = 0; k < own; k++) {
            below = (below + probability[k]) * inverse;
        }
        return below + probability[own] + above;
    }

    /** log E₀ exp(g(X − x)), summed outwards from its greatest term. */
    private double logTiltedSum(double g) {
        double odds = Math.exp(g);
        int peak = law.lowest();
        int high = law.highest();
        while (peak < high) {
            int middle = (peak + high) >>> 1;
            if (odds * law.stepUp(middle) > 1) {
                peak = middle + 1;
            } else {
                high = middle;
            }
        }
        double sum = law.sumUpwards(peak, odds) + law.sumDownwards(peak, odds) - 1;
        return law.logProbability(peak) + g * (peak - x) + Math.log(sum);
    }
}
