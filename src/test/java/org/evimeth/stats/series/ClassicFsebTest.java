package org.evimeth.stats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicFsebTest {
    private static final double[] LEVELS = {0.0005, 0.005, 0.05};

    @Test
    void theNullMeanIsAtMostOneForAnyPriorDepthsAndLevel() {
        for (double[] prior : new double[][] {{1, 1}, {0.0001, 0.01}, {98, 1}, {49.5, 49.5}, {0.4, 3}}) {
            for (int[] depth : new int[][] {{1, 1}, {1, 12}, {7, 9}, {30, 30}}) {
                for (double level : new double[] {0.001, 0.1, 0.5, 0.77, 0.99}) {
                    BinomialDistribution first = new BinomialDistribution(null, depth[0], level);
                    BinomialDistribution second = new BinomialDistribution(null, depth[1], level);
                    double mean = 0;
                    for (int x1 = 0; x1 <= depth[0]; x1++) {
                        for (int x2 = 0; x2 <= depth[1]; x2++) {
                            mean += Math.exp(first.logProbability(x1)
                                    + second.logProbability(x2)
                                    + ClassicFseb.logE(x1, depth[0], x2, depth[1], prior[0], prior[1]));
                        }
                    }
                    assertThat(mean).isPositive().isLessThanOrEqualTo(1);
                }
            }
        }
    }

    @Test
    void degenerateWindowsTakeTheStatedPriors() {
        int[] x = {7, 7, 2, 7, 7};
        int[] m = {7, 7, 7, 7, 7};
        assertThat(new ClassicFseb(x, m, m, m, 5).logE(2, 2))
                .isCloseTo(ClassicFseb.logE(2, 7, 7, 7, 98.01, 0.99), within(1e-9));
        // Under Beta(1, 1), 0 of 1 against 1 of 1 has the likelihood 1/4, and so has the best common level.
        int[] one = {1};
        assertThat(new ClassicFseb(new int[1], one, one, one, 1).logE(0, 10)).isCloseTo(0, within(1e-7));
    }

    /**
     * The rejection rates of Nguyen and Gupta's Table 4 for n = 100, each from 100 data sets. The paper's own rates for
     * one setting differ by up to 0.033 between its values of n.
     */
    @ParameterizedTest
    @CsvSource({
        "2, 2, 0, 0, 0, 0",
        "2, 2, 0.2, 0, 0.004, 0.037",
        "2, 2, 0.5, 0.272, 0.459, 0.700",
        "2, 2, 0.9, 0.996, 0.998, 1",
        "2, 5, 0, 0, 0, 0",
        "2, 5, 0.2, 0, 0.003, 0.032",
        "2, 5, 0.5, 0.267, 0.459, 0.693",
        "2, 5, 0.9, 0.994, 0.999, 1",
        "5, 2, 0, 0, 0, 0",
        "5, 2, 0.2, 0, 0.004, 0.047",
        "5, 2, 0.5, 0.269, 0.459, 0.697",
        "5, 2, 0.9, 0.987, 0.998, 0.999"
    })
    void reproducesTableFour(double a, double b, double delta, double strict, double middle, double loose) {
        RandomGenerator random = new Well19937c(4);
        BetaDistribution levels = new BetaDistribution(random, a, b);
        double[] rejected = new double[LEVELS.length];
        int tests = 0;
        for (int replicate = 0; replicate < 100; replicate++) {
            int[][] counts = new int[3][100];
            int size = 0;
            for (int i = 0; i < 100; i++) {
                double first = levels.sample();
                double second = first + delta <= 1 ? first + delta : first - delta;
                if (second >= 0) {
                    counts[2][size] = 15 + random.nextInt(26);
                    counts[0][size] = draw(random, counts[2][size], first);
                    counts[1][size] = draw(random, counts[2][size], second);
                    size++;
                }
            }
            ClassicFseb series = new ClassicFseb(counts[0], counts[2], counts[1], counts[2], size);
            for (int i = 0; size > 1 && i < size; i++, tests++) {
                for (int level = 0; level < LEVELS.length; level++) {
                    rejected[level] += series.logE(i, 100) >= -Math.log(LEVELS[level]) ? 1 : 0;
                }
            }
        }
        double all = tests;
        assertThat(Arrays.stream(rejected).map(count -> count / all).toArray())
                .containsExactly(new double[] {strict, middle, loose}, within(0.03));
    }

    private static int draw(RandomGenerator random, int trials, double level) {
        int successes = 0;
        for (int i = 0; i < trials; i++) {
            successes += random.nextDouble() < level ? 1 : 0;
        }
        return successes;
    }
}
