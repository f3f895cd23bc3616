package org.evimeth.stats.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.special.Gamma;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;

class TweedieTest {
    /** x, then the posterior mean and variance for k = 7 and λ ~ Gamma(2, scale 10). */
    private static final double[][] EXACT = {{10, 8.5723, 24.5413}, {25, 18.4746, 59.1845}, {60, 42.6064, 140.2665}};

    /** The marginal is a negative binomial mixture of χ² densities; this differentiates it automatically. */
    private static DerivativeStructure logMarginal(double at, double nullShare) {
        DerivativeStructure x = new DerivativeStructure(1, 4, 0, at);
        DerivativeStructure density = x.multiply(0);
        for (int j = 0; j < 300; j++) {
            double weight = (1 - nullShare) * (j + 1) * Math.pow(5.0 / 6, j) / 36 + (j == 0 ? nullShare : 0);
            double half = 3.5 + j;
            density = density.add(x.log()
                    .multiply(half - 1)
                    .subtract(x.divide(2))
                    .subtract(half * Math.log(2) + Gamma.logGamma(half))
                    .exp()
                    .multiply(weight));
        }
        return density.log();
    }

    private static Noncentrality exact(double x, double nullShare) {
        return Noncentrality.fromLogDensity(
                x, 7, Arrays.copyOfRange(logMarginal(x, nullShare).getAllDerivatives(), 1, 5));
    }

    private static double exactFdr(double x) {
        return 0.9 * Math.exp(logMarginal(x, 1).getValue() - logMarginal(x, 0.9).getValue());
    }

    private static double[] statistics(int count, double nonNull) {
        Draws draws = new Draws(6);
        return DoubleStream.generate(() -> draws.chiSquare(7, draws.uniform() <= nonNull ? 10 * draws.gamma(2) : 0))
                .limit(count)
                .toArray();
    }

    @Test
    void exactDerivativesGiveTheExactMomentsWithAndWithoutNulls() {
        for (double[] row : EXACT) {
            for (Noncentrality posterior :
                    List.of(exact(row[0], 0), exact(row[0], 0.9).givenNonNull(exactFdr(row[0])))) {
                assertThat(posterior.mean()).isCloseTo(row[1], within(1e-4));
                assertThat(posterior.variance()).isCloseTo(row[2], within(1e-4));
            }
        }
    }

    @Test
    void estimatedDerivativesApproachTheExactOnes() {
        Tweedie fit = Tweedie.fit(statistics(100_000, 1), 7);
        for (double[] row : EXACT) {
            assertThat(fit.posterior(row[0]).mean()).isCloseTo(row[1], withinPercentage(3));
            assertThat(fit.posterior(row[0]).variance()).isCloseTo(row[2], withinPercentage(15));
        }
        Tweedie sparse = Tweedie.fit(statistics(300_000, 0.1), 7);
        for (double x : new double[] {20, 25, 40}) {
            assertThat(sparse.localFdr(x)).isCloseTo(exactFdr(x), within(0.02));
            assertThat(sparse.posterior(x).mean()).isCloseTo(exact(x, 0.9).mean(), withinPercentage(8));
            assertThat(sparse.nonNullPosterior(x).mean()).isCloseTo(exact(x, 0).mean(), withinPercentage(8));
        }
    }

    @Test
    void theLargestOfManyNullsIsShrunkAndAFarOutlierIsNot() {
        double[] statistics = statistics(100_000, 0);
        double largest = Arrays.stream(statistics).max().orElseThrow();
        statistics[0] = 5000;
        Tweedie fit = Tweedie.fit(statistics, 7);
        assertThat(fit.posterior(largest).mean()).isLessThan((largest - 7) / 2);
        assertThat(fit.nonNullPosterior(5000).mean()).isCloseTo(4993, within(50.0));
        assertThat(fit.nonNullPosterior(5000).variance()).isCloseTo(20_000, withinPercentage(25));
    }

    @Test
    void theOrderOfTheStatisticsDoesNotMatter() {
        double[] statistics = statistics(2000, 0.5);
        double before = Tweedie.fit(statistics, 7).posterior(30).mean();
        Arrays.sort(statistics);
        assertThat(Tweedie.fit(statistics, 7).posterior(30).mean()).isCloseTo(before, within(1e-6));
    }

    @Test
    void degenerateInputsGiveFiniteRisingMeans() {
        List<double[]> inputs = List.of(
                new double[0],
                new double[] {12},
                new double[500],
                new double[] {1e-300, 3, 1e300},
                DoubleStream.generate(() -> 40).limit(5000).toArray());
        for (double[] statistics : inputs) {
            for (double df : new double[] {0.01, 1, 2, 300, 1e6}) {
                Tweedie fit = Tweedie.fit(statistics, df);
                double previous = 0;
                for (double x = 0; x < 1e13; x = 1.3 * x + 0.01) {
                    assertThat(fit.posterior(x).mean()).isBetween(previous, 2 * x + 100 + 20 * Math.sqrt(df));
                    assertThat(fit.nonNullPosterior(x).interval(0.1).width()).isFinite();
                    previous = fit.posterior(x).mean();
                }
                assertThat(fit.posterior(1e13).mean()).isCloseTo(1e13, withinPercentage(0.01));
            }
        }
    }

    /** The paper's own example: at 10%, seven degrees of freedom need a mean of 18.9. */
    @Test
    void significanceAndDominanceFollowTheDefinitions() {
        Noncentrality low = new Noncentrality(18.9, 4, 7);
        assertThat(low.isSignificant(0.1)).isFalse();
        assertThat(new Noncentrality(19, 4, 7).isSignificant(0.1)).isTrue();
        assertThat(new Noncentrality(22, 4, 7).dominates(low, 0.1)).isFalse();
        assertThat(new Noncentrality(23, 4, 7).dominates(low, 0.1)).isTrue();
        assertThat(new Noncentrality(23, 4, 7).intervalDominates(low, 0.1)).isFalse();
        assertThat(new Noncentrality(26, 4, 7).intervalDominates(low, 0.1)).isTrue();
    }
}
