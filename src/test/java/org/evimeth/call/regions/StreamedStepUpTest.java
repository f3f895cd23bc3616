package org.evimeth.call.regions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamedStepUpTest {
    @ParameterizedTest
    @CsvSource({"8192,0", "64,0.0005"})
    void qValuesAreExactOrBarelyAbove(int mostExact, double slack) {
        SplittableRandom random = new SplittableRandom(1);
        double[] logP = IntStream.range(0, 5000)
                .mapToDouble(i -> Math.log(random.nextDouble()) * (i % 10 == 0 ? 9 : 1))
                .toArray();
        StreamedStepUp streamed = new StreamedStepUp(mostExact);
        Arrays.stream(logP).forEach(streamed::add);
        streamed.add(Double.NaN);
        DoubleUnaryOperator logQ = streamed.close();
        Arrays.sort(logP);
        double least = 0;
        for (int rank = logP.length; rank > 0; rank--) {
            least = Math.min(least, logP[rank - 1] + Math.log((double) logP.length / rank));
            assertThat(logQ.applyAsDouble(logP[rank - 1])).isBetween(least - 1e-12, least + slack + 1e-12);
        }
        assertThat(logQ.applyAsDouble(Double.NaN)).isNaN();
    }

    @Test
    void anEvenSampleThinsItself() {
        EvenSample sample = new EvenSample(16);
        IntStream.range(0, 70).forEach(sample::add);
        assertThat(sample.values()).containsExactly(0, 8, 16, 24, 32, 40, 48, 56, 64);
    }
}
