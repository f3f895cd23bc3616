package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.Power;
import org.evimeth.io.Progress;
import org.evimeth.simulation.Shape;
import org.evimeth.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forecasts from simulated pilots, whose people vary in other ways than the forecasts' do. */
class PowerTest {
    private static final List<Object> SMALL =
            List.of("--replicates=3", "--delta=0.3", "--runs=2", "--changed-share=0.05");

    @TempDir
    Path folder;

    private static Simulation.Builder people() {
        return Simulation.builder()
                .contigs(2)
                .sites(3000)
                .nullStudy()
                .regionalSd(0.4)
                .siteSd(0.3);
    }

    private Path pilot(Simulation.Builder people) {
        return people.build().write(folder.resolve("pilot")).sheet();
    }

    private Path edited(Path sheet, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(sheet.resolveSibling("edited.csv"), edit.apply(Files.readString(sheet)));
    }

    /** The options replace those of {@link #SMALL} that they name. */
    private Object[] command(Object... options) {
        List<Object> words = new ArrayList<>(List.of("power", "--output", folder.resolve("o")));
        SMALL.stream()
                .filter(usual -> Stream.of(options)
                        .noneMatch(own ->
                                own.toString().startsWith(usual.toString().replaceAll("=.*", "="))))
                .forEach(words::add);
        words.addAll(List.of(options));
        return words.toArray();
    }

