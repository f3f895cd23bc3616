package org.evimeth.stats;

import java.util.SplittableRandom;
import org.apiguardian.api.API;

/**
 * Seeded random variates. Binomial and Poisson draws take at most logarithmic time in their size, where those of
 * Commons Math take milliseconds at a million. Not for use by several threads.
 */
@API(status = API.Status.STABLE)
public final class Draws {
    private static final int SMALL = 16;

    private final SplittableRandom random;

    /** The same seed gives the same draws. */
    public Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Uniform on (0, 1]. */
    public double uniform() {
        return 1 - random.nextDouble();
    }

    /** Standard normal. */
    public double normal() {
        return random.nextGaussian();
    }

    /** Gamma with scale 1. */
    public double gamma(double shape) {
        return Math.exp(logGamma(shape));
    }

    /** Beta; either shape may be so small that its gamma variate would underflow. */
    public double beta(double a, double b) {
        return 1 / (1 + Math.exp(logGamma(b) - logGamma(a)));
    }

    /** Chi-square with the given noncentrality, as a Poisson mixture of central ones. */
    public double chiSquare(double df, double noncentrality) {
        return 2 * gamma(df / 2 + (double) poisson(noncentrality / 2));
    }

    /** Binomial. The middle one of n ordered uniforms is beta, and settles half of the trials at once. */
    public long binomial(long trials, double probability) {
        if (trials <= SMALL) {
            long successes = 0;
            for (long i = 0; i < trials; i++) {
                successes += uniform() <= probability ? 1 : 0;
            }
            return successes;
        }
        long rank = (trials + 1) / 2;
        double middle = beta((double) rank, (double) (trials + 1 - rank));
        return middle <= probability
                ? rank + binomial(trials - rank, (probability - middle) / (1 - middle))
                : binomial(rank - 1, probability / middle);
    }

    /** Poisson. Above a mean of 1e10, where its skewness is under 1e-5, it is a rounded normal. */
    public long poisson(double mean) {
        return mean > PoissonSampler.LARGEST_MEAN
                ? Math.round(mean + Math.sqrt(mean) * normal())
                : PoissonSampler.draw(mean, random::nextDouble);
    }

    /** The logarithm of a gamma variate, by Marsaglia and Tsang's method (2000). */
    private double logGamma(double shape) {
        if (shape < 1) {
            return logGamma(shape + 1) + Math.log(uniform()) / shape;
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double z = normal();
            double root = 1 + z / Math.sqrt(9 * d);
            double cube = root * root * root;
            if (root > 0 && Math.log(uniform()) < z * z / 2 + d * (1 - cube + Math.log(cube))) {
                return Math.log(d * cube);
            }
        }
    }
}
