package org.evimeth.stats.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.evimeth.stats.LogMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equation (23a), against the recurrence in logs. */
class SubsetProductsTest {
    private static double exact(double[] factors, int k) {
        double[] logs = new double[k + 1];
        Arrays.fill(logs, 1, k + 1, Double.NEGATIVE_INFINITY);
        for (double factor : factors) {
            for (int j = k; j > 0; j--) {
                logs[j] = LogMath.add(logs[j], logs[j - 1] + Math.log(factor));
            }
        }
        return logs[k] - CombinatoricsUtils.binomialCoefficientLog(factors.length, k);
    }

    @ParameterizedTest
    @CsvSource({"20, 10", "22, 11", "23, 11", "100, 50", "101, 12", "400, 11", "1000, 500", "1500, 100"})
    void theBoundIsNeverBelowTheMeanAndHardlyAbove(int n, int k) {
        SplittableRandom random = new SplittableRandom(n);
        List<IntToDoubleFunction> shapes = List.of(
                i -> 0,
                i -> (double) i / n - 0.5,
                i -> random.nextGaussian(),
                i -> i < 3 ? 1 : 0,
                i -> i < k ? 1 : 0,
                i -> i % 3 - 1);
        SubsetProducts products = new SubsetProducts(n);
        for (IntToDoubleFunction shape : shapes) {
            for (double lambda : new double[] {0.1, -0.5, 2, -5, 12, -12}) {
                double[] factors = new double[n];
                Arrays.setAll(factors, i -> Math.exp(lambda * shape.applyAsDouble(i)));
                assertThat(products.logMean(factors, 0, n, k) - exact(factors, k))
                        .isBetween(-1e-9, 1e-4);
            }
        }
    }

    @Test
    void factorsThatOverflowGiveNoEvidence() {
        double[] factors = new double[40];
        Arrays.fill(factors, 1);
        factors[7] = Double.POSITIVE_INFINITY;
        assertThat(new SubsetProducts(40).logMean(factors, 0, 40, 20)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(new SubsetProducts(40).logMean(factors, 0, 40, 3)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
