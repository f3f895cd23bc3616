package org.evimeth.call.evidence.moderated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.Draws;
import org.evimeth.stats.VariancePrior;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of the fit recover the parameters that made the counts. */
class FitTest {
    private static final int SITES = 2000;
    private static final int SPACING = 100;
    private static final int DEPTH = 60;

    /** A sample's departure from the level of a half, in units of √(p(1 − p)). It is asked site by site. */
    private interface Departure {
        double at(int sample, int site);
    }

    /** The first half of the samples against the second. */
    private static ResolvedDesign twoGroups(int samples) {
        return twoGroups(samples, j -> 2 * j < samples, List.of());
    }

    private static ResolvedDesign twoGroups(int samples, IntPredicate isControl, List<Design.Covariate> covariates) {
        return new ResolvedDesign(new Design(
                IntStream.range(0, samples).mapToObj(j -> "s" + j).toList(),
                IntStream.range(0, samples)
                        .mapToObj(j -> isControl.test(j) ? "a" : "b")
                        .toList(),
                new TwoGroups(new Contrast.Sides("a", "b")),
                covariates));
    }

    private static List<SiteTable> tracts(int samples, Departure departure) {
        Draws draws = new Draws(5);
        return IntStream.range(0, 8)
                .mapToObj(tract -> {
                    int[][] methylated = new int[samples][SITES];
                    int[][] depth = new int[samples][SITES];
                    for (int i = 0; i < SITES; i++) {
                        for (int j = 0; j < samples; j++) {
                            double level = 0.5 + 0.5 * departure.at(j, tract * SITES + i);
                            depth[j][i] = DEPTH;
                            methylated[j][i] = (int) draws.binomial(DEPTH, Math.max(0.001, Math.min(0.999, level)));
                        }
                    }
                    return SiteTable.of(
                            IntStream.range(0, SITES).map(i -> SPACING * i).toArray(), methylated, depth);
                })
                .toList();
    }

    private static ModeratedModel fit(ResolvedDesign design, Departure departure, AlignedFactor aligned) {
        return ModeratedModel.fit(
                design, tracts(design.units(), departure), 8L * SITES, OptionalInt.empty(), aligned, 1);
    }

    private static ModeratedModel fit(int samples, Departure departure) {
        return fit(twoGroups(samples), departure, AlignedFactor.AUTO);
    }

    /** Noise of variance 1 in each sample, whose correlation decays as exp(−d / length). */
    private static Departure regional(int samples, double length) {
        Draws draws = new Draws(7);
        double[] state = new double[samples];
        double kept = Math.exp(-SPACING / length);
        return (j, site) -> {
            state[j] = kept * state[j] + Math.sqrt(1 - kept * kept) * draws.normal();
            return state[j];
        };
    }

    private static double atHalf(ModeratedModel model) {
        return LevelGrid.interpolate(model.dispersion.byLevel(), 0.5);
    }

    @Test
    void theDispersionAndItsRegionalPartAreRecoveredBesideTrueDifferences() {
        Draws draws = new Draws(1);
        Departure regional = regional(6, 1500);
        ModeratedModel model = fit(
                6,
                (j, site) -> Math.sqrt(0.018) * regional.at(j, site)
                        + Math.sqrt(0.012) * draws.normal()
                        + (site % 200 < 20 ? j < 3 ? -0.2 : 0.2 : 0));
        assertThat(atHalf(model)).isCloseTo(0.03, withinPercentage(12));
        assertThat(model.dispersion.regionalShare()).isCloseTo(0.6, within(0.08));
        assertThat(model.dispersion.length()).isBetween(1000.0, 2200.0);
        assertThat(model.sharedReads.inflation()).isLessThan(1.15);
        assertThat(model.axes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "age", "pair"})
    void aNoisySampleGetsItsFactorInAnyDesign(String covariate) {
        Map<String, List<Design.Covariate>> covariates = Map.of(
                "none", List.of(),
                "age", List.of(new Design.Covariate("age", true, List.of("31 45 52 28 60 39 47 55 33 41".split(" ")))),
                "pair", List.of(new Design.Covariate("pair", false, List.of("a a b b c c d d e e".split(" ")))));
        Draws draws = new Draws(2);
        ModeratedModel model = ModeratedModel.fit(
                twoGroups(10, j -> j % 2 == 0, covariates.get(covariate)),
                tracts(10, (j, site) -> Math.sqrt(j == 2 ? 0.06 : 0.02) * draws.normal()),
                8L * SITES,
                OptionalInt.of(0),
                AlignedFactor.AUTO,
                1);
        double[] factors = model.dispersion.bySample();
        // The two of a pair share their residual, so only their sum can be known.
        assertThat((factors[2] + factors[3]) / (factors[0] + factors[1])).isCloseTo(2, withinPercentage(20));
        assertThat(factors[2] / factors[3]).isBetween(covariate.equals("pair") ? 0.9 : 2.0, 3.6);
    }

