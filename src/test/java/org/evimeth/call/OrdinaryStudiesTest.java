package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.ExperimentBuilder;
import org.evimeth.api.RegionResult;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary studies in which no single choice of the method may decide the whole result. */
class OrdinaryStudiesTest {
    private static final int SITES = 3000;
    private static final int SPACING = 50;

    private interface BySample {
        double at(int sample, int site);
    }

    /** Twenty regions of 20 sites. */
    private static boolean isPlanted(int site) {
        return site % 150 >= 130;
    }

    /** The last {@code treated} samples are treated, and each dose is 1.6 times the one before. */
    private static ExperimentBuilder samples(int samples, int treated) {
        ExperimentBuilder builder = Experiment.builder();
        for (int j = 0; j < samples; j++) {
            builder.sample(
                    "s" + j,
                    j < samples - treated ? "control" : "treatment",
                    Map.of("dose", String.valueOf(Math.pow(1.6, j))));
        }
        return builder;
    }

    /** Adds a contig of beta-binomial counts with Poisson depths. */
    private static ExperimentBuilder add(
            ExperimentBuilder builder, String contig, long seed, int samples, BySample depths, BySample levels) {
        Draws draws = new Draws(seed);
        for (int site = 0; site < SITES; site++) {
            int[] methylated = new int[samples];
            int[] depth = new int[samples];
            for (int j = 0; j < samples; j++) {
                double level = levels.at(j, site);
                depth[j] = (int) draws.poisson(depths.at(j, site));
                methylated[j] = (int) draws.binomial(depth[j], draws.beta(60 * level, 60 * (1 - level)));
            }
            if (Arrays.stream(depth).sum() > 0) {
                builder.site(contig, 1 + SPACING * site, methylated, depth);
            }
        }
        return builder;
    }

    private static ExperimentBuilder study(long seed, int samples, int treated, BySample depths, BySample levels) {
        return add(samples(samples, treated), "chr1", seed, samples, depths, levels);
    }

    private record Calls(List<SiteResult> sites, List<RegionResult> regions, List<String> warnings) {
        long trueSites() {
            return sites.stream()
                    .filter(site -> site.getContig().equals("chr1") && isPlanted(site.getStart() / SPACING))
                    .count();
        }

        long trueRegions() {
            return regions.stream()
                    .filter(region -> region.getContig().equals("chr1")
                            && IntStream.rangeClosed(region.getStart() / SPACING, region.getEnd() / SPACING)
                                    .anyMatch(OrdinaryStudiesTest::isPlanted))
                    .count();
        }
    }

    private static Calls calls(ExperimentBuilder builder, CallOptions options) {
        try (Experiment experiment = builder.build()) {
            Results results = experiment.test(options.threads(1));
            return new Calls(
                    results.sites().filter(SiteResult::called).toList(),
                    results.regions().filter(RegionResult::called).toList(),
                    results.summary().warnings());
        }
    }

