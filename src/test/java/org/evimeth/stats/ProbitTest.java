package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbitTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @ParameterizedTest
    @CsvSource({"0.5,0.001", "0.5,0.3", "0.02,0.03", "0.02,0.4", "0.9,0.1", "0.999,0.01"})
    void aLevelHasItsMeanAndDispersion(double mean, double dispersion) {
        double centre = Probit.centre(mean);
        double spread = Probit.spread(centre, dispersion);
        double sum = 0;
        double squares = 0;
        for (double z = -8; z < 8; z += 0.001) {
            double level = NORMAL.cumulativeProbability(centre * Math.sqrt(1 + spread * spread) + spread * z);
            sum += 0.001 * NORMAL.density(z) * level;
            squares += 0.001 * NORMAL.density(z) * level * level;
        }
        assertThat(sum).isCloseTo(mean, within(1e-6));
        assertThat((squares - mean * mean) / (mean * (1 - mean)) / dispersion).isCloseTo(1, within(0.05));
    }

    @Test
    void theTableFollowsTheNormalDistribution() {
        for (double z = -9; z < 9; z += 0.037) {
            assertThat(Probit.level(z)).isCloseTo(NORMAL.cumulativeProbability(z), within(1e-5));
        }
    }
}
