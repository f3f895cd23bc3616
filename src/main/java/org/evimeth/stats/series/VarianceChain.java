package org.evimeth.stats.series;

import java.util.Arrays;
import org.evimeth.stats.LogMath;

/**
 * Tracks how variable the samples are along a series of tiles: methods (12).
 *
 * <p>In each of several independent directions, a tile shows z = √(ωλ)·u + √(1 − ω)·ε. Here ε is white noise, u is a
 * unit Ornstein–Uhlenbeck process, the share ω is known, and the factor λ is wanted. One Kalman filter for each level
 * of λ turns the series into independent innovations. A Markov chain over the levels then smooths their likelihoods.
 */
public final class VarianceChain {
    /** The number of levels of λ. */
    public static final int LEVELS = 7;

    private static final double[] FACTOR = {0.04, 0.12, 0.35, 1, 3, 9, 27};

    private final int tiles;
    private final int[] position;
    private final double[][] innovation;
    private final double[] precision;
    private final double[] logVariance;
    private final double[] likelihood;
    private final double[] belief;
    private double logLikelihood;

    /**
     * Filters the series.
     *
     * @param z by direction and tile; NaN where a direction is not observed
     * @param length the correlation length of u
     */
    public VarianceChain(int[] position, double[] share, double[][] z, double length) {
        this.position = position;
        tiles = position.length;
        precision = new double[tiles * LEVELS];
        logVariance = new double[precision.length];
        likelihood = new double[precision.length];
        belief = new double[precision.length];
        double[] loading = new double[precision.length];
        double[] gain = new double[precision.length];
        double[] decay = new double[tiles];
        double[] uncertainty = new double[LEVELS];
        for (int t = 0; t < tiles; t++) {
            decay[t] = t == 0 ? 0 : LogMath.roughExp((position[t - 1] - position[t]) / length);
            updateGains(t * LEVELS, share[t], decay[t], uncertainty, loading, gain);
        }
        innovation = new double[z.length][];
        for (int direction = 0; direction < z.length; direction++) {
            innovation[direction] = filter(z[direction], decay, loading, gain);
        }
    }

    /** The levels of λ. */
    public static double[] factors() {
        return FACTOR.clone();
    }

    private void updateGains(
            int at, double share, double decay, double[] uncertainty, double[] loading, double[] gain) {
        for (int k = 0; k < LEVELS; k++) {
            double predicted = 1 - decay * decay * (1 - uncertainty[k]);
            double variance = share * FACTOR[k] * predicted + 1 - share;
            precision[at + k] = 1 / variance;
            logVariance[at + k] = Math.log(variance);
            loading[at + k] = Math.sqrt(share * FACTOR[k]);
            gain[at + k] = predicted * loading[at + k] * precision[at + k];
            uncertainty[k] = predicted * (1 - share) * precision[at + k];
        }
    }

    private double[] filter(double[] z, double[] decay, double[] loading, double[] gain) {
        double[] errors = new double[precision.length];
        double[] state = new double[LEVELS];
        for (int t = 0; t < tiles; t++) {
            boolean observed = !Double.isNaN(z[t]);
            for (int k = 0, at = t * LEVELS; k < LEVELS; k++, at++) {
                double predicted = decay[t] * state[k];
                errors[at] = observed ? z[t] - loading[at] * predicted : 0;
                state[k] = predicted + gain[at] * errors[at];
            }
        }
        return errors;
    }

    /** The sum of the squared innovations of the directions {@code from} to {@code to}, by tile and level. */
    public double[] energy(int from, int to) {
        double[] energy = new double[precision.length];
        for (int direction = from; direction < to; direction++) {
            double[] errors = innovation[direction];
            for (int at = 0; at < energy.length; at++) {
                energy[at] += errors[at] * errors[at] * precision[at];
            }
        }
        return energy;
    }

    /**
     * The posterior mean of λ in each tile.
     *
     * @param df how many directions each tile's energy holds
     * @param prior the share of each level
     * @param persistence the mean distance after which the level is drawn anew
     * @param occupancy has each level's posterior probabilities added to it
     */
    public double[] smooth(double[] energy, int[] df, double[] prior, double persistence, double[] occupancy) {
        double[] keep = new double[tiles];
        logLikelihood = 0;
        double product = 1;
        for (int t = 0; t < tiles; t++) {
            keep[t] = t == 0 ? 0 : LogMath.roughExp((position[t - 1] - position[t]) / persistence);
            weigh(t * LEVELS, energy, df[t]);
            product *= forward(t * LEVELS, keep[t], prior);
            if (product < 1e-200 || t == tiles - 1) {
                logLikelihood += Math.log(product);
                product = 1;
            }
        }
        double[] factor = new double[tiles];
        double[] ahead = new double[LEVELS];
        Arrays.fill(ahead, 1);
        for (int t = tiles - 1; t >= 0; t--) {
            factor[t] = backward(t * LEVELS, keep[t], prior, ahead, occupancy);
        }
        return factor;
    }

    /** The log likelihood of the last {@link #smooth}, up to a term that depends on neither prior nor persistence. */
    public double logLikelihood() {
        return logLikelihood;
    }

    private void weigh(int at, double[] energy, int df) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = at; k < at + LEVELS; k++) {
            likelihood[k] = energy[k] + df * logVariance[k];
            least = likelihood[k] < least ? likelihood[k] : least;
        }
        for (int k = at; k < at + LEVELS; k++) {
            likelihood[k] = LogMath.roughExp((least - likelihood[k]) / 2) + 1e-30;
        }
    }

    private double forward(int at, double keep, double[] prior) {
        int before = Math.max(0, at - LEVELS);
        double total = 0;
        for (int k = 0; k < LEVELS; k++) {
            belief[at + k] = (keep * belief[before + k] + (1 - keep) * prior[k]) * likelihood[at + k];
            total += belief[at + k];
        }
        double scale = 1 / total;
        for (int k = 0; k < LEVELS; k++) {
            belief[at + k] *= scale;
        }
        return total;
    }

    private double backward(int at, double keep, double[] prior, double[] ahead, double[] occupancy) {
        double total = 0;
        double restart = 0;
        for (int k = 0; k < LEVELS; k++) {
            total += belief[at + k] * ahead[k];
            restart += prior[k] * likelihood[at + k] * ahead[k];
        }
        double perTotal = 1 / total;
        double perRestart = keep / restart;
        double mean = 0;
        for (int k = 0; k < LEVELS; k++) {
            double posterior = belief[at + k] * ahead[k] * perTotal;
            occupancy[k] += posterior;
            mean += posterior * FACTOR[k];
            ahead[k] = perRestart * likelihood[at + k] * ahead[k] + 1 - keep;
        }
        return mean;
    }
}