    private List<String> column(String table, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("o." + table + ".tsv"));
        int index = List.of(lines.get(0).split("\t")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split("\t")[index]).toList();
    }

    private double[] numbers(String table, String name) throws IOException {
        return column(table, name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private double[] recall(Object... options) throws IOException {
        Run.ok(command(options));
        return numbers("power", "region_recall");
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("o.power.html"));
    }

    @Test
    void aPilotOfThreeForetellsALargerAndShallowerStudy() throws IOException {
        Path three = edited(
                pilot(people().sites(10_000).depth(20)),
                sheet -> sheet.replaceAll("(?m)^treatment.*\n", "").replaceAll(",(group|control),", ","));
        Run.ok(command("--samples", three, "--replicates=6", "--depth=6", "--delta=0.09", "--runs=5"));
        double predicted = numbers("power", "region_recall")[0];
        assertThat(numbers("power", "false_share")[0]).isLessThan(0.12);
        assertThat(column("audit", "delta")).isEmpty();
        assertThat(page()).contains("So few show little", "There is no audit", "pilot of 3 samples");

        Path cohort = pilot(people().sites(10_000).depth(6).replicates(20, 1));
        Run.ok(command("--samples", cohort, "--replicates=6", "--delta=0.09", "--runs=5"));
        assertThat(Double.parseDouble(column("audit", "region_recall").get(1)))
                .isBetween(0.2, 0.8)
                .isCloseTo(predicted, within(0.1));
    }

    @Test
    void differencesBetweenThePilotsGroupsAreNoNoise() throws IOException {
        Object[] grid = {"--replicates=4", "--delta=0.13", "--runs=8", "--samples", pilot(people())};
        double alike = recall(grid)[0];
        Path differing = pilot(people().effectDensity(10)
                .shapes(Shape.FLAT)
                .effectSites(60, 80)
                .delta(0.5, 0.7));
        assertThat(alike).isBetween(0.3, 0.9);
        assertThat(recall(grid)[0]).isCloseTo(alike, within(0.12));
        assertThat(page()).contains("along no hidden axis");
        Files.writeString(differing, Files.readString(differing).replace(",treatment,", ",control,"));
        Run.ok(command("--samples", differing));
        assertThat(page()).contains("hidden ax").doesNotContain("no hidden axis");
    }

    @Test
    void moreSamplesReadsAndDifferenceFindMore() throws IOException {
        double[] recall = recall("--samples", pilot(people()), "--replicates=8,3", "--depth=3,40", "--delta=0.25,0.1");
        assertThat(column("power", "replicates")).containsExactly("3", "3", "3", "3", "8", "8", "8", "8");
        assertThat(column("power", "depth")).startsWith("3", "3", "40", "40");
        assertThat(recall[1]).isLessThan(recall[3]).isLessThan(recall[5]);
        assertThat(recall[6]).isLessThan(recall[7]);
        assertThat(recall[7]).isGreaterThan(0.9);
    }

    @Test
    void neitherThreadsNorTheSheetsOrderChangeAByteButTheSeedDoes() throws IOException {
        Path sheet = pilot(people().replicates(4, 2));
        Run.ok(command("--samples", sheet, "--threads", 1));
        String first = page() + column("power", "site_recall");
        List<String> rows = new ArrayList<>(Files.readAllLines(sheet));
        Collections.reverse(rows.subList(1, rows.size()));
        Run.ok(command("--samples", Files.write(sheet, rows), "--threads", 5));
        assertThat(page() + column("power", "site_recall")).isEqualTo(first);
        Run.ok(command("--samples", sheet, "--seed", 2));
        assertThat(page() + column("power", "site_recall")).isNotEqualTo(first);
    }

    @Test
    void theAuditSplitsTheLargestGroupAndCatchesATestThatIgnoresReplicates() throws IOException {
        Path sheet = edited(pilot(people().replicates(2, 7).depth(60)), text -> text.replace(",treatment,", ",<b>x,"));
        Run.ok(command("--samples", sheet, "--replicates=6", "--runs=4"));
        assertThat(column("audit", "replicates")).containsExactly("3", "3");
        assertThat(column("audit", "delta")).containsExactly("0", "0.3");
        assertThat(column("audit", "region_recall").get(0)).isEqualTo("NA");
        assertThat(Double.parseDouble(column("audit", "region_recall").get(1))).isGreaterThan(0.7);
        assertThat(numbers("audit", "site_false_share")[1]).isLessThan(0.1);
        assertThat(page()).contains("7 samples of the group &lt;b&gt;x").doesNotContain("<b>x");
        Run.ok(command("--samples", sheet, "--test", "fisher"));
        assertThat(numbers("audit", "site_false_share")[0]).isEqualTo(1);
    }

    @Test
    void pairsGainWhatPartnersShare() throws IOException {
        Path sheet = pilot(
                people().paired(true).pairSd(0.8).regionalSd(0.1).siteSd(0.1).depth(40));
        double unpaired = recall("--samples", sheet, "--replicates=5", "--delta=0.07")[0];
        double learnt = recall("--samples", sheet, "--replicates=5", "--delta=0.07", "--covariate", "pair")[0];
        assertThat(page()).contains("5 pairs", "as much as those of the pilot");
        double assumed =
                recall("--samples", sheet, "--replicates=5", "--delta=0.07", "--paired", "--pair-correlation=0.98")[0];
        assertThat(page()).contains("assumed to share 98%");
        assertThat(Math.min(learnt, assumed)).isGreaterThan(unpaired + 0.4);
    }

    @Test
    void theCallersOptionsApply() throws IOException {
        Path sheet = pilot(people().regionalSd(0.1));
        Path bed = Files.writeString(folder.resolve("given.bed"), "1\t0\t150000\nchr9\t0\t100\n");
        assertThat(recall("--samples", sheet, "--tiles", 1000)[0]).isGreaterThan(0.7);
        assertThat(recall("--samples", sheet, "--exclude", "chr2", "--min-samples", 3)[0])
                .isGreaterThan(0.7);
        assertThat(page()).contains("has 3,000 sites", "--min-samples 3");
        assertThat(recall("--samples", sheet, "--regions", bed, "--changed-share=0.2")[0])
                .isBetween(0.0, 1.0);
        assertThat(numbers("power", "site_recall")[0]).isGreaterThan(0.5);
        assertThat(recall("--samples", sheet, "--min-depth", 500)).containsExactly(0);
        assertThat(Run.ok(command("--samples", sheet, "--replicates=3,10", "--fdr-method", "exact"))
                        .err())
                .contains("with --replicates 3, this design has only 20 relabellings");
        assertThat(numbers("power", "region_recall")[0]).isZero();
        assertThat(numbers("power", "region_recall")[1]).isGreaterThan(0.7);
    }

    @Test
    void guessesSayThatTheyAre() throws IOException {
        assertThat(Run.ok(command(
                                "--preset",
                                "rrbs",
                                "--changed-share=0.1",
                                "--sample-cost",
                                100,
                                "--depth-cost",
                                2,
                                "--depth=30"))
                        .err())
                .contains("guesses from a preset for human RRBS");
        assertThat(column("power", "basis")).containsExactly("rrbs_guess");
        assertThat(column("power", "cost")).containsExactly("960.00");
        assertThat(page()).contains("As a guess", "which costs 960", "With no pilot data");
        assertThat(Run.ok(command("--samples", pilot(people().replicates(1, 1))))
                        .err())
                .contains("how people vary is a guess");
        assertThat(column("power", "basis")).containsExactly("pilot_guess");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--delta=20 | as in 0.2 for 20",
                "--depth=NaN | --depth must be",
                "--replicates=0 | --replicates must be",
                "--replicates=1 --paired | pairs need",
                "--pair-correlation=0.3 | needs --paired",
                "--min-samples=4 | --min-samples is above",
                "--preset=array | choose wgbs or rrbs",
                "--preset=rrbs --samples=x.csv | not both",
                "--covariate=age | --covariate needs a pilot",
                "--exclude=chrX | --exclude needs a pilot"
            })
    void aBadPlanIsRefused(String options, String message) {
        Run run = Run.of(command((Object[]) options.split(" ")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPilotWithoutRoomForARegionIsRefused() {
        assertThat(Run.refused(command("--samples", pilot(people().sites(15))))).contains("lower --region-sites");
        assertThat(folder.resolve("o.power.html")).doesNotExist();
    }

    @Test
    void theLibraryWritesWhatTheCommandDoes() throws IOException {
        Path sheet = pilot(people());
        double recall = recall("--samples", sheet)[0];
        try (Experiment experiment = Experiment.read(sheet)) {
            Power.Result result = new Power()
                    .replicates(3)
                    .delta(0.3)
                    .runs(2)
                    .changedShare(0.05)
                    .estimate(experiment, new CallOptions(), folder.resolve("library"), Progress.SILENT);
            assertThat(result.estimates().get(0).regionRecall()).isCloseTo(recall, within(1e-4));
            assertThat(folder.resolve("library.power.html")).hasContent(page());
        }
    }

    @Test
    void aReportWithoutARegionPointsHere() {
        Run.ok("call", "--samples", pilot(people()), "--min-delta=0.9", "--output", folder.resolve("s"));
        assertThat(folder.resolve("s.report.html")).content().contains("evimeth power");
    }

    @Test
    void aDesignWhoseCallsAreMostlyFalseIsNotAdvised() throws IOException {
        Run run = Run.ok(command(
                "--samples",
                pilot(people().regionalSd(0.6).depth(40)),
                "--replicates=1,6",
                "--runs=4",
                "--sample-cost=9"));
        assertThat(numbers("power", "region_recall")[0]).isGreaterThan(0.8);
        assertThat(run.err()).contains("of the called regions were false", "6 samples a group at a depth");
        assertThat(page()).contains("too many calls are false").doesNotContain("points: 1 sample a group");
    }

    @Test
    void peopleMakePairsInOneGroupButTwoSexesDoNot() throws IOException {
        Path one = edited(pilot(people().paired(true)), sheet -> sheet.replace(",treatment,", ",control,"));
        Run.ok(command("--samples", one, "--covariate", "pair"));
        assertThat(page()).contains("3 pairs", "The options were --covariate pair.");
        Path two = pilot(people().paired(true).replicates(2, 2));
        Run.ok(command("--samples", two, "--covariate", "pair"));
        assertThat(page()).contains("3 samples a group");
        Run.ok(command("--samples", two, "--covariate", "pair", "--paired"));
        assertThat(page()).contains("as much as those of the pilot");
    }

    @Test
    void thePageGivesTheShareThatWasPlanted() throws IOException {
        assertThat(Run.ok(command("--samples", pilot(people().sites(250)), "--changed-share=0.0001"))
                        .err())
                .contains("a single region is 4.0% of these sites");
        assertThat(page()).contains("planted in 4% of the sites");
    }
}
