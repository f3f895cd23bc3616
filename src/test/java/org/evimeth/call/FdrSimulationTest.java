package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evimeth.call.Studies.binomial;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Truth;
import org.evimeth.call.Studies.Result;
import org.evimeth.simulation.Shape;
import org.evimeth.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The FDR, and a floor on power, over designs and over effects of many shapes, sizes and densities. */
class FdrSimulationTest {
    private static final double FDR = 0.05;

    @TempDir
    Path folder;

    record Scenario(String name, UnaryOperator<Simulation.Builder> study, double leastRecall, String... options) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Scenario> scenarios() {
        return Stream.of(
                new Scenario(
                        "1 v 1, long reads",
                        b -> b.replicates(1, 1)
                                .noSampleVariation()
                                .depth(30)
                                .readLength(200)
                                .readCorrelation(0.7)
                                .shapes(Shape.PATCHY, Shape.RAMP),
                        0.5),
                new Scenario(
                        "patchy", b -> b.replicates(3, 3).shapes(Shape.PATCHY).effectSites(8, 60), 0.8),
                new Scenario(
                        "dense and noisy",
                        b -> b.replicates(3, 3).effectDensity(12).regionalSd(0.5),
                        0.7),
                new Scenario("small effects", b -> b.replicates(9, 6).depth(6).delta(0.05, 0.2), 0.4),
                new Scenario(
                        "missing sites",
                        b -> b.replicates(2, 3).missing(0.35).siteSd(0.8).depth(25),
                        0.5),
                new Scenario("1 v many", b -> b.replicates(1, 4), 0.6),
                new Scenario("1 v 2", b -> b.replicates(1, 2), 0.3),
                new Scenario(
                        "paired",
                        b -> b.replicates(4, 4).paired(true).pairSd(1).missing(0.1),
                        0.8,
                        "--covariate",
                        "pair"),
                new Scenario(
                        "batch and age",
                        b -> b.replicates(5, 5).batchEffect(1.5).ageEffect(1),
                        0.8,
                        "--covariate",
                        "batch",
                        "--covariate",
                        "age"),
                new Scenario("variance from a third group", b -> b.replicates(1, 1, 5), 0.3),
                new Scenario("least delta", b -> b.replicates(3, 3), 0.3, "--min-delta", "0.25"),
                new Scenario("omnibus", b -> b.replicates(3, 3, 3), 0.7, "--omnibus"));
    }

