package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.evimeth.Truth;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.RegionResult;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;
import org.evimeth.call.Studies.Result;
import org.evimeth.call.TrueEffects.Coverage;
import org.evimeth.simulation.Simulation;
import org.evimeth.simulation.StudyKind;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The FDR, a floor on power, and the coverage of intervals, for trends, interactions and repeated measures. */
class DesignSimulationTest {
    private static final double FDR = 0.05;
    private static final double SAMPLE_SD = 0.2;
    private static final double SUBJECT_SD = 0.5;
    private static final double RESPONSE_SD = 0.3;
    private static final int NULL_STUDIES = 30;

    @TempDir
    Path folder;

    /**
     * A study and the options that fit it.
     *
     * @param steps the values of the tested column
     * @param sharedSd of the regional variation that samples share with others, which is half as much at each site
     */
    record Scenario(String options, UnaryOperator<Simulation.Builder> study, int steps, double sharedSd) {
        double sd() {
            return Math.sqrt(2 * SAMPLE_SD * SAMPLE_SD + 1.25 * sharedSd * sharedSd);
        }
    }

    static Stream<Named<Scenario>> scenarios() {
        return Stream.of(
                named("two groups", new Scenario("--fdr 0.05", b -> b, 2, 0)),
                named("trend", new Scenario("--predictor dose", DesignSimulationTest::trend, 4, 0)),
                named("interaction", new Scenario("--interaction strain", DesignSimulationTest::interaction, 2, 0)),
                named(
                        "between subjects",
                        new Scenario("--subject subject", DesignSimulationTest::between, 2, SUBJECT_SD)),
                named(
                        "within subjects",
                        new Scenario(
                                "--subject subject",
                                b -> between(b).repeats(2).paired(true).responseSd(RESPONSE_SD),
                                2,
                                Math.hypot(SUBJECT_SD, RESPONSE_SD))),
                named(
                        "trend within subjects",
                        new Scenario(
                                "--predictor dose --subject pair",
                                b -> trend(b).replicates(3, 3, 3).paired(true),
                                3,
                                SUBJECT_SD)),
                named(
                        "interaction within subjects",
                        new Scenario(
                                "--interaction strain --subject pair",
                                b -> interaction(b).paired(true),
                                2,
                                SUBJECT_SD)));
    }

    private static Simulation.Builder trend(Simulation.Builder study) {
        return study.design(StudyKind.TREND).replicates(2, 2, 2, 2);
    }

    private static Simulation.Builder interaction(Simulation.Builder study) {
        return study.design(StudyKind.INTERACTION).mainEffectDensity(4);
    }

    private static Simulation.Builder between(Simulation.Builder study) {
        return study.replicates(4, 4).repeats(3);
    }

    private Path simulate(int seed, UnaryOperator<Simulation.Builder> study) {
        Simulation.Builder builder = Simulation.builder()
                .seed(seed)
                .contigs(1)
                .sites(12_000)
                .effectDensity(4)
                .regionalSd(SAMPLE_SD)
                .siteSd(SAMPLE_SD)
                .pairSd(SUBJECT_SD);
        return study.apply(builder)
                .build()
                .write(folder.resolve("study" + seed))
                .folder();
    }

    private Path simulateNull(int seed, UnaryOperator<Simulation.Builder> study) {
        return simulate(seed, b -> study.apply(b).sites(4000).nullStudy());
    }

    private Result call(Path study, String options) {
        List<Object> arguments = new ArrayList<>(List.of(options.split(" ")));
        arguments.addAll(List.of("--samples", study.resolve("samples.csv")));
        return Studies.call(folder, arguments.toArray());
    }

