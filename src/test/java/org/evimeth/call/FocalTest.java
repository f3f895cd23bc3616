package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.ExperimentBuilder;
import org.evimeth.api.RegionResult;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Focal changes among broad ones, in 3 v 3 on a genome of sea and islands. */
class FocalTest {
    private static final int SITES = 12_000;
    private static final double SEA = 0.85;
    private static final double ISLAND = 0.04;
    private static final double KEPT = 0.65;

    /** Sixty sites in every 300. */
    private static boolean isIsland(int site) {
        return site % 300 >= 240;
    }

    private static boolean inDomain(int site) {
        return site >= 2100 && site < 8100;
    }

    /** A loss in the sea, a gain at an island, and a stretch that keeps its control level, in every 1,500 sites. */
    private static double planted(int site, double control, double broad) {
        int at = site % 1500;
        if (at >= 100 && at < 125) {
            return broad - 0.35;
        }
        return at >= 555 && at < 585 ? broad + 0.35 : at >= 1000 && at < 1030 ? control : broad;
    }

    private static boolean isFocal(int site) {
        return planted(site, 0.5, 0.5) != 0.5;
    }

    private record Found(List<RegionResult> regions, int[] position) {
        IntStream sites(RegionResult region) {
            return IntStream.range(0, SITES)
                    .filter(site -> position[site] >= region.getStart() && position[site] <= region.getEnd());
        }

        List<RegionResult> focal() {
            return regions.stream().filter(RegionResult::focal).toList();
        }

        boolean isTrue(RegionResult region) {
            return sites(region).anyMatch(FocalTest::isFocal);
        }

        long planted() {
            return focal().stream()
                    .flatMapToInt(this::sites)
                    .filter(FocalTest::isFocal)
                    .map(site -> site / 500)
                    .distinct()
                    .count();
        }
    }

    private static Found run(
            long seed,
            int replicates,
            IntPredicate broad,
            DoubleUnaryOperator law,
            boolean plant,
            CallOptions options) {
        ExperimentBuilder builder = Experiment.builder();
        IntStream.range(0, 2 * replicates)
                .forEach(j -> builder.sample("s" + j, j < replicates ? "control" : "treatment"));
        Draws draws = new Draws(seed);
        int[] position = new int[SITES];
        for (int site = 0; site < SITES; site++) {
            position[site] = site == 0 ? 1 : position[site - 1] + (isIsland(site) ? 12 : 110);
            double control = isIsland(site) ? ISLAND : SEA + 0.08 * Math.sin(site / 40.0);
            double treated = broad.test(site) ? law.applyAsDouble(control) : control;
            treated = plant ? planted(site, control, treated) : treated;
            int[] methylated = new int[2 * replicates];
            int[] depth = new int[2 * replicates];
            for (int j = 0; j < depth.length; j++) {
                double level = j < replicates ? control : treated;
                depth[j] = 1 + (int) draws.poisson(20);
                methylated[j] = (int)
                        draws.binomial(depth[j], replicates == 1 ? level : draws.beta(80 * level, 80 * (1 - level)));
            }
            builder.site("chr1", position[site], methylated, depth);
        }
        try (Experiment experiment = builder.build()) {
            return new Found(experiment.test(options.threads(1)).regions().toList(), position);
        }
    }

    private static Found inDomains(long seed, boolean plant, CallOptions options) {
        return run(seed, 3, FocalTest::inDomain, level -> KEPT * level, plant, options);
    }

    @ParameterizedTest
    @CsvSource({"3, share, false", "3, share, true", "3, additive, false", "3, odds, false", "1, share, false"})
    void focalChangesAreFoundAndPiecesOfTheBackgroundAreNot(int replicates, String law, boolean everywhere) {
        Map<String, DoubleUnaryOperator> laws = Map.of(
                "share", level -> KEPT * level,
                "additive", level -> Math.max(0.01, level - 0.25),
                "odds", level -> level / (level + 4 * (1 - level)));
        Found found = run(1, replicates, site -> everywhere || inDomain(site), laws.get(law), true, new CallOptions());
        assertThat(found.planted()).as("of 16").isGreaterThanOrEqualTo(14);
        assertThat(found.focal().stream().filter(region -> !found.isTrue(region)))
                .hasSizeLessThanOrEqualTo(1);
        assertThat(found.regions).allMatch(region -> region.logQLocal() >= region.logQ());
    }

    @Test
    void theLocalEffectIsThatWhichWasPlanted() {
        Found found = inDomains(2, true, new CallOptions());
        assertThat(found.focal().stream().filter(region -> found.sites(region).allMatch(FocalTest::isFocal)))
                .hasSizeGreaterThan(8)
                .allSatisfy(region -> assertThat(Math.abs(region.localDelta())).isCloseTo(0.35, within(0.08)));
    }

    @Test
    void aDomainAloneHasNoFocalCall() {
        assertThat(LongStream.range(0, 10)
                        .filter(seed -> !inDomains(seed, false, new CallOptions())
                                .focal()
                                .isEmpty()))
                .hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void withNothingBroadTheTwoTestsAgree() {
        Found found = run(3, 3, site -> false, level -> level, true, new CallOptions());
        assertThat(found.regions.stream().filter(region -> region.called() && found.isTrue(region)))
                .hasSizeGreaterThanOrEqualTo(16)
                .allMatch(region -> region.focal() && Math.abs(region.localDelta() - region.adjustedDelta()) < 0.02);
    }

    @Test
    void aPanelsGainsAreNotEachOthersBackground() {
        ExperimentBuilder builder = Experiment.builder();
        IntStream.range(0, 6).forEach(j -> builder.sample("s" + j, j < 3 ? "control" : "treatment"));
        Draws draws = new Draws(6);
        for (int site = 0; site < 4000; site++) {
            boolean gains = site / 20 % 4 == 0;
            int[] methylated = IntStream.range(0, 6)
                    .map(j -> (int) draws.binomial(30, gains && j >= 3 ? 0.5 : 0.05))
                    .toArray();
            builder.site("chr1", 1_000_000 * (site / 20) + 15 * (site % 20) + 1, methylated, new int[] {
                30, 30, 30, 30, 30, 30
            });
        }
        try (Experiment experiment = builder.build()) {
            assertThat(experiment
                            .test(new CallOptions())
                            .regions()
                            .filter(RegionResult::focal)
                            .count())
                    .isBetween(50L, 53L);
        }
    }

    @Test
    void tilesAreTestedAgainstTheirSurroundingsToo() {
        Found found = inDomains(4, true, new CallOptions().option("tiles", "1000"));
        assertThat(found.regions.stream().filter(RegionResult::called).count()).isGreaterThan(400);
        assertThat(found.planted()).isGreaterThanOrEqualTo(14);
        assertThat(found.focal().stream()
                        .filter(region -> !found.isTrue(region))
                        .count())
                .isLessThanOrEqualTo(found.focal().size() / 10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shortRegionsAreBarredBeforeTheFdr(boolean tiles) {
        CallOptions options = new CallOptions().option("min-sites", "28");
        Found found = inDomains(5, true, tiles ? options.option("tiles", "2000") : options);
        assertThat(found.regions.stream().filter(region -> region.sites() < 28))
                .isNotEmpty()
                .allMatch(region -> region.q() == 1 && !region.focal());
        assertThat(found.focal()).hasSizeGreaterThanOrEqualTo(tiles ? 1 : 6);
    }
}
