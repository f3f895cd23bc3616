package org.evimeth.stats.fseb;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The normal, gamma and beta posteriors. */
final class Posteriors {
    /** Past this shape, log θ or logit θ is normal to 0.003 SD in the usual quantiles, and the exact cdf is slow. */
    private static final double LARGE_SHAPE = 1e5;

    /** Below this z, exp(z) is near underflow, and the first term of the cdf's series is exact. */
    private static final double FAR_LEFT = -600;

    private Posteriors() {}

    static Posterior normal(double mean, double variance) {
        return new Normal(mean, mean, Math.sqrt(variance), z -> z);
    }

    static Posterior gamma(double shape, double rate) {
        return shape > LARGE_SHAPE
                ? new Normal(shape / rate, Math.log(shape / rate) - 0.5 / shape, Math.sqrt(1 / shape), Math::exp)
                : new LogGamma(shape, Math.log(rate), Gamma.logGamma(shape));
    }

    static Posterior beta(double a, double b) {
        return Math.min(a, b) > LARGE_SHAPE
                ? new Normal(
                        a / (a + b), Math.log((a - 0.5) / (b - 0.5)), Math.sqrt(1 / a + 1 / b), Posteriors::logistic)
                : new LogitBeta(a, b, Beta.logBeta(a, b));
    }

    static double logistic(double z) {
        return 1 / (1 + Math.exp(-z));
    }

    private record Normal(double mean, double centre, double spread, DoubleUnaryOperator link) implements Posterior {
        @Override
        public double parameter(double z) {
            return link.applyAsDouble(z);
        }

        @Override
        public double cdf(double z) {
            return Erf.erfc((centre - z) / spread / Math.sqrt(2)) / 2;
        }

        @Override
        public double density(double z) {
            double standard = (z - centre) / spread;
            return Math.exp(-standard * standard / 2) / (spread * Math.sqrt(2 * Math.PI));
        }
    }

    private record LogGamma(double shape, double logRate, double logNorm) implements Posterior {
        @Override
        public double mean() {
            return shape / Math.exp(logRate);
        }

        @Override
        public double parameter(double z) {
            return Math.exp(z);
        }

        @Override
        public double centre() {
            return Math.log(shape) - logRate;
        }

        @Override
        public double spread() {
            return Math.sqrt(1 / shape);
        }

        @Override
        public double cdf(double z) {
            if (z + logRate < FAR_LEFT) {
                return density(z) / shape;
            }
            double scaled = Math.exp(z + logRate);
            return scaled > 100 * (shape + 1) ? 1 : Gamma.regularizedGammaP(shape, scaled);
        }

        @Override
        public double density(double z) {
            return Math.exp(shape * (z + logRate) - Math.exp(z + logRate) - logNorm);
        }
    }

    private record LogitBeta(double a, double b, double logNorm) implements Posterior {
        @Override
        public double mean() {
            return a / (a + b);
        }

        @Override
        public double parameter(double z) {
            return logistic(z);
        }

        @Override
        public double centre() {
            return Math.log(a / b);
        }

        @Override
        public double spread() {
            return Math.sqrt(1 / a + 1 / b);
        }

        @Override
        public double cdf(double z) {
            if (z > 0) {
                return 1 - new LogitBeta(b, a, logNorm).cdf(-z);
            }
            return z < FAR_LEFT ? density(z) / a : Beta.regularizedBeta(logistic(z), a, b);
        }

        @Override
        public double density(double z) {
            return Math.exp((z < 0 ? a * z : -b * z) - (a + b) * Math.log1p(Math.exp(-Math.abs(z))) - logNorm);
        }
    }
}
