package org.evimeth.stats;

/**
 * The successes that fall in one of two binomial samples with equal rates, given the successes in both.
 *
 * @param trials the trials of the sample that is counted
 * @param otherTrials those of the other sample
 * @param successes the successes in both together
 */
public record Hypergeometric(int trials, int otherTrials, int successes) {
    private static final double NEGLIGIBLE = 1e-15;

    /** The least possible count. */
    public int lowest() {
        return Math.max(0, successes - otherTrials);
    }

    /** The greatest possible count. */
    public int highest() {
        return Math.min(successes, trials);
    }

    /** The likeliest count; the greater if there are two. */
    public int mode() {
        return (int) ((trials + 1.0) * (successes + 1.0) / (trials + 2.0 + otherTrials));
    }

    /** The mean count. */
    public double mean() {
        return (double) successes * trials / (trials + otherTrials);
    }

    /** The variance of the count. */
    public double variance() {
        double all = trials + otherTrials;
        return (double) trials * otherTrials * successes * (all - successes) / (all * all * (all - 1));
    }

    /** The distribution of the other sample's count. */
    public Hypergeometric other() {
        return new Hypergeometric(otherTrials, trials, successes);
    }

    /** P(x + 1) / P(x). */
    public double stepUp(int x) {
        return (double) (trials - x) * (successes - x) / ((x + 1.0) * (otherTrials - successes + x + 1));
    }

    /** P(x − 1) / P(x). */
    public double stepDown(int x) {
        return (double) x * (otherTrials - successes + x) / ((trials - x + 1.0) * (successes - x + 1));
    }

    /** log P(x). The terms are grouped so that mirror-image tables tie exactly. */
    public double logProbability(int x) {
        int all = trials + otherTrials;
        double margins = (LogGamma.factorial(trials) + LogGamma.factorial(otherTrials))
                + (LogGamma.factorial(successes) + LogGamma.factorial(all - successes))
                - LogGamma.factorial(all);
        double own = LogGamma.factorial(x) + LogGamma.factorial(trials - x);
        double rest = LogGamma.factorial(successes - x) + LogGamma.factorial(otherTrials - successes + x);
        return margins - (own + rest);
    }

    /** The sum over k ≥ x of oddsᵏ⁻ˣ P(k) / P(x), for an x at or above the greatest term. */
    public double sumUpwards(int x, double odds) {
        double sum = 1;
        double term = 1;
        for (int k = x; term > NEGLIGIBLE; k++) {
            term *= odds * stepUp(k);
            sum += term;
        }
        return sum;
    }

    /** The sum over k ≤ x of oddsᵏ⁻ˣ P(k) / P(x), for an x at or below the greatest term. */
    public double sumDownwards(int x, double odds) {
        return other().sumUpwards(successes - x, 1 / odds);
    }
}
