package org.evimeth.stats.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;

class VariancesTest {
    private static double[] variances(int count, double df) {
        Draws draws = new Draws(4);
        return DoubleStream.generate(() -> 3 * 8 / draws.chiSquare(8, 0) * draws.chiSquare(df, 0) / df)
                .limit(count)
                .toArray();
    }

    /** Kwon and Zhao's formulas (8) and (10), term by term. */
    private static double direct(double[] variances, double at, double df) {
        double[] above =
                Arrays.stream(variances).filter(variance -> variance >= at).toArray();
        double numerator = Arrays.stream(above)
                .map(variance -> Math.pow(variance, 2 - df / 2))
                .sum();
        double denominator = Arrays.stream(above)
                .map(variance -> Math.pow(variance, 1 - df / 2))
                .sum();
        return above.length <= 10 ? at : df / 2 * (numerator / denominator - at);
    }

    @Test
    void febvIsThePapersFormulaForOldTiedAndNewValues() {
        for (double df : new double[] {1, 2, 5}) {
            double[] variances = variances(300, df);
            Arrays.fill(variances, 0, 5, 1.5);
            double[] estimates = Febv.estimate(variances, df);
            Febv fit = Febv.fit(variances, df);
            for (int i = 0; i < variances.length; i++) {
                assertThat(estimates[i]).isCloseTo(direct(variances, variances[i], df), withinPercentage(1e-7));
                double fresh = variances[i] * 1.01;
                assertThat(fit.estimate(fresh)).isCloseTo(direct(variances, fresh, df), withinPercentage(1e-7));
            }
        }
    }

    @Test
    void febvSurvivesExtremeScalesAndDegreesOfFreedom() {
        double[] variances = variances(500, 400);
        double[] estimates = Febv.estimate(variances, 400);
        for (double scale : new double[] {1e-200, 1e200}) {
            double[] scaled = Febv.estimate(
                    Arrays.stream(variances).map(variance -> variance * scale).toArray(), 400);
            for (int i = 0; i < variances.length; i++) {
                assertThat(scaled[i] / scale).isPositive().isCloseTo(estimates[i], withinPercentage(1e-5));
            }
        }
    }

    @Test
    void zerosGetAPositiveEstimateAndChangeNoOther() {
        double[] variances = variances(500, 5);
        double[] withZeros = Arrays.copyOf(variances, 700);
        withZeros[699] = 1e-32;
        double[] estimates = Febv.estimate(withZeros, 5);
        assertThat(Arrays.copyOf(estimates, 500)).containsExactly(Febv.estimate(variances, 5));
        assertThat(estimates[699]).isEqualTo(estimates[500]).isBetween(1.0, 5.0);
        assertThat(Febv.estimate(new double[20], 5)).containsOnly(0);
        assertThat(Febv.estimate(DoubleStream.generate(() -> 2).limit(30).toArray(), 5))
                .containsOnly(2);
        assertThatIllegalArgumentException().isThrownBy(() -> Febv.fit(new double[] {Double.NaN}, 5));
    }

    @Test
    void smythRecoversItsPrior() {
        Smyth fit = Smyth.fit(variances(50_000, 5), 5);
        assertThat(fit.priorDf()).isCloseTo(8, withinPercentage(6));
        assertThat(fit.priorVariance()).isCloseTo(3, withinPercentage(2));
        assertThat(fit.estimate(1)).isCloseTo(29.0 / 13, withinPercentage(2));
        assertThat(fit.modifiedEstimate(1)).isCloseTo(29.0 / 9, withinPercentage(3));
        assertThat(Smyth.fit(new double[] {2, 2, 2}, 5).priorDf()).isInfinite();
        assertThat(Smyth.fit(new double[] {2}, 3).modifiedEstimate(2)).isEqualTo(2);
    }
}
