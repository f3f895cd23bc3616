package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;

class MidRanksTest {
    @Test
    void ranksMatchThoseOfCommonsMathForAnyCountAndRange() {
        SplittableRandom random = new SplittableRandom(1);
        MidRanks ranks = new MidRanks(5000);
        for (int count : new int[] {1, 2, 7, 100, 5000}) {
            for (int reach : new int[] {1, 3, 1000, 1 << 25, Integer.MAX_VALUE}) {
                int[] keys = random.ints(count, 1 - reach, reach).toArray();
                for (int i = 0; i < count; i++) {
                    ranks.add(keys[i], i);
                }
                double[] found = new double[count];
                ranks.rank(found);
                assertThat(Arrays.stream(found).map(rank -> rank + 0.5).toArray())
                        .isEqualTo(new NaturalRanking()
                                .rank(Arrays.stream(keys).asDoubleStream().toArray()));
            }
        }
    }
}
