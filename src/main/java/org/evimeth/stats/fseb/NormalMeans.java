package org.evimeth.stats.fseb;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.evimeth.stats.Draws;

/**
 * Values x ~ N(θ, 1) with θ ~ N(0, ψ²). The hold-out prior has ψ² = max(0, s² − 1), where s² is the sample variance of
 * the other units, or ψ² = 1 if they are fewer than two. The confidence set is x ± √(2·log(1/α) + log(1 + ψ²) + x²/(1 +
 * ψ²)).
 */
public final class NormalMeans implements ConjugateModel<Double, NormalMeans.Prior> {
    private static final double VAGUE_VARIANCE = 1e12;

    /** A normal distribution with mean 0. */
    public record Prior(double variance) {
        /** The variance must be finite and not negative. */
        public Prior {
            if (!(variance >= 0 && Double.isFinite(variance))) {
                throw new IllegalArgumentException(variance + " is not a variance");
            }
        }
    }

    private record SquaresFit(List<Double> data, HeldOutSums squares) implements Fit<Double, Prior> {
        @Override
        public Prior prior() {
            return fromSquares(squares.without());
        }

        @Override
        public boolean collapsed() {
            return data.size() > 1 && prior().variance <= 1.0 / data.size();
        }

        @Override
        public Prior replacing(int unit, Double x) {
            return fromSquares(squares.without(unit) + x * x);
        }

        private Prior fromSquares(double sum) {
            int n = data.size();
            return new Prior(n < 2 ? VAGUE_VARIANCE : Math.max(sum / n - 1, 1.0 / n));
        }
    }

    /** The model has no settings. */
    public NormalMeans() {}

    /**
     * Efron's approximate credible interval gx ± z·√(g + 2x²(1 − g)²/(n − 2)), with g = 1 − (n − 2)/Σx², for
     * comparison. It is about half as wide as the FSEB interval and has no finite-sample guarantee.
     *
     * @param sumOfSquares of all n values, x among them
     * @return nothing if n is under 3 or the variance under the root is negative
     */
    public static Optional<Limits> efronInterval(double x, int n, double sumOfSquares, double alpha) {
        double g = 1 - (n - 2) / sumOfSquares;
        double variance = g + 2 * x * x * (1 - g) * (1 - g) / (n - 2);
        if (n < 3 || !(variance >= 0)) {
            return Optional.empty();
        }
        double z = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(Limits.checkAlpha(alpha) / 2);
        return Optional.of(new Limits(g * x - z * Math.sqrt(variance), g * x + z * Math.sqrt(variance)));
    }

    @Override
    public double logLikelihood(Double x, double theta) {
        return logDensity(x - theta, 1);
    }

    @Override
    public double logIntegratedLikelihood(Double x, Prior prior) {
        return logDensity(x, 1 + prior.variance);
    }

    private static double logDensity(double deviation, double variance) {
        return -(deviation * deviation / variance + Math.log(2 * Math.PI * variance)) / 2;
    }

    @Override
    public Limits confidenceSet(Double x, Prior prior, double logAlpha) {
        double reach = Math.sqrt(-2 * logAlpha + Math.log1p(prior.variance) + x * x / (1 + prior.variance));
        return new Limits(x - reach, x + reach);
    }

    @Override
    public HoldOut<Prior> holdOut(List<Double> data) {
        HeldOutSums values = new HeldOutSums(data, x -> x);
        HeldOutSums squares = new HeldOutSums(data, x -> x * x);
        return units -> {
            int n = data.size() - units.length;
            double sum = values.without(units);
            return new Prior(n < 2 ? 1 : Math.max(0, (squares.without(units) - sum * sum / n) / (n - 1) - 1));
        };
    }

    @Override
    public double maximumLikelihood(List<Double> observations) {
        return observations.stream().mapToDouble(x -> x).average().orElseThrow();
    }

    @Override
    public Limits support() {
        return new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** {@inheritDoc} Otherwise ψ² = Σx²/n − 1, and at least 1/n. */
    @Override
    public Fit<Double, Prior> fit(List<Double> data) {
        return new SquaresFit(List.copyOf(data), new HeldOutSums(data, x -> x * x));
    }

    @Override
    public Posterior posterior(Double x, Prior prior) {
        double kept = prior.variance / (1 + prior.variance);
        return Posteriors.normal(kept * x, kept);
    }

    @Override
    public Double draw(Double like, Prior prior, Draws draws) {
        return Math.sqrt(1 + prior.variance) * draws.normal();
    }
}
