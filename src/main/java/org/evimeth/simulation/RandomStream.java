package org.evimeth.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.evimeth.stats.PoissonSampler;

/**
 * Random draws that are the same on every JVM. Each purpose has a stream of its own, so that changing one setting
 * leaves the rest of a study as it was.
 */
final class RandomStream {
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
        MISSING,
        RESPONSE
    }

    private final RandomGenerator random;
    private final DoubleSupplier uniform = this::uniform;

    RandomStream(long seed, Purpose purpose, int contig, int unit) {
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
        return (int) PoissonSampler.draw(mean, uniform);
    }
}
