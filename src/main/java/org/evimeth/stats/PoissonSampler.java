package org.evimeth.stats;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Poisson variates in constant time, the same on every JVM. Commons Math's take milliseconds at a mean of a million.
 */
public final class PoissonSampler {
    /** Above this mean, rounding in the log probabilities passes 1e-4. */
    static final double LARGEST_MEAN = 1e10;

    private static final double SMALL_MEAN = 40;

    private PoissonSampler() {}

    /** One draw, from variates that are uniform on [0, 1). */
    public static long draw(double mean, DoubleSupplier uniform) {
        if (mean >= SMALL_MEAN) {
            return byRejection(mean, uniform);
        }
        double term = FastMath.exp(-mean);
        int count = 0;
        for (double left = uniform.getAsDouble() - term; left > 0 && term > 0; left -= term) {
            count++;
            term *= mean / count;
        }
        return count;
    }

    /** Hörmann's transformed rejection (1993), with his constants. */
    private static long byRejection(double mean, DoubleSupplier uniform) {
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true) {
            double u = uniform.getAsDouble() - 0.5;
            double v = uniform.getAsDouble();
            double edge = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            double envelope = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (count >= 0 && FastMath.log(envelope) <= count * FastMath.log(mean) - mean - Gamma.logGamma(count + 1)) {
                return (long) count;
            }
        }
    }
}
