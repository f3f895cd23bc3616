package org.evimeth.stats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Equation (23), by enumerating every relabelling. */
class PermutationEValueTest {
    private static boolean[] labels(int set, int samples) {
        boolean[] treated = new boolean[samples];
        for (int sample = 0; sample < samples; sample++) {
            treated[sample] = (set >> sample & 1) == 1;
        }
        return treated;
    }

    /** The sets of samples that take as many from each stratum as {@code real} does. */
    private static int[] relabellings(int[][] strata, int real, int samples) {
        int[] masks = Arrays.stream(strata)
                .mapToInt(stratum ->
                        Arrays.stream(stratum).map(sample -> 1 << sample).sum())
                .toArray();
        return IntStream.range(0, 1 << samples)
                .filter(set -> Arrays.stream(masks)
                        .allMatch(mask -> Integer.bitCount(set & mask) == Integer.bitCount(real & mask)))
                .toArray();
    }

    private static double e(int[][] strata, int set, double[] scores) {
        PermutationEValue eValue = new PermutationEValue(strata, labels(set, scores.length));
        eValue.set(scores);
        return Math.exp(eValue.logE());
    }

    static Stream<Arguments> designs() {
        int[][] one = {IntStream.range(0, 12).toArray()};
        return Stream.of(
                Arguments.of(one, 0b111111),
                Arguments.of(one, 0b1),
                Arguments.of(one, 0b111111111),
                Arguments.of(new int[][] {{0, 6}, {1, 7}, {2, 8}, {3, 9}, {4, 10}, {5, 11}}, 0b111111),
                Arguments.of(new int[][] {{0, 1, 2, 3, 4, 5, 6}, {7, 8, 9}, {10, 11}}, 0b10011111));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theNullMeanIsOneWithTiesOutliersAndMissingSamples(int[][] strata, int real) {
        double[] scores = {3, 3, 1, 8, Double.NaN, 2, 40, 5, 5, 5, Double.NaN, 7};
        int[] all = relabellings(strata, real, scores.length);
        assertThat(new PermutationEValue(strata, labels(real, 12)).relabellings())
                .isEqualTo(all.length);
        assertThat(Arrays.stream(all)
                        .mapToDouble(set -> e(strata, set, scores))
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theValueIsTheTiltedSumOverItsMean(int[][] strata, int real) {
        double[] scores = {12, 9, 11, 4, 10, 8, 1, 7, 2, 6, 3, 5};
        IntToDoubleFunction sum = set -> IntStream.range(0, 12)
                .mapToDouble(j -> (set >> j & 1) * scores[j])
                .sum();
        double[] sums =
                Arrays.stream(relabellings(strata, real, 12)).mapToDouble(sum).toArray();
        double deviation = Math.sqrt(StatUtils.populationVariance(sums));
        double expected = DoubleStream.of(8, -8, 16, -16, 32, -32)
                .map(tilt -> 1
                        / Arrays.stream(sums)
                                .map(other -> Math.exp(tilt / deviation * (other - sum.applyAsDouble(real))))
                                .average()
                                .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(e(strata, real, scores)).isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void aLargeStudyDoesNotOverflow() {
        int[][] strata = {IntStream.range(0, 2000).toArray()};
        boolean[] treated = new boolean[2000];
        Arrays.fill(treated, 1000, 2000, true);
        PermutationEValue eValue = new PermutationEValue(strata, treated);
        double[] scores = new Random(3).doubles(2000).toArray();
        Arrays.setAll(scores, j -> scores[j] + (treated[j] ? 0.08 : 0));
        double z = eValue.set(scores);
        // So many scores sum to nearly a normal, whose tilted density is known.
        double expected = DoubleStream.of(3, 5, 9, 16)
                .map(tilt -> Math.exp(tilt * z - tilt * tilt / 2) / 8)
                .sum();
        assertThat(eValue.logE()).isCloseTo(Math.log(expected), withinPercentage(5));
    }

    @Test
    void theQuickValueIsLowerOnlyWhereNeitherCouldBeCalled() {
        PermutationEValue eValue =
                new PermutationEValue(new int[][] {IntStream.range(0, 30).toArray()}, labels((1 << 14) - 1, 30));
        Random random = new Random(1);
        int lowered = 0;
        for (int site = 0; site < 2000; site++) {
            eValue.set(random.ints(30, 0, 2 + site % 20).asDoubleStream().toArray());
            if (eValue.quickLogE() != eValue.logE()) {
                assertThat(eValue.logE()).isNegative().isGreaterThan(eValue.quickLogE());
                lowered++;
            }
        }
        assertThat(lowered).isBetween(1000, 1900);
    }
}