    private static Calls calls(ExperimentBuilder builder) {
        return calls(builder, new CallOptions());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.3, 0.5})
    void aLossOfMethylationEverywhereIsFoundWithItsSize(double loss) {
        Calls calls = calls(study(
                1,
                6,
                3,
                (j, site) -> 30,
                (j, site) -> (0.5 + 0.4 * Math.sin(site / 30.0)) * (j < 3 ? 1 : 1 - loss * (0.8 + 0.2 * (j - 3)))));
        assertThat(calls.sites.size()).isGreaterThan(SITES / 10);
        assertThat(calls.sites.stream().mapToDouble(SiteResult::adjustedDelta).sum()
                        / calls.sites.stream().mapToDouble(SiteResult::delta).sum())
                .isBetween(0.7, 1.2);
    }

    @Test
    void moreControlsFindNoLess() {
        long most = 0;
        for (int controls : new int[] {3, 8, 30}) {
            Calls calls = calls(study(
                    2, controls + 3, 3, (j, site) -> 10, (j, site) -> j >= controls && isPlanted(site) ? 0.22 : 0.04));
            assertThat(calls.trueSites()).isGreaterThan(Math.max(200, most - 12));
            assertThat(calls.sites.size() - calls.trueSites()).isLessThan(calls.sites.size() / 10);
            most = Math.max(most, calls.trueSites());
        }
    }

    @Test
    void oneCaseIsFoundThoughEveryControlHasDifferencesOfItsOwn() {
        Calls calls =
                calls(study(3, 20, 1, (j, site) -> 25, (j, site) -> isPlanted(site) && site / 150 == j ? 0.7 : 0.2));
        assertThat(calls.regions)
                .singleElement()
                .satisfies(region -> assertThat(region.getEnd() / SPACING / 150).isEqualTo(19));
    }

    @Test
    void offTargetSitesCostTheOthersLittle() {
        BySample levels = (j, site) -> j >= 8 && isPlanted(site) ? 0.64 : 0.5;
        Calls without = calls(study(4, 16, 8, (j, site) -> 20, levels));
        ExperimentBuilder captured = study(4, 16, 8, (j, site) -> 20, levels);
        Random random = new Random(4);
        for (int fragment = 0; fragment < 4000; fragment++) {
            int[] copies = IntStream.range(0, 16)
                    .map(j -> random.nextInt(5) == 0 ? 1 + random.nextInt(40) : 0)
                    .toArray();
            int[] methylated = Arrays.stream(copies)
                    .map(all -> random.nextBoolean() ? all : 0)
                    .toArray();
            for (int site = 0; site < 5 && Arrays.stream(copies).sum() > 0; site++) {
                captured.site("chr2", 1 + 5000 * fragment + 15 * site, methylated, copies);
            }
        }
        Calls with = calls(captured);
        assertThat(without.trueSites()).isGreaterThan(200);
        assertThat((double) with.trueSites()).isGreaterThan(0.85 * without.trueSites());
        assertThat(with.trueRegions()).isGreaterThanOrEqualTo(without.trueRegions() - 2);
        assertThat(with.regions.size() - with.trueRegions()).isLessThanOrEqualTo(3);
    }

    /** Before thinning, the ranks of the shallow group are lower in most windows. */
    @Test
    void theExactMethodHoldsWhereOneGroupIsShallower() {
        Calls calls = calls(
                study(5, 40, 20, (j, site) -> j < 20 ? 60 : 5, (j, site) -> j >= 20 && isPlanted(site) ? 0.3 : 0.005),
                new CallOptions().fdrMethod(FdrMethod.EXACT));
        assertThat(calls.trueRegions()).isEqualTo(20);
        assertThat(calls.regions.size()).isLessThanOrEqualTo(21);
        assertThat(calls.sites.size() - calls.trueSites()).isLessThan(calls.sites.size() / 20);
        assertThat(calls.warnings).anyMatch(warning -> warning.contains("the exact test thins"));
    }

    @Test
    void theExactMethodSaysHowManySitesItLeavesOut() {
        Calls calls = calls(
                study(6, 40, 6, (j, site) -> (31 * j + 17 * site) % 40 < site % 12 ? 0 : 20, (j, site) -> 0.5),
                new CallOptions().fdrMethod(FdrMethod.EXACT));
        assertThat(calls.warnings)
                .anyMatch(warning -> warning.startsWith("--fdr-method exact leaves out 1,500 of 3,000 sites"));
    }

    /** Every sample has differences of its own, and those of the highest dose look like a trend. */
    @Test
    void tilesWithASkewedPredictorAreCalibratedAndTheSampleIsNamed() {
        int withCalls = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] own = new Random(seed)
                    .doubles(12L * SITES / 4)
                    .map(u -> u < 0.004 ? 0.7 : 0.2)
                    .toArray();
            Calls calls = calls(
                    study(seed, 12, 0, (j, site) -> 30, (j, site) -> own[site / 4 * 12 + j]),
                    new CallOptions().option("predictor", "dose").tiles(200));
            withCalls += Math.min(1, calls.regions.size());
            assertThat(calls.warnings)
                    .anyMatch(warning -> warning.startsWith("the sample 's11' has 58% of the leverage"));
        }
        assertThat(withCalls).isLessThanOrEqualTo(3);
        assertThat(calls(
                                study(
                                        1,
                                        12,
                                        0,
                                        (j, site) -> 30,
                                        (j, site) -> 0.2 + (isPlanted(site) ? 0.003 * Math.pow(1.6, j) : 0)),
                                new CallOptions().option("predictor", "dose").tiles(200))
                        .trueRegions())
                .isGreaterThan(90);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void renamingContigsChangesNoResult(int replicates) {
        List<List<String>> results = new ArrayList<>();
        for (List<String> names : List.of(List.of("a", "b", "c"), List.of("z", "y", "x"))) {
            ExperimentBuilder builder = samples(2 * replicates, replicates);
            for (int contig = 0; contig < 3; contig++) {
                int sites = SITES - 400 * contig;
                add(
                        builder,
                        names.get(contig),
                        contig,
                        2 * replicates,
                        (j, site) -> site < sites ? 25 : 0,
                        (j, site) -> j >= replicates && isPlanted(site) ? 0.5 + 0.45 / Math.sqrt(replicates) : 0.5);
            }
            Calls calls = calls(builder);
            results.add(Stream.concat(
                            calls.sites.stream()
                                    .map(site -> names.indexOf(site.getContig()) + ":" + site.getStart() + " "
                                            + (float) site.q()),
                            calls.regions.stream()
                                    .map(region -> names.indexOf(region.getContig()) + ":" + region.getStart() + "-"
                                            + region.getEnd() + " " + (float) region.q()))
                    .sorted()
                    .toList());
        }
        assertThat(results.get(0)).hasSizeGreaterThan(300).isEqualTo(results.get(1));
    }

    @Test
    void anAxisThatASmallDesignCannotPlaceIsCountedBothWays() {
        double[] mixture = {-0.03, 0, 0.02, 0.1, 0.2, 0.15};
        Supplier<ExperimentBuilder> study = () -> study(
                7,
                6,
                3,
                (j, site) -> 60,
                (j, site) -> 0.5 + (site % 150 < 50 ? (site / 150 % 2 * 2 - 1) * mixture[j] : 0));
        Calls kept = calls(study.get(), new CallOptions().option("aligned-factor", "keep"));
        Calls removed = calls(study.get(), new CallOptions().option("aligned-factor", "remove"));
        assertThat(kept.regions.size()).isGreaterThan(removed.regions.size() + 10);
        assertThat(kept.warnings).isEmpty();
        assertThat(calls(study.get()).warnings.get(0))
                .contains(
                        "--aligned-factor keep calls " + kept.regions.size() + " regions and "
                                + String.format(Locale.ROOT, "%,d", kept.sites.size()),
                        "--aligned-factor remove calls " + removed.regions.size() + " region");
    }
}