    @Test
    void thePriorIsTightWhereTheVarianceIsEvenAndHeavyWhereItIsNot() {
        Draws draws = new Draws(3);
        VariancePrior even =
                fit(8, (j, site) -> 0.15 * draws.normal()).strata.get(0).prior();
        assertThat(even.df()).isGreaterThanOrEqualTo(20);
        assertThat(even.scale()).isCloseTo(1, within(0.1));
        VariancePrior uneven = fit(8, (j, site) -> (site % 10 == 0 ? 0.4 : 0.05) * draws.normal())
                .strata
                .get(0)
                .prior();
        assertThat(uneven.df()).isLessThanOrEqualTo(8);
    }

    @Test
    void noisyStretchesRaiseTheHighLocalLevels() {
        Departure regional = regional(6, 1000);
        double[] even = fit(6, (j, site) -> 0.12 * regional.at(j, site)).localLevels;
        double[] patchy = fit(6, (j, site) -> (site % 500 < 50 ? 0.35 : 0.04) * regional.at(j, site)).localLevels;
        // A tenth of the genome has nine times the mean variance, which is the sixth level.
        assertThat(patchy[4] + patchy[5] + patchy[6]).isBetween(0.06, 0.2);
        assertThat(patchy[5]).isGreaterThan(3 * even[5]);
        assertThat(even[3]).isGreaterThan(0.5);
    }

    private static Departure along(double[] scores) {
        Draws draws = new Draws(4);
        return (j, site) -> 0.05 * draws.normal() + (site % 240 < 48 ? (site / 240 % 2 * 2 - 1) * 0.12 * scores[j] : 0);
    }

    @Test
    void anAxisIsRecoveredAndAllowedFor() {
        double[] scores = {1.2, -0.4, -1.5, 0.3, 0.9, -0.8, 1.4, -1.1};
        List<HiddenAxis> axes = fit(8, along(scores)).axes();
        assertThat(axes.subList(1, axes.size()))
                .allMatch(axis -> axis.variance() < axes.get(0).variance() / 20);
        assertThat(Math.abs(new PearsonsCorrelation().correlation(axes.get(0).scores(), scores)))
                .isGreaterThan(0.99);
        assertThat(axes.get(0).weight()).isGreaterThan(0.99);
        assertThat(axes.get(0).variance()).isBetween(0.12 * 0.12 / 2, 0.12 * 0.12 * 2);
    }

    @Test
    void anAxisThatFollowsLargeGroupsIsATrueDifferenceUnlessItIsRemoved() {
        double[] scores = IntStream.range(0, 16)
                .mapToDouble(j -> j < 8 ? -1 : 0.4 + 0.2 * (j - 8))
                .toArray();
        ModeratedModel model = fit(16, along(scores));
        assertThat(model.axes().get(0).weight()).isLessThan(0.01);
        assertThat(model.isAmbiguous()).isFalse();
        assertThat(fit(twoGroups(16), along(scores), AlignedFactor.REMOVE)
                        .axes()
                        .get(0)
                        .weight())
                .isEqualTo(1);
    }
}
