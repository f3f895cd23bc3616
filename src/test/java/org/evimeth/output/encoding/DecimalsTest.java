package org.evimeth.output.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static String print(ObjDoubleConsumer<Bytes> format, double value) {
        Bytes out = new Bytes();
        format.accept(out, value);
        return out.toString();
    }

    private static double logOf(String text) {
        String[] parts = text.split("e");
        return Math.log(Double.parseDouble(parts[0]))
                + (parts.length > 1 ? Long.parseLong(parts[1]) * Math.log(10) : 0);
    }

    @Test
    void integersMatchTheJdk() {
        for (int i = 0; i < 5000; i++) {
            long value = random.nextLong() >> random.nextInt(1, 64);
            Bytes out = new Bytes();
            Decimals.integer(out, value);
            assertThat(out).hasToString(Long.toString(value));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "1,1",
        "-1,-1",
        "0.5,0.5",
        "0.99996,1",
        "0.099996,0.1",
        "-0.012344,-0.01234",
        "0.00012346,0.0001235",
        "0.000012346,1.235e-5",
        "9.9996,10",
        "123.4564,123.456",
        "100,100",
        "2.5e12,2.5e12",
        "NaN,NA",
        "Infinity,Inf",
        "-Infinity,-Inf"
    })
    void numbersLookAsPeopleExpect(double value, String expected) {
        assertThat(print(Decimals::number, value)).isEqualTo(expected);
    }

    @Test
    void numbersAreAccurateAndSymmetric() {
        for (int i = 0; i < 20_000; i++) {
            double value = Math.pow(10, random.nextDouble(-8, 11));
            String text = print(Decimals::number, value);
            assertThat(Double.parseDouble(text)).isCloseTo(value, withinPercentage(0.05));
            if (value < 1e9) {
                assertThat(Double.parseDouble(text)).isCloseTo(value, within(0.000501));
            }
            assertThat(print(Decimals::number, -value)).isEqualTo("-" + text);
        }
    }

    @Test
    void probabilitiesStopAboveTheSmallestDouble() {
        for (double log : new double[] {Math.log(1e-300), -691, -1e6, Double.NEGATIVE_INFINITY}) {
            assertThat(print(Decimals::fromLog, log)).isEqualTo("1e-300");
            assertThat(print(Decimals::fromLogUpward, log)).isEqualTo("1e-300");
        }
        assertThat(print(Decimals::fromLogUpward, Double.NaN)).isEqualTo("NA");
        assertThat(print(Decimals::fromLogUpward, -1e-20)).isEqualTo("1");
        for (int i = 0; i < 20_000; i++) {
            double log = -Math.pow(10, random.nextDouble(-7, 2.839));
            assertThat(logOf(print(Decimals::fromLog, log))).isCloseTo(log, within(0.0005));
            assertThat(logOf(print(Decimals::fromLogUpward, log))).isBetween(log - 1e-9, log + 0.00011);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.1, 0.01, 0.001, 0.25, 0.12345, 1e-10})
    void aPrintedQPassesAThresholdExactlyWhenItsLogDoes(double fdr) {
        double log = Math.log(fdr);
        assertThat(Double.parseDouble(print(Decimals::fromLogUpward, log))).isEqualTo(fdr);
        assertThat(Double.parseDouble(print(Decimals::fromLogUpward, Math.nextUp(log))))
                .isGreaterThan(fdr);
    }
}
