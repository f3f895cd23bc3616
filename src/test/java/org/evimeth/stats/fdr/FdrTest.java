package org.evimeth.stats.fdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class FdrTest {
    private final Random random = new Random(1);

    /** The definition: the least n·p / rank over the p-values that are no smaller. */
    private static double[] byDefinition(double[] logP) {
        double[] adjusted = Arrays.stream(logP)
                .map(own -> own
                        + Math.log((double) logP.length
                                / Arrays.stream(logP).filter(p -> p <= own).count()))
                .toArray();
        double[] logQ = new double[logP.length];
        for (int i = 0; i < logP.length; i++) {
            for (int k = 0; k < logP.length; k++) {
                logQ[i] = logP[k] >= logP[i] ? Math.min(logQ[i], adjusted[k]) : logQ[i];
            }
        }
        return logQ;
    }

    @Test
    void binnedQValuesAreSafeAndWithinABinOfTheExactOnes() {
        double[] logP = new double[3000];
        Arrays.setAll(logP, i -> switch (i % 6) {
            case 0 -> -random.nextInt(12);
            case 1 -> 5 * Math.log(random.nextDouble());
            case 2 -> i % 100 == 2 ? -1e6 * random.nextDouble() : random.nextDouble();
            default -> Math.log(random.nextDouble());
        });
        double[] expected = byDefinition(logP);
        StepUp bins = new StepUp();
        bins.addAll(logP);
        long passing = bins.close(logP.length, Math.log(0.05));
        double[] binned = bins.logQ(logP);
        assertThat(StepUp.logQValues(logP)).containsExactly(expected, within(1e-9));
        for (int i = 0; i < logP.length; i++) {
            assertThat(binned[i] - expected[i]).isBetween(-1e-9, 1.0 / 4096);
        }
        assertThat(passing)
                .isEqualTo(
                        Arrays.stream(expected).filter(q -> q <= Math.log(0.05)).count());
    }

    @Test
    void aMissingTestDoesNotCount() {
        double[] logQ = StepUp.logQValues(new double[] {Math.log(0.01), Double.NaN, Math.log(0.5)});
        assertThat(Math.exp(logQ[0])).isCloseTo(0.02, within(1e-12));
        assertThat(logQ[1]).isNaN();
    }

    @Test
    void theCalibratorIsTheMeanOfThePowerCalibrators() {
        for (double logP : new double[] {0, -0.5, -5, -60}) {
            double mean = 0;
            for (double kappa = 5e-6; kappa < 1; kappa += 1e-5) {
                mean += kappa * Math.exp((kappa - 1) * logP) * 1e-5;
            }
            assertThat(-StepUp.calibrate(logP)).isCloseTo(Math.log(mean), within(1e-4));
        }
    }

    /** Equation (19). */
    @Test
    void everyExcessHasNullMeanOne() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] means = new double[ExcessEValues.THRESHOLDS];
        for (double z = 5e-4; z < 12; z += 1e-3) {
            ExcessEValues.add(means, z, 2 * normal.density(z) * 1e-3);
        }
        assertThat(Arrays.stream(means).boxed())
                .allSatisfy(mean -> assertThat(mean).isCloseTo(1, within(1e-3)));
    }

    /** Equations (16) and (22). */
    @Test
    void decoysGiveTheMonotoneRatio() {
        double[] scores = {9, 8, 7, 7, 3, 1, Double.NEGATIVE_INFINITY};
        double[] q = Arrays.stream(DecoyFdr.logQValues(scores, new double[] {7, 2, 2, 1.5}, 0.5))
                .map(Math::exp)
                .toArray();
        // Three excesses over 1.5 sum to 6.5. Above 8 the tail expects 12 (1 + 6.5/10.5)⁻⁷ decoys, and above 9 fewer.
        double beyondEight = 12 * Math.pow(1 + 6.5 / 10.5, -7);

        assertThat(q)
                .containsExactly(
                        new double[] {
                            0.5 * beyondEight / 2, 0.5 * beyondEight / 2, 1.0 / 5, 1.0 / 5, 1.0 / 5, 2.5 / 6, 1
                        },
                        within(1e-12));
    }

    @Test
    void aLoneRegionIsCalledAmongTameDecoysButNotAmongWildOnes() {
        double[] tame = {0, 0.1, 0.3, 0.5, 0.7, 1, 1.4, 2, 3};
        double[] wild = {0, 0.1, 0.3, 0.5, 0.7, 1, 9, 14, 25};
        assertThat(DecoyFdr.logQValues(new double[] {26}, tame, 1.0 / 9)[0]).isLessThan(Math.log(0.001));
        assertThat(DecoyFdr.logQValues(new double[] {26}, wild, 1.0 / 9)[0]).isGreaterThan(Math.log(0.05));
    }

    /** The condition of e-BH: over the null sites the e-values sum to at most n, on average. */
    @Test
    void cutOffEValuesKeepTheirBudgetAndBeatTheRatioAlone() {
        int sites = 8000;
        int studies = 150;
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double budget = 0;
        double called = 0;
        double calledByRatio = 0;
        for (int study = 0; study < studies; study++) {
            double[] z = new double[sites];
            Arrays.setAll(z, i -> random.nextGaussian() + (i < sites / 10 ? 3 : 0));
            int[] rank = Arrays.stream(z)
                    .mapToInt(v -> Cutoffs.rank(normal.cumulativeProbability(-v)))
                    .toArray();
            Cutoffs counts = new Cutoffs();
            for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
                int[] ranked = new int[Cutoffs.RANKS];
                for (int i = fold; i < sites; i += Cutoffs.FOLDS) {
                    ranked[Math.max(0, rank[i])] += rank[i] == Cutoffs.UNRANKED ? 0 : 1;
                }
                NullCounts nulls = new NullCounts();
                nulls.weights = (double) sites / Cutoffs.FOLDS;
                counts.add(fold, ranked, nulls);
            }
            SiteCalibration eValues = new CrossFittedCutoffs(counts, false, sites, 0.05);
            double[] logE = new double[sites];
            Arrays.setAll(logE, i -> eValues.logE(i % Cutoffs.FOLDS, rank[i], 2 * z[i] - 2));
            budget += Arrays.stream(logE, sites / 10, sites).map(Math::exp).sum() / (0.9 * sites * studies);
            called += calls(logE);
            calledByRatio += calls(Arrays.stream(z).map(v -> 2 * v - 2).toArray());
        }
        assertThat(budget).isBetween(0.88, 1.05);
        assertThat(called).isGreaterThan(2 * calledByRatio);
    }

    private static long calls(double[] logE) {
        double[] logQ =
                StepUp.logQValues(Arrays.stream(logE).map(value -> -value).toArray());
        return Arrays.stream(logQ).filter(q -> q <= Math.log(0.05)).count();
    }
}
