package org.evimeth.stats.fdr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepUpCountTest {
    @ParameterizedTest
    @CsvSource({"0, 10", "5, 1", "20000, 10", "20000, 3000", "20000, 30000", "20000, 1e9"})
    void itIsTheStepUpOfAllTheValuesInAnyOrder(int size, double bar) {
        SplittableRandom random = new SplittableRandom(size);
        float[] values = new float[size];
        StepUpCount shuffled = new StepUpCount(bar, size);
        for (int i = 0; i < size; i++) {
            values[i] = (float) Math.exp(2 * random.nextGaussian());
            shuffled.add(values[i]);
        }
        Arrays.sort(values);
        StepUpCount ascending = new StepUpCount(bar, size);
        int expected = 0;
        for (int k = 1; k <= size; k++) {
            expected = values[size - k] * k >= bar ? k : expected;
            ascending.add(values[k - 1]);
        }
        assertThat(shuffled.count()).isEqualTo(expected);
        assertThat(ascending.count()).isEqualTo(expected);
    }
}
