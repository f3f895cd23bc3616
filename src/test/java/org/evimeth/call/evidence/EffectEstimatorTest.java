package org.evimeth.call.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.permutation.PermutationModel;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;

/** Methods (25) against Commons Math's least squares, at uneven depths and with missing sites. */
class EffectEstimatorTest {
    private static final int SITES = 6;
    private static final List<String> GROUPS = List.of("B", "A", "A", "B", "A", "B", "B");
    private static final List<String> AGES = List.of("31", "45", "38", "52", "29", "60", "48");

    @Test
    void aWindowsEffectAndErrorAreThoseOfWeightedLeastSquares() {
        Random random = new Random(1);
        int samples = GROUPS.size();
        int[][] depth = new int[samples][];
        int[][] methylated = new int[samples][];
        for (int sample = 0; sample < samples; sample++) {
            int[] own = random.ints(SITES, 0, 12 + 20 * sample).toArray();
            double level = random.nextDouble();
            depth[sample] = own;
            methylated[sample] = IntStream.range(0, SITES)
                    .map(site -> (int) (own[site] * level * (site + 4) / 10))
                    .toArray();
        }
        ResolvedDesign design = new ResolvedDesign(new Design(
                AGES,
                GROUPS,
                new TwoGroups(new Contrast.Sides("A", "B")),
                List.of(new Design.Covariate("age", true, AGES))));
        SiteTable table = SiteTable.of(IntStream.range(0, SITES).toArray(), methylated, depth);
        Pooled pooled = new Pooled(table, design.groups());
        EvidenceModel model =
                PermutationModel.of(new ResolvedDesign(new Design(AGES, GROUPS, design.contrast(), List.of())));
        Effect effect = new EffectEstimator(design, model)
                .windows(table, pooled, model.evidence(table, pooled, 0), new int[] {0}, new int[] {SITES})[0];

        double[] y = new double[samples];
        double[][] x = new double[samples][];
        for (int sample = 0; sample < samples; sample++) {
            double reads = Arrays.stream(depth[sample]).sum();
            double root = Math.sqrt(reads / (1 + EvidenceModel.USUAL_DISPERSION * (reads - 1)));
            for (int site = 0; site < SITES; site++) {
                y[sample] += root
                        * (methylated[sample][site] - depth[sample][site] * sum(methylated, site) / sum(depth, site))
                        / reads;
            }
            x[sample] = new double[] {
                root,
                root * Double.parseDouble(AGES.get(sample)),
                GROUPS.get(sample).equals("B") ? root : 0
            };
        }
        OLSMultipleLinearRegression expected = new OLSMultipleLinearRegression();
        expected.setNoIntercept(true);
        expected.newSampleData(y, x);
        assertThat(effect.estimate()).isCloseTo(expected.estimateRegressionParameters()[2], within(1e-9));
        assertThat(effect.error()).isCloseTo(expected.estimateRegressionParametersStandardErrors()[2], within(1e-9));
        assertThat(effect.df()).isEqualTo(samples - 3);
    }

    private static double sum(int[][] counts, int site) {
        return Arrays.stream(counts).mapToInt(sample -> sample[site]).sum();
    }
}
