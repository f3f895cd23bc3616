package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static final int COUNT = 40_000;

    private static void hasMoments(DoubleSupplier draw, double mean, double variance) {
        double[] values = DoubleStream.generate(draw).limit(COUNT).toArray();
        assertThat(StatUtils.mean(values)).isCloseTo(mean, within(4 * Math.sqrt(variance / COUNT)));
        assertThat(StatUtils.variance(values)).isCloseTo(variance, withinPercentage(8));
    }

    @Test
    void variatesHaveTheirTextbookMoments() {
        Draws draws = new Draws(1);
        hasMoments(() -> draws.gamma(0.4), 0.4, 0.4);
        hasMoments(() -> draws.beta(0.001, 0.003), 0.25, 0.1875 / 1.004);
        hasMoments(() -> draws.binomial(40, 0.1), 4, 3.6);
        hasMoments(() -> draws.binomial(100_000_000, 0.3), 3e7, 2.1e7);
        hasMoments(() -> draws.poisson(20), 20, 20);
        hasMoments(() -> draws.poisson(60), 60, 60);
        hasMoments(() -> draws.poisson(1e15), 1e15, 1e15);
        hasMoments(() -> draws.poisson(1e9), 1e9, 1e9);
        hasMoments(() -> draws.chiSquare(3, 10), 13, 46);
    }
}
