package org.evimeth.stats.fseb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.evimeth.Shared;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;

class FsebTest {
    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Shared.file(file)).stream()
                .map(line -> line.split("\t"))
                .toList();
    }

    private static void hasLimits(Limits interval, double low, double high, double tolerance) {
        assertThat(interval.low()).isCloseTo(low, within(tolerance));
        assertThat(interval.high()).isCloseTo(high, within(tolerance));
    }

    @Test
    void windowedIntervalsMatchR() throws IOException {
        List<String[]> sites = rows("reference/control.cov");
        List<String[]> expected = rows("reference/expected.tsv");
        int[] methylated =
                sites.stream().mapToInt(row -> Integer.parseInt(row[4])).toArray();
        int[] depth = sites.stream()
                .mapToInt(row -> Integer.parseInt(row[4]) + Integer.parseInt(row[5]))
                .toArray();
        assertThat(expected).hasSize(depth.length + 1);
        for (int i = 0; i < depth.length; i++) {
            BetaPrior prior = BetaPrior.fromNeighbours(methylated, depth, 0, depth.length, i, 10);
            Limits interval = BetaBinomial.interval(methylated[i], depth[i], prior.a(), prior.b(), Math.log(0.05));
            String[] row = expected.get(i + 1);
            hasLimits(interval, Double.parseDouble(row[9]), Double.parseDouble(row[10]), 1e-6);
        }
    }

    @Test
    void norbergOccupations() throws IOException {
        List<Rate> data = rows("data/norberg.tsv").stream()
                .skip(1)
                .map(row -> new Rate(Long.parseLong(row[2]), Double.parseDouble(row[1]) / 344))
                .toList();
        PoissonGamma model = new PoissonGamma();
        assertThat(model.posterior(data.get(21), model.fit(data).prior()).mean())
                .isCloseTo(2.587, within(6e-4));
        Fseb<Rate, GammaPrior> fseb = Fseb.of(model, data);
        List<Limits> all = fseb.simultaneousIntervals(0.05);
        hasLimits(all.get(7), 0.753, 4.486, 6e-4);
        hasLimits(all.get(21), 1.374, 5.521, 6e-4);
        hasLimits(all.get(49), 0.502, 3.568, 6e-4);
        List<Limits> selected = fseb.selectedIntervals(0.05, 7, 21, 49);
        hasLimits(selected.get(0), 0.810, 4.303, 6e-4);
        hasLimits(selected.get(1), 1.425, 5.394, 6e-4);
        hasLimits(selected.get(2), 0.551, 3.395, 6e-4);
    }

    /** Under a uniform prior the set is {θ : Binomial(x; m, θ) ≥ α/(m + 1)}, and Commons Math has that density. */
    @Test
    void fastLimitsAreWithinABillionthAtEveryDepth() {
        for (int depth : new int[] {1, 2, 15, 1000, 1_000_000, 100_000_000}) {
            for (int x : new int[] {0, 1, depth / 3, depth / 2, depth - 1, depth}) {
                for (double logAlpha : new double[] {-0.01, -3, -25, -700}) {
                    Limits interval = BetaBinomial.interval(x, depth, 1, 1, logAlpha);
                    double threshold = logAlpha - Math.log(depth + 1.0);
                    for (double theta : new double[] {
                        interval.low() - 1e-9, interval.low() + 1e-9, interval.high() - 1e-9, interval.high() + 1e-9
                    }) {
                        if (theta > 0 && theta < 1) {
                            assertThat(new BinomialDistribution(null, depth, theta).logProbability(x) >= threshold)
                                    .as("%d of %d, log alpha %s, at %s", x, depth, logAlpha, theta)
                                    .isEqualTo(interval.contains(theta));
                        }
                    }
                }
            }
        }
        assertThat(BetaBinomial.interval(0, 0, 2, 3, -3)).isEqualTo(new Limits(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> BetaBinomial.interval(4, 3, 1, 1, -3));
    }

    /** A model that has only the required methods, and so takes the numerical route. */
    private record Plain<X, P>(FsebModel<X, P> model) implements FsebModel<X, P> {
        @Override
        public double logLikelihood(X x, double theta) {
            return model.logLikelihood(x, theta);
        }

        @Override
        public double logIntegratedLikelihood(X x, P prior) {
            return model.logIntegratedLikelihood(x, prior);
        }

        @Override
        public HoldOut<P> holdOut(List<X> data) {
            return model.holdOut(data);
        }

        @Override
        public double maximumLikelihood(List<X> observations) {
            return model.maximumLikelihood(observations);
        }

        @Override
        public Limits support() {
            return model.support();
        }
    }

    private static <X, P> void agreesWithTheGeneralConstruction(FsebModel<X, P> model, List<X> data) {
        List<Limits> general = Fseb.of(new Plain<>(model), data).simultaneousIntervals(0.05);
        Fseb<X, P> special = Fseb.of(model, data);
        for (int i = 0; i < data.size(); i++) {
            hasLimits(
                    special.interval(i, 0.05 / data.size()),
                    general.get(i).low(),
                    general.get(i).high(),
                    1e-9);
        }
    }

    @Test
    void closedFormsAgreeWithTheGeneralConstruction() {
        Draws draws = new Draws(1);
        agreesWithTheGeneralConstruction(new NormalMeans(), List.of(0.0, -3.2, 1.5, 40.0));
        BetaBinomial model = new BetaBinomial();
        agreesWithTheGeneralConstruction(
                model,
                Stream.iterate(1, depth -> depth + 1)
                        .limit(200)
                        .map(depth -> model.draw(new Proportion(0, depth), new BetaPrior(0.4, 0.3), draws))
                        .toList());
    }

    @Test
    void theEValueHasMeanOneEvenWhenTheOtherUnitsMislead() {
        double rateMean = 0;
        for (int x = 0; x < 150; x++) {
            List<Rate> data = List.of(new Rate(x, 2), new Rate(0, 1), new Rate(9, 3), new Rate(1, 4));
            rateMean += Math.exp(new PoissonDistribution(12).logProbability(x)
                    + Fseb.of(new PoissonGamma(), data).logEValue(0, 6));
        }
        assertThat(rateMean).isCloseTo(1, within(1e-9));
        for (double theta : new double[] {0.001, 0.2, 0.5, 0.97}) {
            BinomialDistribution counts = new BinomialDistribution(12, theta);
            double missed = 0;
            double equalityMean = 0;
            for (int x = 0; x <= 12; x++) {
                for (int y = 0; y <= 12; y++) {
                    Fseb<Proportion, BetaPrior> fseb = Fseb.of(
                            new BetaBinomial(),
                            List.of(
                                    new Proportion(x, 12),
                                    new Proportion(9, 9),
                                    new Proportion(y, 12),
                                    new Proportion(1, 20)));
                    double chance = counts.probability(x) * counts.probability(y);
                    missed += fseb.interval(0, 0.1).contains(theta) ? 0 : chance;
                    equalityMean += chance * Math.exp(fseb.logEqualityEValue(0, 2));
                }
            }
            assertThat(missed).isLessThan(0.1);
            assertThat(equalityMean).isStrictlyBetween(0.0, 1.0);
        }
    }

    private static <X, P> void ignoresHeldOutUnits(FsebModel<X, P> model, List<X> data, X other) {
        List<X> changed = new ArrayList<>(data);
        changed.set(1, other);
        changed.set(4, other);
        assertThat(model.holdOut(changed).without(4, 1))
                .isEqualTo(model.holdOut(data).without(1, 4));
        assertThat(model.holdOut(changed).without(0))
                .isNotEqualTo(model.holdOut(data).without(0));
    }

    @Test
    void aHeldOutUnitHasNoInfluenceAtAll() {
        Draws draws = new Draws(2);
        for (int n : new int[] {8, 1500}) {
            ignoresHeldOutUnits(
                    new NormalMeans(),
                    Stream.generate(() -> 3 * draws.normal()).limit(n).toList(),
                    1e12);
            ignoresHeldOutUnits(
                    new PoissonGamma(),
                    Stream.generate(() -> new Rate(draws.poisson(draws.gamma(2)), 1))
                            .limit(n)
                            .toList(),
                    new Rate(900, 1));
            ignoresHeldOutUnits(
                    new BetaBinomial(),
                    Stream.generate(() -> new Proportion(draws.binomial(9, draws.uniform()), 9))
                            .limit(n)
                            .toList(),
                    new Proportion(1, 77));
        }
    }

    @Test
    void degenerateWindowsAreClamped() {
        int[] depth = {10, 10, 0, 10, 10};
        assertThat(BetaPrior.fromNeighbours(new int[] {0, 7, 0, 0, 9}, depth, 0, 4, 1, Integer.MAX_VALUE))
                .isEqualTo(new BetaPrior(0.99, 99 * 0.99));
        BetaPrior split = BetaPrior.fromNeighbours(new int[] {0, 7, 0, 10, 9}, depth, 0, 5, 1, 2);
        assertThat(split.a()).isEqualTo(split.b()).isCloseTo(0.5 / 99, within(1e-12));
        assertThat(BetaPrior.fromNeighbours(depth, depth, 1, 2, 1, 10)).isEqualTo(new BetaPrior(1, 1));
    }

    @Test
    void risingFactorialsMatchDirectSums() {
        for (double a : new double[] {1e-6, 0.7, 9.5, 10, 1e12}) {
            for (int terms : new int[] {0, 1, 12, 300}) {
                double log = 0;
                BigDecimal first = BigDecimal.ZERO;
                double second = 0;
                for (int i = 0; i < terms; i++) {
                    log += Math.log(a + i);
                    first = first.add(BigDecimal.ONE.divide(BigDecimal.valueOf(a + i), MathContext.DECIMAL128));
                    second -= 1 / ((a + i) * (a + i));
                }
                Rising rising = Rising.of(a, terms);
                assertThat(rising.log()).isCloseTo(log, within(1e-10));
                assertThat(rising.first()).isCloseTo(first.doubleValue(), within(1e-10 * first.doubleValue()));
                assertThat(rising.second()).isCloseTo(second, within(-1e-9 * second + 0.0));
            }
        }
    }
}
