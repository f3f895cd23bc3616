package org.evimeth.stats.series;

import org.evimeth.stats.LogMath;
import org.evimeth.stats.fdr.Cutoffs;

/**
 * What a site's neighbours say about its effect: methods (4).
 * A Markov chain over {none, ±effect sizes} runs inwards from both ends
 * of a short stretch, and is read at each site without that site's own data. The result only distributes weights, so
 * nothing here has to be a true model for the e-values to be valid.
 *
 * <p>An instance is a workspace for one thread.
 */
public final class NeighbourChain {
    /** The most sites in a stretch, and so the most weights that one site's data can move. */
    public static final int MAX_STRETCH = Cutoffs.MAX_STRETCH;

    private static final double PRIOR_OF_NONE = 0.98;
    private static final double RESTART_PER_SITE = 0.04;
    private static final double RESTART_PER_BASE = 1.0 / 4000;

    /** The share of unchanged sites in a changed region. */
    private static final double PATCHINESS = 0.05;

    /** No single neighbour counts for more than this, in log likelihood. */
    private static final double MOST_FROM_ONE = 6;

    private final double[] effects;
    private final int states;
    private final double prior;
    private final double[] clock = new double[MAX_STRETCH];

    /** The chance of no restart between each site and the one before. */
    private final double[] links = new double[MAX_STRETCH];

    private final double[] likelihood;
    private final double[] fromLeft;
    private final double[] fromRight;
    private int size;

    /** States 2s and 2s + 1 are plus and minus {@code effects[s]}. */
    public NeighbourChain(double[] effects) {
        this.effects = effects.clone();
        states = 2 * effects.length;
        prior = (1 - PRIOR_OF_NONE) / states;
        likelihood = new double[MAX_STRETCH * states];
        fromLeft = new double[likelihood.length];
        fromRight = new double[likelihood.length];
    }

    /** Where the stretch that begins at {@code from} ends: at the widest gap in the second half of its reach. */
    public static int endOfStretch(int[] position, int from, int to) {
        return to - from <= MAX_STRETCH ? to : Gaps.widest(position, from + MAX_STRETCH / 2, from + MAX_STRETCH);
    }

    /**
     * Runs the chain over the sites {@code from} to {@code to}.
     *
     * @param z each site's estimate over its standard error
     * @param precision one over that standard error
     * @param tempering from 0 to 1, the power to which a site's likelihood is raised
     */
    public void run(int[] position, double[] z, double[] precision, double[] tempering, int from, int to) {
        size = to - from;
        for (int i = 0; i < size; i++) {
            clock[i] = i * RESTART_PER_SITE + (position[from + i] - position[from]) * RESTART_PER_BASE;
            links[i] = i == 0 ? 0 : LogMath.roughExp(clock[i - 1] - clock[i]);
            weigh(i * states, z[from + i], precision[from + i], tempering[from + i]);
        }
        for (int i = 0; i < size; i++) {
            update(fromLeft, i, i - 1);
            update(fromRight, size - 1 - i, size - i);
        }
    }

    /**
     * The probability of each changed state at a site, given the sites up to {@code left} and from {@code right} on.
     * All three count from the start of the stretch, and the last two may lie outside it.
     */
    public void posterior(int site, int left, int right, double[] into) {
        double keepLeft = kept(site, left);
        double keepRight = kept(site, right);
        int leftAt = Math.max(left, 0) * states;
        int rightAt = Math.min(right, size - 1) * states;
        double noneLeft = 1;
        double noneRight = 1;
        double total = 0;
        for (int s = 0; s < states; s++) {
            double a = keepLeft * fromLeft[leftAt + s] + (1 - keepLeft) * prior;
            double b = keepRight * fromRight[rightAt + s] + (1 - keepRight) * prior;
            noneLeft -= a;
            noneRight -= b;
            into[s] = a * b;
            total += a * b;
        }
        double scale = 1 / (total + noneLeft * noneRight * (prior / PRIOR_OF_NONE));
        for (int s = 0; s < states; s++) {
            into[s] *= scale;
        }
    }

    private void weigh(int at, double z, double precision, double tempering) {
        for (int s = 0; s < effects.length; s++) {
            double shift = effects[s] * precision;
            double gain = tempering * shift * z;
            double cost = tempering * shift * shift / 2;
            likelihood[at + 2 * s] = bounded(gain - cost);
            likelihood[at + 2 * s + 1] = bounded(-gain - cost);
        }
    }

    private static double bounded(double logRatio) {
        return PATCHINESS + (1 - PATCHINESS) * LogMath.roughExp(logRatio < MOST_FROM_ONE ? logRatio : MOST_FROM_ONE);
    }

    private void update(double[] belief, int site, int previous) {
        double keep = kept(site, previous);
        int at = site * states;
        int before = keep == 0 ? at : previous * states;
        double total = 1;
        for (int s = 0; s < states; s++) {
            double predicted = keep * belief[before + s] + (1 - keep) * prior;
            belief[at + s] = predicted * likelihood[at + s];
            total += belief[at + s] - predicted;
        }
        double scale = 1 / total;
        for (int s = 0; s < states; s++) {
            belief[at + s] *= scale;
        }
    }

    /** The probability that the chain does not restart between two sites. */
    private double kept(int site, int other) {
        if (other < 0 || other >= size) {
            return 0;
        }
        return Math.abs(site - other) == 1
                ? links[Math.max(site, other)]
                : LogMath.roughExp(-Math.abs(clock[site] - clock[other]));
    }
}
