package org.evimeth.stats.fseb;

/** A beta distribution with mean a/(a + b). It is worth a successes and b failures. */
public record BetaPrior(double a, double b) {
    private static final double LIMIT = 0.01;

    /** Both must be positive and finite. */
    public BetaPrior {
        if (!(a > 0 && b > 0 && Double.isFinite(a + b))) {
            throw new IllegalArgumentException("Beta(" + a + ", " + b + ") is not a distribution");
        }
    }

    /**
     * The moment prior of one site of a series, from up to {@code window} sites on either side within {@code [from,
     * to)}, leaving the site itself out. A neighbour with no reads keeps its place and adds nothing.
     *
     * @see BetaBinomial
     */
    public static BetaPrior fromNeighbours(int[] successes, int[] trials, int from, int to, int index, int window) {
        int first = index - Math.min(window, index - from);
        int last = index + Math.min(window, to - 1 - index);
        int units = 0;
        double levels = 0;
        double squares = 0;
        double total = 0;
        for (int i = first; i <= last; i++) {
            if (i != index && trials[i] > 0) {
                double level = (double) successes[i] / trials[i];
                units++;
                levels += level;
                squares += level * level;
                total += trials[i];
            }
        }
        return fromMoments(units, levels, squares, total);
    }

    /** From the sums of the units' proportions, their squares and their trials. */
    static BetaPrior fromMoments(int units, double levels, double squares, double trials) {
        if (units == 0) {
            return new BetaPrior(1, 1);
        }
        double mean = levels / units;
        double variance = squares / units - mean * mean;
        double meanTrials = trials / units;
        double dispersion = (meanTrials * variance / (mean * (1 - mean)) - 1) / (meanTrials - 1);
        double strength = 1 / (Double.isFinite(dispersion) ? clamp(dispersion) : LIMIT) - 1;
        return new BetaPrior(strength * clamp(mean), strength * (1 - clamp(mean)));
    }

    private static double clamp(double value) {
        return Math.max(LIMIT, Math.min(1 - LIMIT, value));
    }

    /** The posterior mean of the proportion. */
    public double posteriorMean(long successes, long trials) {
        return (a + (double) successes) / (a + b + (double) trials);
    }
}