    private static void check(List<Truth.Score> scores, ToDoubleFunction<Truth.Score> recall, double leastRecall) {
        double allowed = FDR * scores.stream().mapToInt(Truth.Score::calls).sum();
        // The count of false calls is itself random, with about a Poisson's spread.
        assertThat((double) scores.stream().mapToInt(Truth.Score::falseCalls).sum())
                .isLessThanOrEqualTo(allowed + 2 * Math.sqrt(allowed));
        assertThat(scores.stream().mapToDouble(recall).average().orElseThrow()).isGreaterThan(leastRecall);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theFdrHoldsAndIntervalsCover(Scenario scenario) throws IOException {
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> tiles = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        Map<String, Coverage> coverage = new TreeMap<>();
        for (int seed = 1; seed <= 2; seed++) {
            Path study = simulate(seed, scenario.study);
            Result found = call(study, scenario.options);
            Result given = call(study, scenario.options + " --tiles 1000");
            Truth truth = Truth.ofAnyGroup(study);
            regions.add(truth.score(found.file(".dmr.bed")));
            tiles.add(truth.score(given.file(".dmr.bed")));
            sites.add(truth.score(found.file(".dmc.bed")));

            TrueEffects effects = new TrueEffects(study, found.sites(), scenario.steps, scenario.sd());
            Map.of(
                            "sites", effects.coverage(found.sites(), false),
                            "changed sites", effects.coverage(found.sites(), true),
                            "called sites", effects.coverage(found.table(".dmc.bed"), false),
                            "given regions", effects.coverage(given.regions(), false),
                            "changed given regions", effects.coverage(given.regions(), true),
                            "called given regions", effects.coverage(given.table(".dmr.bed"), false),
                            "called regions", effects.coverage(found.table(".dmr.bed"), false))
                    .forEach((rows, counts) -> coverage.merge(rows, counts, Coverage::plus));
        }
        check(regions, Truth.Score::recall, 0.85);
        check(tiles, Truth.Score::recall, 0.65);
        check(sites, Truth.Score::siteRecall, 0.5);
        assertThat(coverage)
                .allSatisfy((rows, counts) -> assertThat(counts.rate())
                        .as(rows)
                        .isGreaterThan(1 - FDR - 0.01 - 2 * Math.sqrt(FDR * (1 - FDR) / counts.intervals())));
        assertThat(coverage.get("given regions").rate())
                .as("no wider than needed")
                .isLessThan(0.99);
    }

    /**
     * The interaction studies keep their main effects, and the subjects still differ. Of 210 studies, more than 16 have
     * a call 4 times in 100 at a true rate of 5%, and 97 times in 100 at 12%.
     */
    @Test
    void nullStudiesHaveACallAtTheNominalRate() {
        List<Named<Scenario>> scenarios = scenarios().toList();
        int[] withSites = new int[scenarios.size()];
        int[] withRegions = new int[scenarios.size()];
        for (int run = 0; run < NULL_STUDIES * scenarios.size(); run++) {
            Scenario scenario = scenarios.get(run / NULL_STUDIES).getPayload();
            CallOptions options = new CallOptions().threads(1);
            String[] words = scenario.options.split(" ");
            for (int word = 0; word < words.length; word += 2) {
                options.option(words[word].substring(2), words[word + 1]);
            }
            Path sheet = simulate(run, b -> scenario.study.apply(b).sites(1500).nullStudy())
                    .resolve("samples.csv");
            try (Experiment study = Experiment.read(options.readSheet(sheet))) {
                Results results = study.test(options);
                withSites[run / NULL_STUDIES] += results.sites().anyMatch(SiteResult::called) ? 1 : 0;
                withRegions[run / NULL_STUDIES] += results.regions().anyMatch(RegionResult::called) ? 1 : 0;
            }
        }
        for (int[] counts : List.of(withSites, withRegions)) {
            assertThat(Arrays.stream(counts).sum()).as(Arrays.toString(counts)).isLessThanOrEqualTo(16);
            assertThat(Arrays.stream(counts).max().orElseThrow())
                    .as("in one design")
                    .isLessThanOrEqualTo(5);
        }
    }

    /** Effects in the other groups must not show in a pair, nor blunt it. */
    @Test
    void theFdrHoldsInPairsOfFiveGroups() {
        List<String> groups = List.of("control", "group3", "group4", "group5", "treatment");
        Path study = simulate(1, b -> b.replicates(3, 3, 3, 3, 3).effectDensity(8));
        Result result = call(study, "--contrasts pairs");
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        for (int later = 1; later < groups.size(); later++) {
            for (String earlier : groups.subList(0, later)) {
                String contrast = "." + groups.get(later) + "_vs_" + earlier;
                Truth truth = Truth.between(study, groups.get(later), earlier);
                regions.add(truth.score(result.file(contrast + ".dmr.bed")));
                sites.add(truth.score(result.file(contrast + ".dmc.bed")));
            }
        }
        check(regions, Truth.Score::recall, 0.85);
        check(sites, Truth.Score::siteRecall, 0.5);
    }

    /** One group's effect is a difference from the rest in every group, but a smaller one in the others. */
    @Test
    void theFdrHoldsAgainstTheRest() {
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Path study = simulate(seed, b -> b.replicates(3, 3, 2, 4).effectDensity(8));
            Result result = call(study, "--contrasts rest");
            for (String group : List.of("control", "treatment", "group3", "group4")) {
                regions.add(Truth.ofAnyGroup(study).score(result.file("." + group + "_vs_rest.dmr.bed")));
                sites.add(Truth.ofAnyGroup(study).score(result.file("." + group + "_vs_rest.dmc.bed")));
            }
            assertThat(Truth.of(study)
                            .score(result.file(".treatment_vs_rest.dmr.bed"))
                            .recall())
                    .isGreaterThan(0.85);
        }
        check(regions, Truth.Score::recall, 0.7);
        check(sites, Truth.Score::siteRecall, 0.35);
    }

    @Test
    void nullContrastsSeldomCallAnything() {
        int withCalls = 0;
        for (int seed = 1; seed <= 4; seed++) {
            Result result = call(simulateNull(seed, b -> b.replicates(3, 3, 3, 3, 3)), "--contrasts control");
            for (String group : List.of("treatment", "group3", "group4", "group5")) {
                for (String calls : List.of(".dmc.bed", ".dmr.bed")) {
                    withCalls += Math.min(
                            1,
                            result.table("." + group + "_vs_control" + calls)
                                    .rows()
                                    .size());
                }
            }
        }
        assertThat(withCalls).as("of 32 lists").isLessThanOrEqualTo(4);
    }

    @Test
    void theMainEffectsOfANullStudyAreThereToBeFound() {
        assertThat(call(simulateNull(1, DesignSimulationTest::interaction), "--covariate strain")
                        .dmrs())
                .isGreaterThan(5);
    }

    @Test
    void repeatsTakenForReplicatesGiveFalseCalls() {
        assertThat(call(simulateNull(1, DesignSimulationTest::between), "--fdr 0.05")
                        .dmrs())
                .isGreaterThan(5);
    }
}
