package org.evimeth.simulation;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Random draws that are the same on every JVM. Each purpose has a stream of its own, so that changing one setting
 * leaves the rest of a study as it was.
 */
final class Dice {
    private static final double SMALL_MEAN = 40;

    enum Purpose {
        SAMPLES,
        LANDSCAPE,
        EFFECTS,
        GENES,
        BATCH,
        AGE,
        PAIR,
        INDIVIDUAL,
        READS,
        MISSING
    }

    private final RandomGenerator random;

    Dice(long seed, Purpose purpose, int contig, int unit) {
        random = new MersenneTwister(
                new int[] {(int) seed, (int) (seed >>> 32), purpose.name().hashCode(), contig, unit});
    }

    double uniform() {
        return random.nextDouble();
    }

    double uniform(double low, double high) {
        return low + (high - low) * uniform();
    }

    /** A whole number from {@code low} to {@code high}, both included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean chance(double probability) {
        return uniform() < probability;
    }

    double normal() {
        return random.nextGaussian();
    }

    double exponential(double mean) {
        return -mean * FastMath.log(1 - uniform());
    }

    /** A positive factor with mean 1, whose logarithm has the given standard deviation. */
    double factor(double logSd) {
        return FastMath.exp(logSd * normal() - logSd * logSd / 2);
    }

    int poisson(double mean) {
        if (mean >= SMALL_MEAN) {
            return largePoisson(mean);
        }
        double term = FastMath.exp(-mean);
        int count = 0;
        for (double left = uniform() - term; left > 0 && term > 0; left -= term) {
            count++;
            term *= mean / count;
        }
        return count;
    }

    /** Hörmann's transformed rejection (1993). Commons Math's sampler takes milliseconds at a mean of a million. */
    private int largePoisson(double mean) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = uniform() - 0.5;
            double v = uniform();
            double edge = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            double envelope = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (count >= 0 && FastMath.log(envelope) <= count * FastMath.log(mean) - mean - Gamma.logGamma(count + 1)) {
                return (int) count;
            }
        }
    }
}
