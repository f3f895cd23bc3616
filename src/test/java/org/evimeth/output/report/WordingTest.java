package org.evimeth.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void probabilitiesAreRoundedUpAndHaveAFloor() {
        assertThat(Wording.probability(0)).isEqualTo("1");
        assertThat(Wording.probability(Math.log(0.05))).isEqualTo("0.05");
        assertThat(Wording.probability(Math.log(0.0501))).isEqualTo("0.051");
        assertThat(Wording.probability(Math.log(9.99e-6))).isEqualTo("1.0e-5");
        assertThat(Wording.probability(Math.log(2.45) - 200_000 * Math.log(10))).isEqualTo("1.0e-300");
        assertThat(Wording.probability(Double.NaN)).isEqualTo(Wording.MISSING);
    }

    @Test
    void numbersAreGroupedAndNeverMinusZero() {
        assertThat(Wording.fixed(-1234567.06, 1)).isEqualTo("−1,234,567.1");
        assertThat(Wording.fixed(-0.004, 2)).isEqualTo("0.00");
        assertThat(Wording.plain(100 * 0.07)).isEqualTo("7");
        assertThat(Wording.plain(1e-8)).isEqualTo("0.00000001");
        assertThat(Wording.bases(999_990)).isEqualTo("1.0 Mb");
    }

    @Test
    void longNamesKeepBothEndsAndWholeCharacters() {
        assertThat(Wording.shortened("patient_tumour_17", 9)).isEqualTo("pati…r_17");
        assertThat(Wording.shortened("🧬".repeat(9), 5)).isEqualTo("🧬🧬…🧬🧬");
    }
}
