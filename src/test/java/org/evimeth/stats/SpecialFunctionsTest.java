package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

/** The tabulated functions against Commons Math, and beyond its range against R 4.2.2. */
class SpecialFunctionsTest {
    @Test
    void logGammaAndFactorials() {
        for (double x = 1e-4; x < 1e7; x *= 1.013) {
            assertThat(LogGamma.of(x)).isCloseTo(Gamma.logGamma(x), within(1e-7));
            assertThat(LogGamma.factorial((int) x)).isCloseTo(Gamma.logGamma((int) x + 1.0), within(1e-7));
        }
        assertThat(LogGamma.timesLog(0)).isZero();
    }

    @Test
    void normalTailAndItsInverse() {
        for (double z = 0; z < 30; z += 0.0173) {
            double expected = Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
            assertThat(Normal.logTail(z)).isCloseTo(expected, within(1e-8));
            assertThat(Normal.fromLogTail(expected)).isCloseTo(z, within(1e-7));
        }
        assertThat(Normal.fromLogTail(Normal.logTail(2000))).isCloseTo(2000, within(1e-6));
    }

    @Test
    void ratioTailIsThatOfF() {
        for (int k : new int[] {1, 2, 5}) {
            RatioTail tail = new RatioTail(k);
            for (int df : new int[] {1, 3, 10, 68, 400}) {
                for (double t = 0.01; t < 25; t += 0.137) {
                    double expected = Math.log(Beta.regularizedBeta(df / (df + t * t), df / 2.0, k / 2.0));
                    assertThat(tail.logTail(t, df)).isCloseTo(expected, within(1.5e-3));
                }
            }
        }
        // pt(-40, 64, log = TRUE) + log(2), and the same for 1e4 and 8
        assertThat(new RatioTail(1).logTail(40, 64)).isCloseTo(-106.54922302275, within(1e-6));
        assertThat(new RatioTail(1).logTail(1e4, 8)).isCloseTo(-66.6616392995203, within(1e-6));
    }

    @Test
    void chiSquareFromItsTail() {
        for (int k = 2; k < 9; k++) {
            for (double x = 0.3; x < 500; x *= 1.4) {
                double logTail = Math.log(Gamma.regularizedGammaQ(k / 2.0, x / 2));
                assertThat(ChiSquare.fromLogTail(logTail, k)).isCloseTo(x, within(1e-3));
            }
        }
        // pchisq(5000, 3, lower.tail = FALSE, log = TRUE)
        assertThat(ChiSquare.fromLogTail(-2495.9669948169, 3)).isCloseTo(5000, within(1e-3));
    }

    @Test
    void roughExpKeepsItsBound() {
        for (double x = -699; x < 699; x += 0.0713) {
            assertThat(LogMath.roughExp(x) / Math.exp(x)).isCloseTo(1, within(2e-4));
        }
        assertThat(LogMath.add(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }
}
