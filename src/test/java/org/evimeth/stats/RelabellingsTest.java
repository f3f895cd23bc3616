package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelabellingsTest {
    private static List<List<double[]>> of(int[] blocks, double... labels) {
        List<int[]> sets = Arrays.stream(blocks)
                .distinct()
                .mapToObj(block -> IntStream.range(0, blocks.length)
                        .filter(row -> blocks[row] == block)
                        .toArray())
                .toList();
        return Relabellings.of(List.of(labels), new Span(blocks), sets, 19);
    }

    @Test
    void aSmallStudyGetsEveryOtherSplitOnce() {
        assertThat(of(new int[4], 0, 0, 1, 1)).hasSize(6 / 2 - 1);
        assertThat(of(new int[6], 0, 0, 0, 1, 1, 1)).hasSize(20 / 2 - 1);
        assertThat(of(new int[5], 1, 0, 0, 0, 0)).hasSize(4);
    }

    @Test
    void pairsKeepOneOfEach() {
        assertThat(of(new int[] {0, 0, 1, 1, 2, 2}, 0, 1, 0, 1, 0, 1))
                .hasSize(8 / 2 - 1)
                .allSatisfy(decoy -> {
                    double[] labels = decoy.get(0);
                    assertThat(new double[] {labels[0] + labels[1], labels[2] + labels[3], labels[4] + labels[5]})
                            .containsOnly(1);
                });
    }

    @Test
    void aLargeStudyGetsSplitsThatTakeHalfOfEachGroup() {
        assertThat(of(new int[12], 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1))
                .hasSize(19)
                .allSatisfy(decoy ->
                        assertThat(Arrays.stream(decoy.get(0), 0, 6).sum()).isEqualTo(3));
    }
}
