package org.evimeth.call.evidence.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;

/** Methods (8), with both kinds of shared reads and overdispersion, against a sum over every pair of sites. */
class WindowStatisticTest {
    private static final int SITES = 40;

    @Test
    void theStatisticIsThatOfTheWholeCovarianceMatrix() {
        Random random = new Random(2);
        int[] position = random.ints(0, 3000).distinct().limit(SITES).sorted().toArray();
        int[][] depth = {
            random.ints(SITES, 2, 30).toArray(), random.ints(SITES, 2, 30).toArray()
        };
        int[][] methylated = new int[2][];
        Arrays.setAll(
                methylated,
                side -> Arrays.stream(depth[side])
                        .map(reads -> 1 + random.nextInt(reads - 1))
                        .toArray());
        SiteTable table = SiteTable.of(position, methylated, depth);
        List<String> names = List.of("a", "b");
        Groups groups = new ResolvedDesign(
                        new Design(names, names, new TwoGroups(new Contrast.Sides("a", "b")), List.of()))
                .groups();
        ConditionalModel model =
                new ConditionalModel(new SharedReads(0.6, 70, 0.8, 1), new SharedReads(0.2, 1500, 1, 1), 0, 1.3);
        ConditionalEvidence evidence = new ConditionalEvidence(table, new Pooled(table, groups), model);

        double[] resolution = new double[SITES];
        double[] precision = new double[SITES];
        for (int i = 0; i < SITES; i++) {
            int all = depth[0][i] + depth[1][i];
            double variance = new HypergeometricDistribution(
                            null, all, methylated[0][i] + methylated[1][i], depth[1][i])
                    .getNumericalVariance();
            resolution[i] = variance / (variance + 0.13);
            precision[i] = resolution[i] * Math.sqrt((double) depth[0][i] * depth[1][i] / all);
        }
        for (int[] window : new int[][] {{0, SITES}, {3, 4}, {5, 9}, {11, 33}}) {
            double total = 0;
            double squares = 0;
            double variance = 0;
            for (int i = window[0]; i < window[1]; i++) {
                total += precision[i] * evidence.score()[i];
                squares += precision[i] * precision[i];
                for (int k = window[0]; k < window[1]; k++) {
                    double distance = Math.abs(position[i] - position[k]);
                    double correlation = 0.6 * Math.pow(0.8, Math.abs(i - k)) * Math.exp(-distance / 70)
                            + 0.2 * Math.exp(-distance / 1500);
                    variance += precision[i]
                            * precision[k]
                            * (i == k ? 1.3 : Math.sqrt(resolution[i] * resolution[k]) * correlation);
                }
            }
            WindowTests tests = evidence.test(new int[] {window[0]}, new int[] {window[1]}, 1, 1, 0);
            assertThat(tests.t()[0][0]).isCloseTo(total / Math.sqrt(variance), withinPercentage(0.1));
            assertThat(tests.precision()[0][0]).isCloseTo(squares / Math.sqrt(variance), withinPercentage(0.1));
        }
    }
}