    private Path simulate(int seed, UnaryOperator<Simulation.Builder> study) {
        Simulation.Builder builder =
                Simulation.builder().seed(seed).contigs(2).sites(10_000).effectDensity(5);
        return study.apply(builder)
                .build()
                .write(folder.resolve("study" + seed))
                .folder();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theFdrHolds(Scenario scenario) {
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Path study = simulate(seed, scenario.study);
            List<Object> options = new ArrayList<>(List.of("--samples", study.resolve("samples.csv")));
            options.addAll(List.of(scenario.options));
            Result result = call(folder, options.toArray());
            Truth truth = options.contains("--omnibus") ? Truth.ofAnyGroup(study) : Truth.of(study);
            regions.add(truth.score(result.file(".dmr.bed")));
            sites.add(truth.score(result.file(".dmc.bed")));
        }
        for (List<Truth.Score> scores : List.of(regions, sites)) {
            double allowed = FDR * scores.stream().mapToInt(Truth.Score::calls).sum();
            // The count of false calls is itself random, with about a Poisson's spread.
            assertThat((double)
                            scores.stream().mapToInt(Truth.Score::falseCalls).sum())
                    .isLessThanOrEqualTo(allowed + 2 * Math.sqrt(allowed));
        }
        assertThat(regions.stream().mapToDouble(Truth.Score::recall).average().orElseThrow())
                .isGreaterThan(scenario.leastRecall);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void nullStudiesSeldomCallAnything(int replicates) {
        int withSites = 0;
        int withRegions = 0;
        for (int seed = 1; seed <= 10; seed++) {
            Path study = simulate(
                    seed,
                    b -> (replicates == 1 ? b.noSampleVariation() : b)
                            .replicates(replicates, replicates)
                            .sites(3000)
                            .nullStudy());
            Result result = call(folder, "--samples", study.resolve("samples.csv"));
            withSites += Math.min(1, result.dmcs());
            withRegions += Math.min(1, result.dmrs());
            assertThat(result.regions().rows())
                    .as("candidates are ranked even when none passes")
                    .isNotEmpty();
        }
        assertThat(withSites).isLessThanOrEqualTo(2);
        assertThat(withRegions).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void isolatedDifferencesAreFound(int replicates) {
        List<Path> control = binomial(folder, "c", replicates, 20_000, 30, i -> i % 1000 == 500 ? 0.1 : 0.6);
        List<Path> treatment = binomial(folder, "t", replicates, 20_000, 30, i -> i % 1000 == 500 ? 0.9 : 0.6);
        double[] starts = numbers(call(folder, control, treatment).table(".dmc.bed"), "start");
        long planted =
                Arrays.stream(starts).filter(start -> start % 50_000 == 25_000).count();
        assertThat(planted).isGreaterThanOrEqualTo(18);
        assertThat(starts.length - planted).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void unequalDepthsAreNoDifferenceAtExtremeLevels(int replicates) {
        IntToDoubleFunction level = i -> i / 500 % 2 == 0 ? 0.01 : 0.97;
        Result result = call(
                folder,
                binomial(folder, "c", replicates, 20_000, 4, level),
                binomial(folder, "t", replicates, 20_000, 60, level));
        assertThat(result.dmcs()).isZero();
        assertThat(result.dmrs()).isZero();
    }

    /** Two samples give one decoy, so a single study strays far, and the mean of several is judged. */
    @Test
    void aSmallGroupMayBeFarMoreVariableThanALargeOne() {
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        for (int seed : new int[] {5, 6, 7, 8}) {
            UnaryOperator<Simulation.Builder> study =
                    b -> b.seed(seed).replicates(6, 2).depth(20).sites(25_000);
            Path quiet = simulate(seed, b -> study.apply(b).regionalSd(0.1).siteSd(0.1));
            Path noisy = simulate(10 + seed, b -> study.apply(b).regionalSd(0.6).siteSd(0.4));
            Result result = call(
                    folder,
                    IntStream.rangeClosed(1, 6)
                            .mapToObj(i -> quiet.resolve("control_" + i + ".cov.gz"))
                            .toList(),
                    List.of(noisy.resolve("treatment_1.cov.gz"), noisy.resolve("treatment_2.cov.gz")));
            regions.add(Truth.of(noisy).score(result.file(".dmr.bed")));
            sites.add(Truth.of(noisy).score(result.file(".dmc.bed")));
        }
        for (List<Truth.Score> scores : List.of(regions, sites)) {
            assertThat(scores.stream().mapToDouble(Truth.Score::fdp).average().orElseThrow())
                    .isLessThan(1.2 * FDR);
            assertThat(scores).allMatch(score -> score.recall() > 0.5);
        }
    }

    @Test
    void duplicatedReadsAreAllowedFor() {
        Path control = binomial(folder.resolve("c.cov"), 20_000, 12, 3, i -> 0.5);
        Path treatment = binomial(folder.resolve("t.cov"), 20_000, 12, 3, i -> i >= 9000 && i < 9040 ? 0.9 : 0.5);
        Result result = call(folder, List.of(control), List.of(treatment));
        assertThat(result.summary("model").get("overdispersion").getAsDouble()).isBetween(2.7, 3.4);
        assertThat(result.passing("fisher")).isGreaterThan(500);
        assertThat(result.dmcs()).isLessThanOrEqualTo(42);
        assertThat(result.dmrs()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aDomainComesOutWhole(int replicates) {
        Path study = simulate(
                1,
                b -> (replicates == 1 ? b.noSampleVariation() : b)
                        .replicates(replicates, replicates)
                        .shapes(Shape.DOMAIN)
                        .effectDensity(0.1)
                        .delta(0.25, 0.35));
        Truth.Score score = Truth.of(study)
                .score(call(folder, "--samples", study.resolve("samples.csv")).file(".domains.bed"));
        assertThat(score.pieces()).isEqualTo(1);
        assertThat(score.siteRecall()).isGreaterThan(0.95);
    }
}
