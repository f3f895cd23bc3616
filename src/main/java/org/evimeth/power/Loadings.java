package org.evimeth.power;

import java.util.Arrays;
import org.evimeth.stats.Draws;
import org.evimeth.stats.VarianceMixture;

/** The tiles' loadings on one hidden axis: a mean for each stratum, and a mixture of normals about it. */
final class Loadings {
    /** A guess at the variance about the mean, which weighs the tiles in that mean. */
    private static final double USUAL_VARIANCE = 0.005;

    private final int[] strata;
    private final double[] scores;
    private final double[] information;
    private final double[] means;
    private final VarianceMixture variances;

    Loadings(int[] strata) {
        this.strata = strata;
        scores = new double[strata.length];
        information = new double[strata.length];
        means = new double[Arrays.stream(strata).max().orElse(0) + 1];
        variances = new VarianceMixture(strata.length, 0);
    }

    /** A tile's estimate is {@code score / precision}. */
    void observe(int tile, double score, double precision) {
        scores[tile] = score;
        information[tile] = precision;
    }

    void fit() {
        double[] weights = new double[means.length];
        for (int tile = 0; tile < strata.length; tile++) {
            double share = 1 / (1 + information[tile] * USUAL_VARIANCE);
            means[strata[tile]] += share * scores[tile];
            weights[strata[tile]] += share * information[tile];
        }
        Arrays.setAll(means, stratum -> means[stratum] / (weights[stratum] + 1 / USUAL_VARIANCE));
        for (int tile = 0; tile < strata.length; tile++) {
            if (information[tile] > 1e-6) {
                double deviation = scores[tile] / information[tile] - means[strata[tile]];
                variances.observe(tile, deviation * deviation, 1 / information[tile], 1, 1);
            }
        }
        variances.fit(strata, USUAL_VARIANCE);
    }

    /** A draw from a tile's posterior. */
    double draw(int tile, Draws draws) {
        double variance = variances.quantile(tile, draws.uniform());
        return mean(tile, variance) + draws.normal() / Math.sqrt(precision(tile, variance));
    }

    /** About the posterior mean of its square. */
    double meanSquare(int tile) {
        double variance = variances.mean(tile);
        return Math.pow(mean(tile, variance), 2) + 1 / precision(tile, variance);
    }

    private double mean(int tile, double variance) {
        return (scores[tile] + means[strata[tile]] / variance) / precision(tile, variance);
    }

    private double precision(int tile, double variance) {
        return information[tile] + 1 / variance;
    }
}
