package org.evimeth.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Empirical Bayes for many variances, each seen through a few residuals that also hold noise of a known size. The prior
 * of each stratum is any distribution on a grid, fitted by expectation–maximisation. Posterior draws vary among the
 * items as the true variances do, where estimates would vary more, and posterior means less.
 */
public final class VarianceMixture {
    /** How many times its item's variance an outlier has. */
    public static final double OUTLIER = 10;

    /** From 0.0002 to 0.82, doubling. */
    private static final double[] GRID =
            IntStream.range(0, 13).mapToDouble(step -> 2e-4 * (1 << step)).toArray();

    private static final int ROUNDS = 60;
    /** A stratum leans on all strata, and those on the guess, as if by this many items. */
    private static final double LEANING = 10;

    /** By item and grid point: log likelihoods until the fit, and posterior chances after it. */
    private final float[][] values;

    private final double outlying;

    /**
     * Items without a residual yet, of which the share {@code outlying} will have {@link #OUTLIER} times the variance.
     */
    public VarianceMixture(int items, double outlying) {
        this.outlying = outlying;
        values = new float[items][GRID.length];
    }

    /**
     * Adds a residual whose variance is {@code known + factor · v}, where v is the item's. Several threads may add to
     * different items.
     *
     * @param freedom the share of a degree of freedom that it has
     */
    public void observe(int item, double square, double known, double factor, double freedom) {
        for (int point = 0; point < GRID.length; point++) {
            double log = logDensity(square, known + factor * GRID[point]);
            if (outlying > 0) {
                log = LogMath.add(
                        Math.log1p(-outlying) + log,
                        Math.log(outlying) + logDensity(square, known + OUTLIER * factor * GRID[point]));
            }
            values[item][point] += (float) (freedom * log);
        }
    }

    /** Fits the priors and gives each item its posterior. Without residuals, variances scatter about the guess.
     * Returns the log likelihood. */
    public double fit(int[] stratum, double guess) {
        double logLikelihood = 0;
        for (float[] item : values) {
            float most = Float.NEGATIVE_INFINITY;
            for (float value : item) {
                most = Math.max(most, value);
            }
            logLikelihood += most;
            for (int point = 0; point < item.length; point++) {
                item[point] = (float) Math.exp(item[point] - most);
            }
        }
        double[] guessed = normalised(Arrays.stream(GRID)
                .map(value -> Normal.density(Math.log(value / guess) + 0.5) + 1e-3)
                .toArray());
        double[][] priors = new double[Arrays.stream(stratum).max().orElse(0) + 1][];
        Arrays.fill(priors, guessed);
        for (int round = 0; round < ROUNDS; round++) {
            priors = improved(priors, stratum, guessed);
        }
        for (int item = 0; item < values.length; item++) {
            double total = marginal(item, priors[stratum[item]]);
            logLikelihood += Math.log(total);
            for (int point = 0; point < GRID.length; point++) {
                values[item][point] *= (float) (priors[stratum[item]][point] / total);
            }
        }
        return logLikelihood;
    }

    /** The share of the residuals that are outliers. */
    public double outlying() {
        return outlying;
    }

    /** The posterior mean of an item's variance, outliers included. */
    public double mean(int item) {
        return (1 + (OUTLIER - 1) * outlying) * marginal(item, GRID);
    }

    /** The quantile of an item's posterior at a chance from 0 to 1. */
    public double quantile(int item, double chance) {
        int point = 0;
        for (double left = chance - values[item][0]; left > 0 && point < GRID.length - 1; ) {
            left -= values[item][++point];
        }
        return GRID[point];
    }

    private static double logDensity(double square, double variance) {
        return -(Math.log(variance) + square / variance) / 2;
    }

    private double[][] improved(double[][] priors, int[] stratum, double[] guessed) {
        double[][] counts = new double[priors.length][GRID.length];
        for (int item = 0; item < values.length; item++) {
            double[] prior = priors[stratum[item]];
            double share = 1 / marginal(item, prior);
            for (int point = 0; point < GRID.length; point++) {
                counts[stratum[item]][point] += share * prior[point] * values[item][point];
            }
        }
        double[] all = new double[GRID.length];
        Vectors.addScaled(all, LEANING, guessed, all.length);
        Arrays.stream(counts).forEach(own -> Vectors.addScaled(all, 1, own, all.length));
        double[] common = normalised(all);
        Arrays.stream(counts).forEach(own -> Vectors.addScaled(own, LEANING, common, own.length));
        return Arrays.stream(counts).map(VarianceMixture::normalised).toArray(double[][]::new);
    }

    private double marginal(int item, double[] weights) {
        double sum = 0;
        for (int point = 0; point < GRID.length; point++) {
            sum += weights[point] * values[item][point];
        }
        return sum;
    }

    private static double[] normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
