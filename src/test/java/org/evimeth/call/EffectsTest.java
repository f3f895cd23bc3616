package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;
import static org.evimeth.call.Studies.row;
import static org.evimeth.call.Studies.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.call.Studies.Result;
import org.evimeth.io.Progress;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reported effect is the tested one, on small studies whose answers are plain arithmetic. */
class EffectsTest {
    private static final int SITES = 600;
    private static final int CHANGED = 20;

    @TempDir
    Path folder;

    private final List<String> rows = new ArrayList<>();

    /** Adds a sample whose first sites lie near a level, and whose others lie near a half. */
    private void sample(String cells, double level, int depth) {
        String name = "s" + rows.size();
        Random random = new Random(rows.size());
        write(
                folder.resolve(name + ".cov"),
                IntStream.range(0, SITES)
                        .mapToObj(site -> {
                            double chance = site < CHANGED ? level : 0.5;
                            return row(
                                    "chr1",
                                    100 + 20 * site,
                                    (int) random.doubles(depth)
                                            .filter(u -> u < chance)
                                            .count(),
                                    depth);
                        })
                        .toArray(String[]::new));
        rows.add(name + "," + name + ".cov," + cells);
    }

    private Path sheet(String columns) {
        return write(
                folder.resolve("sheet.csv"),
                Stream.concat(Stream.of("sample,file," + columns), rows.stream())
                        .toArray(String[]::new));
    }

    private static double first(Result result, String column) {
        return numbers(result.table(".dmr.bed"), column)[0];
    }

    private void patients() {
        for (int patient = 0; patient < 6; patient++) {
            boolean high = patient % 2 == 0;
            sample("control,p" + patient, high ? 0.75 : 0.15, high ? 900 : 150);
            sample("treatment,p" + patient, high ? 0.85 : 0.25, high ? 150 : 900);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--covariate", "--subject"})
    void theDirectionIsThatWithinPatients(String option) {
        patients();
        Result result = call(folder, "--samples", sheet("group,patient"), option, "patient");
        assertThat(first(result, "delta")).isLessThan(-0.2);
        assertThat(first(result, "adjusted_delta")).isCloseTo(0.1, within(0.015));
        assertThat(0.1).isBetween(first(result, "adjusted_low"), first(result, "adjusted_high"));
        assertThat(first(result, "control_mean_depth")).isEqualTo(525);
        assertThat(result.table(".dmr.bed").column("direction").get(0)).isEqualTo("hyper");
        assertThat(result.summary("sites").get("hyper").getAsInt()).isGreaterThanOrEqualTo(CHANGED - 2);
    }

    @Test
    void theLeastDifferenceJudgesTheAdjustedEffect() {
        patients();
        Result result =
                call(folder, "--samples", sheet("group,patient"), "--covariate", "patient", "--min-delta", "0.2");
        assertThat(result.dmrs()).isZero();
        assertThat(result.dmcs()).isZero();
    }

    @Test
    void aTrendIsTheChangeForOneUnit() {
        for (int age = 20; age <= 80; age += 10) {
            sample(String.valueOf(age), 0.9 - 0.005 * age, 200);
        }
        Result result = call(folder, "--samples", sheet("age"), "--predictor", "age");
        assertThat(first(result, "adjusted_delta")).isCloseTo(-0.005, within(0.0005));
        assertThat(result.summary().get("effect").getAsString()).endsWith("one unit of age");
    }

    @Test
    void anInteractionIsTheLaterLevelsEffectMinusTheEarlier() {
        for (int replicate = 0; replicate < 2; replicate++) {
            sample("treatment,day10", 0.4, 200);
            sample("control,day10", 0.3, 200);
            sample("treatment,day2", 0.8, 200);
            sample("control,day2", 0.4, 200);
        }
        Result result = call(folder, "--samples", sheet("group,day"), "--interaction", "day");
        assertThat(first(result, "adjusted_delta")).isCloseTo(0.1 - 0.4, within(0.04));
    }

    @Test
    void anOmnibusCallNamesItsExtremesAndHasNoDirection() {
        for (int replicate = 0; replicate < 2; replicate++) {
            sample("b 1", 0.9, 100);
            sample("a", 0.7, 100);
            sample("c", 0.1, 100);
        }
        Result result = call(folder, "--samples", sheet("group"), "--omnibus");
        for (String file : List.of(".dmr.bed", ".dmc.bed")) {
            assertThat(Stream.of("direction", "lowest_group", "highest_group")
                            .map(column -> result.table(file).column(column).get(0)))
                    .containsExactly("none", "c", "b 1");
        }
        assertThat(first(result, "level_b_1")).isCloseTo(0.9, within(0.05));
        assertThat(result.summary("regions").get("hyper").getAsInt()).isZero();
    }

    @Test
    void aGroupIsSetAgainstTheUnweightedMeanOfTheRest() {
        for (int replicate = 0; replicate < 2; replicate++) {
            sample("a", 0.9, 200);
            sample("b", 0.5, 200);
            sample("b", 0.5, 200);
            sample("c", 0.1, 200);
        }
        Result result = call(folder, "--samples", sheet("group"), "--contrasts", "rest");
        assertThat(numbers(result.table(".a_vs_rest.dmr.bed"), "adjusted_delta")[0])
                .isCloseTo(0.6, within(0.04));
    }

    @Test
    void aMarkerIsTheOneGroupThatStandsApart() throws IOException {
        for (int replicate = 0; replicate < 3; replicate++) {
            sample("t10", 0.8, 100);
            sample("t2", 0.2, 100);
            sample("t1", 0.8, 100);
        }
        Result result = call(folder, "--samples", sheet("group"), "--contrasts", "pairs");
        assertThat(numbers(result.table(".t10_vs_t2.dmr.bed"), "adjusted_delta")[0])
                .isCloseTo(0.6, within(0.04));
        assertThat(Files.readAllLines(result.file(".markers.tsv")).get(1))
                .matches("chr1\t\\d+\t\\d+\tt2\t-0\\.[56]\\d*");
        assertThat(result.file(".report.html")).content().contains(".t2_vs_t1.report.html", "for each on its own");
    }

    @Test
    void aCovariateNestedInTheGroupsPointsToSubjects() {
        for (int sample = 0; sample < 8; sample++) {
            sample((sample < 4 ? "control" : "treatment") + ",m" + sample / 2, 0.5, 10);
        }
        SampleSheet sheet = SampleSheet.read(sheet("group,mouse"));
        assertThatThrownBy(() -> Pipeline.call(
                        sheet, new CallOptions().covariate("mouse"), folder.resolve("x"), Progress.SILENT))
                .hasMessageContainingAll("--subject mouse", "one sample name");
        Result result = call(folder, "--samples", sheet("group,mouse"), "--subject", "mouse");
        assertThat(result.summary("model").get("residual_df").getAsInt()).isEqualTo(2);
    }

    @Test
    void aCovariateThatFollowsTheGroupsIsWarnedOf() {
        for (String cells :
                List.of("control,0", "control,0", "control,0", "treatment,0.6", "treatment,0.7", "treatment,0.9")) {
            sample(cells, 0.5, 10);
        }
        assertThat(call(folder, "--samples", sheet("group,purity"), "--covariate", "purity")
                        .log())
                .contains("'purity' follows what is tested so closely that only 5% of the information");
    }
}
