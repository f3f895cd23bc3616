package org.evimeth.stats.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evimeth.stats.factors.FactorMixture.Factor;
import org.evimeth.stats.factors.FactorMixture.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equation (15), on vectors drawn with a known direction. The effects lie along the first of five dimensions. */
class FactorMixtureTest {
    private static Factor fit(double[] direction, double loadedShare, double effectShare) {
        Random random = new Random(5);
        List<Vector> vectors = new ArrayList<>();
        for (int v = 0; v < 3000; v++) {
            double loading = random.nextDouble() < loadedShare ? Math.sqrt(15) * random.nextGaussian() : 0;
            double[] values = Arrays.stream(direction)
                    .map(g -> loading * g + random.nextGaussian())
                    .toArray();
            values[0] += random.nextDouble() < effectShare ? 8 * random.nextGaussian() : 0;
            vectors.add(new Vector(values, values.length));
        }
        return new FactorMixture(vectors, List.of(new double[] {1, 0, 0, 0, 0})).fit();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.8, 0.9})
    void theShareAlongTheContrastIsNeitherUnderestimatedNorDrawnToTheEffects(double following) {
        double rest = Math.sqrt((1 - following) / 2);
        Factor factor = fit(new double[] {Math.sqrt(following), rest, -rest, 0, 0}, 0.25, 0.1);
        assertThat(Math.pow(factor.direction()[0], 2)).isCloseTo(following, within(0.04));
        assertThat(factor.meanVariance()).isCloseTo(0.25 * 15, withinPercentage(35));
        assertThat(factor.gain()).isGreaterThan(25);
    }

    @Test
    void effectsAloneAreNoFactor() {
        assertThat(fit(new double[5], 0, 0.2).gain()).isLessThan(15);
    }
}
