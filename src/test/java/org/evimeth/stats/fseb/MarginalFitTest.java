package org.evimeth.stats.fseb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;

class MarginalFitTest {
    private final Draws draws = new Draws(5);
    private final BetaBinomial binomial = new BetaBinomial();
    private final PoissonGamma poisson = new PoissonGamma();

    private static <X, P> double likelihood(FsebModel<X, P> model, List<X> data, P prior) {
        return data.stream()
                .mapToDouble(x -> model.logIntegratedLikelihood(x, prior))
                .sum();
    }

    /** The best of a grid of priors, in log steps of a quarter around the fitted one's parameters. */
    private static <X, P> double bestOnGrid(FsebModel<X, P> model, List<X> data, BiFunction<Double, Double, P> scaled) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = -3; i <= 3; i++) {
            for (int j = -3; j <= 3; j++) {
                best = Math.max(best, likelihood(model, data, scaled.apply(Math.exp(i / 4.0), Math.exp(j / 4.0))));
            }
        }
        return best;
    }

    @Test
    void noNearbyPriorIsMoreLikelyOnSmallWildTables() {
        int interior = 0;
        for (int table = 0; table < 300; table++) {
            double a = Math.exp(1.5 * draws.normal());
            double b = Math.exp(1.5 * draws.normal());
            List<Proportion> shares = Stream.generate(() -> binomial.draw(
                            new Proportion(0, 2 + (long) Math.exp(9 * draws.uniform())), new BetaPrior(a, b), draws))
                    .limit(8)
                    .toList();
            ConjugateModel.Fit<Proportion, BetaPrior> beta = binomial.fit(shares);
            if (!beta.collapsed() && beta.prior().a() + beta.prior().b() > 0.011) {
                interior++;
                assertThat(bestOnGrid(
                                binomial,
                                shares,
                                (s, t) -> new BetaPrior(
                                        s * beta.prior().a(), t * beta.prior().b())))
                        .isCloseTo(likelihood(binomial, shares, beta.prior()), within(1e-7));
            }
            List<Rate> rates = Stream.generate(() ->
                            poisson.draw(new Rate(0, Math.exp(3 * draws.normal())), new GammaPrior(a, b), draws))
                    .limit(8)
                    .toList();
            ConjugateModel.Fit<Rate, GammaPrior> gamma = poisson.fit(rates);
            if (!gamma.collapsed()) {
                interior++;
                assertThat(bestOnGrid(
                                poisson,
                                rates,
                                (s, t) -> new GammaPrior(
                                        s * gamma.prior().shape(),
                                        t * gamma.prior().rate())))
                        .isCloseTo(likelihood(poisson, rates, gamma.prior()), within(1e-7));
            }
        }
        assertThat(interior).isGreaterThan(400);
    }

    @Test
    void equalUnitsGiveThePriorThatIsWorthAllTheData() {
        ConjugateModel.Fit<Proportion, BetaPrior> beta = binomial.fit(Collections.nCopies(50, new Proportion(3, 10)));
        assertThat(beta.collapsed()).isTrue();
        assertThat(beta.prior().a() + beta.prior().b()).isCloseTo(500, within(1e-6));
        ConjugateModel.Fit<Rate, GammaPrior> gamma = poisson.fit(Collections.nCopies(50, new Rate(4, 2)));
        assertThat(gamma.collapsed()).isTrue();
        assertThat(gamma.prior().rate()).isCloseTo(100, within(1e-3));
    }

    @Test
    void oneNewtonStepIsCloseToARefit() {
        List<Rate> data =
                new ArrayList<>(Stream.generate(() -> poisson.draw(new Rate(0, 5), new GammaPrior(2, 2), draws))
                        .limit(200)
                        .toList());
        ConjugateModel.Fit<Rate, GammaPrior> fit = poisson.fit(data);
        data.set(0, new Rate(25, 5));
        double change = poisson.fit(data).prior().shape() - fit.prior().shape();
        assertThat(fit.replacing(0, data.get(0)).shape() - fit.prior().shape()).isCloseTo(change, withinPercentage(10));
    }

    @Test
    void posteriorQuantilesMatchCommonsMath() {
        for (double a : new double[] {0.3, 2, 50, 3e5}) {
            for (double b : new double[] {0.3, 7, 2e5}) {
                Limits beta = Posteriors.beta(a, b).between(0.001, 0.9);
                BetaDistribution betaLaw = new BetaDistribution(null, a, b);
                assertThat(betaLaw.cumulativeProbability(beta.low())).isCloseTo(0.001, withinPercentage(2));
                assertThat(betaLaw.cumulativeProbability(beta.high())).isCloseTo(0.9, within(a > 1e5 ? 1e-4 : 1e-7));
                Limits gamma = Posteriors.gamma(a, b).between(0.001, 0.9);
                GammaDistribution gammaLaw = new GammaDistribution(null, a, 1 / b);
                assertThat(gammaLaw.cumulativeProbability(gamma.low())).isCloseTo(0.001, withinPercentage(2));
                assertThat(gammaLaw.cumulativeProbability(gamma.high())).isCloseTo(0.9, within(a > 1e5 ? 1e-4 : 1e-7));
            }
        }
    }
}
