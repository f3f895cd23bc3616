package org.evimeth.stats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.evimeth.stats.fdr.Cutoffs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every property is checked by enumerating all tables with given margins. */
class ConditionalFsebTest {
    private static final double[] LOG_ODDS = {0.3, 1, 2.5, 4.5};
    private static final double[] WEIGHTS = {0.05, 0.3, 0.1, 0.02, 0.2, 0.08, 0.15, 0.1};

    private record Margins(int m1, int m2, int total) {
        double mean(ToDoubleFunction<ConditionalFseb> value) {
            return meanOfLog(table -> 0, value);
        }

        /** The null mean of exp(logFactor) times value, formed in logs so that far tails count. */
        double meanOfLog(ToDoubleFunction<ConditionalFseb> logFactor, ToDoubleFunction<ConditionalFseb> value) {
            HypergeometricDistribution law = new HypergeometricDistribution(null, m1 + m2, total, m2);
            ConditionalFseb table = new ConditionalFseb();
            double mean = 0;
            for (int x = law.getSupportLowerBound(); x <= law.getSupportUpperBound(); x++) {
                table.set(total - x, m1, x, m2);
                mean += Math.exp(law.logProbability(x) + logFactor.applyAsDouble(table)) * value.applyAsDouble(table);
            }
            return mean;
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 9", "6, 4", "30, 30", "3, 200", "99, 99", "400, 300", "2, 1000000"})
    void theEValueHasNullMeanOneAtEveryTotal(int m1, int m2) {
        for (int total = 0; total <= m1 + m2; total += 1 + (m1 + m2) / 60) {
            double mean =
                    new Margins(m1, m2, total).meanOfLog(table -> table.logMixture(LOG_ODDS, WEIGHTS), table -> 1);
            assertThat(mean).as("total %d", total).isCloseTo(1, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 40, 3", "30, 30, 2", "30, 30, 30", "12, 70, 75", "500, 800, 400"})
    void theNormalScoreIsBelowTheNormalInConvexOrder(int m1, int m2, int total) {
        Margins margins = new Margins(m1, m2, total);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        DoubleUnaryOperator excess = c -> normal.density(c) - c * normal.cumulativeProbability(-c);
        assertThat(margins.mean(ConditionalFseb::normalScore)).isCloseTo(0, within(1e-7));
        for (int step = -20; step <= 20; step++) {
            double c = step / 4.0;
            assertThat(margins.mean(table -> Math.max(0, table.normalScore() - c)))
                    .isLessThanOrEqualTo(excess.applyAsDouble(c) * (1 + 1e-6));
        }
        assertThat(margins.mean(table -> Math.pow(table.normalScore(), 2))).isGreaterThan(0.25);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "2, 40, 3", "30, 30, 30", "12, 70, 75", "5, 5, 0"})
    void theNullIndicatorHasNullMeanOne(int m1, int m2, int total) {
        assertThat(new Margins(m1, m2, total).mean(ConditionalFseb::nullIndicator))
                .isCloseTo(1, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"8, 8, 8", "30, 25, 20", "4, 90, 60", "900, 700, 800"})
    void theNullMassOfEachRankIsItsProbability(int m1, int m2, int total) {
        Margins margins = new Margins(m1, m2, total);
        double[] mass = new double[Cutoffs.RANKS];
        ConditionalFseb any = new ConditionalFseb();
        any.set(total - total * m2 / (m1 + m2), m1, total * m2 / (m1 + m2), m2);
        any.rankAll(0.7, 0.1, 1, mass);
        double passing = 0;
        for (int rank = Cutoffs.RANKS - 1; rank >= 0; rank--) {
            passing += mass[rank];
            int least = rank;
            if (rank % 16 == 0) {
                double[] unused = new double[Cutoffs.RANKS];
                assertThat(margins.mean(table -> table.rankAll(0.7, 0.1, 1, unused) >= least ? 1 : 0))
                        .isCloseTo(passing, within(1e-9 * passing + 1e-30))
                        .isLessThanOrEqualTo(0.8 * Math.pow(0.5, 1 + rank / 16));
            }
        }
        assertThat(passing).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"3, 30, 27, 30", "0, 4, 9, 11", "480000, 1000000, 900000, 1000000"})
    void swappingTheGroupsMirrorsEverything(int x1, int m1, int x2, int m2) {
        ConditionalFseb table = new ConditionalFseb();
        ConditionalFseb swapped = new ConditionalFseb();
        table.set(x1, m1, x2, m2);
        swapped.set(x2, m2, x1, m1);
        double[] mirrored = new double[WEIGHTS.length];
        for (int s = 0; s < mirrored.length; s++) {
            mirrored[s] = WEIGHTS[s ^ 1];
        }
        assertThat(table.normalScore()).isPositive().isCloseTo(-swapped.normalScore(), within(1e-6));
        assertThat(table.logMixture(LOG_ODDS, WEIGHTS))
                .isFinite()
                .isCloseTo(swapped.logMixture(LOG_ODDS, mirrored), within(1e-6));
    }
}
