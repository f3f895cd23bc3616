package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class VarianceMixtureTest {
    private static final int ITEMS = 6000;

    /** Every fifth item varies sixteen times as much. Each has four residuals, with noise of 0.01. */
    private static double fit(VarianceMixture mixture, double outlying) {
        Random random = new Random(1);
        for (int item = 0; item < ITEMS; item++) {
            for (int residual = 0; residual < 4; residual++) {
                double variance = (item % 5 == 0 ? 0.2048 : 0.0128) * (random.nextDouble() < outlying ? 10 : 1);
                mixture.observe(item, Math.pow(random.nextGaussian(), 2) * (0.01 + variance), 0.01, 1, 1);
            }
        }
        return mixture.fit(new int[ITEMS], 0.002);
    }

    @Test
    void drawsVaryAsTheTrueVariancesDo() {
        VarianceMixture mixture = new VarianceMixture(ITEMS, 0);
        fit(mixture, 0);
        Random random = new Random(2);
        double[] draws = IntStream.range(0, ITEMS)
                .mapToDouble(item -> mixture.quantile(item, random.nextDouble()))
                .toArray();
        assertThat(StatUtils.mean(draws)).isCloseTo(0.8 * 0.0128 + 0.2 * 0.2048, within(0.004));
        assertThat(StatUtils.percentile(draws, 40)).isEqualTo(0.0128);
        assertThat(StatUtils.percentile(draws, 90)).isEqualTo(0.2048);
    }

    @Test
    void theLikelihoodTellsWhetherThereAreOutliers() {
        assertThat(fit(new VarianceMixture(ITEMS, 0.1), 0.1)).isGreaterThan(fit(new VarianceMixture(ITEMS, 0), 0.1));
        assertThat(fit(new VarianceMixture(ITEMS, 0.1), 0)).isLessThan(fit(new VarianceMixture(ITEMS, 0), 0));
    }

    @Test
    void withoutResidualsTheGuessStands() {
        VarianceMixture mixture = new VarianceMixture(10, 0);
        mixture.fit(new int[10], 0.02);
        assertThat(mixture.mean(3)).isCloseTo(0.02, within(0.003));
    }
}
