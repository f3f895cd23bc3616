package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.binomial;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;
import static org.evimeth.call.Studies.row;
import static org.evimeth.call.Studies.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.evimeth.simulation.Simulation;
import org.evimeth.stats.series.ClassicFseb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code call} reports, and how its options change that. */
class CallTest {
    private static final Path EXAMPLE = Path.of("test-resources/example/samples.csv");

    @TempDir
    Path folder;

    private static List<Path> example(String group, int samples) {
        return IntStream.rangeClosed(1, samples)
                .mapToObj(i -> EXAMPLE.resolveSibling(group + "_" + i + ".cov.gz"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "1, 3"})
    void swappingTheGroupsFlipsDeltaAndChangesNothingElse(int controls, int treated) {
        Result result = call(folder, example("control", controls), example("treatment", treated));
        Result swapped = call(folder, example("treatment", treated), example("control", controls));
        assertThat(result.dmcs()).isPositive();
        for (String suffix : List.of(".sites.tsv.gz", ".regions.tsv.gz")) {
            Table table = result.table(suffix);
            Table other = swapped.table(suffix);
            for (String column : table.columns()) {
                if (column.matches("(adjusted_|local_)?delta|adjusted_(low|high)")) {
                    String twin = column.endsWith("low") ? "adjusted_high" : column.replace("high", "low");
                    double[] flipped = Arrays.stream(numbers(other, twin))
                            .map(delta -> 0 - delta)
                            .toArray();
                    assertThat(numbers(table, column)).containsExactly(flipped);
                } else {
                    String twin = column.startsWith("control")
                            ? column.replace("control", "treatment")
                            : column.replace("treatment", "control");
                    assertThat(table.column(column)).as(column).isEqualTo(other.column(twin));
                }
            }
        }
    }

    @Test
    void qIsEBhOnTheReportedEValues() {
        Result result = call(folder, "--samples", EXAMPLE, "--fdr-method", "ebh");
        assertThat(result.dmcs())
                .isEqualTo(eBh(
                        numbers(result.sites(), "log_e"), result.sites().rows().size()));
        assertThat(result.dmrs()).isPositive().isEqualTo(eBh(numbers(result.regions(), "log_e"), 1));
        assertThat(result.regions().column("q")).isEqualTo(result.regions().column("q_ebh"));
    }

    private static int eBh(double[] logE, int tests) {
        double[] sorted = logE.clone();
        Arrays.sort(sorted);
        return IntStream.rangeClosed(0, sorted.length)
                .filter(k -> k == 0 || sorted[sorted.length - k] >= Math.log(tests / (0.05 * k)) - 5e-4)
                .max()
                .orElseThrow();
    }

    @Test
    void aStricterFdrKeepsTheQValues() {
        Table usual = call(folder, "--samples", EXAMPLE).sites();
        Result strict = call(folder, "--samples", EXAMPLE, "--fdr", "0.01");
        assertThat(strict.sites().column("q")).isEqualTo(usual.column("q"));
        assertThat((long) strict.dmcs())
                .isEqualTo(Arrays.stream(numbers(usual, "q"))
                        .filter(q -> q <= 0.01)
                        .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "fisher", "score"})
    void anotherTestDecidesAndIsWarnedOf(String test) {
        Result result = call(folder, "--samples", EXAMPLE, "--test", test);
        assertThat(result.sites().column("q")).isEqualTo(result.sites().column("q_" + test));
        assertThat(result.log()).contains("ignores variation between replicates");
    }

    @Test
    void bhWithoutReplicatesIsFishersAndRegionsFallBack() {
        Result result = call(folder, example("control", 1), example("treatment", 1), "--fdr-method", "bh");
        assertThat(result.summary("model").get("name").getAsString()).isEqualTo("conditional");
        assertThat(result.sites().column("q")).isEqualTo(result.sites().column("q_fisher"));
        assertThat(result.regions().column("q_bh")).isEqualTo(result.regions().column("q_ebh"));
        assertThat(result.log()).contains("two libraries", "fall back to e-BH");
    }

    @Test
    void theLeastDeltaActsBeforeTheStepUp() {
        Result result = call(folder, "--samples", EXAMPLE, "--test", "fisher", "--min-delta", "0.4");
        double[] delta = numbers(result.sites(), "adjusted_delta");
        double[] p = numbers(result.sites(), "p_fisher");
        double[] logE = new double[p.length];
        Arrays.setAll(logE, i -> Math.abs(delta[i]) >= 0.4 ? -Math.log(p[i]) : 0);
        assertThat(result.dmcs()).isPositive().isEqualTo(eBh(logE, p.length));
        assertThat(Arrays.stream(numbers(result.table(".dmr.bed"), "adjusted_delta"))
                        .boxed())
                .allMatch(d -> Math.abs(d) >= 0.4);
    }

    @Test
    void eachFilterTalliesWhatItDrops() {
        Path control = write(
                folder.resolve("c.cov"),
                row("1", 10, 1, 9),
                row("1", 20, 1, 2),
                row("1", 30, 5, 900),
                row("1", 40, 1, 9),
                row("1", 50, 1, 9),
                row("2", 10, 1, 9),
                row("3", 10, 1, 9));
        Path treatment = write(
                folder.resolve("t.cov"),
                row("chr2", 10, 8, 9),
                row("chr1", 40, 8, 9),
                row("chr1", 10, 8, 9),
                row("chr1", 20, 8, 9),
                row("chr1", 30, 8, 9));
        Path exclude = write(folder.resolve("x.bed"), "track name=x", "1\t39\t40");
        Result result = call(
                folder,
                List.of(control),
                List.of(treatment),
                "--min-depth",
                3,
                "--max-depth",
                100,
                "--exclude",
                exclude,
                "--intervals",
                "chr1",
                "--intervals",
                "2:10-10");
        assertThat(result.sites().rows())
                .map(line -> String.join(" ", Arrays.copyOf(line.split("\t"), 8)))
                .containsExactly("chr1 9 10 . 1 9 8 9", "chr2 9 10 . 1 9 8 9");
        assertThat(result.summary("dropped").toString())
                .isEqualTo("{\"sites_outside_intervals\":1,\"sites_excluded\":1,\"counts_below_min_depth\":1,"
                        + "\"counts_above_max_depth\":1,\"sites_below_min_samples\":3}");
        assertThat(result.log()).contains("taken to be the same contig");
    }

    @Test
    void classicWindowsReachAcrossBlocksAndFilteredStretches() {
        List<Path> control = binomial(folder, "c", 1, 30_000, 12, i -> i % 7 / 7.0);
        List<Path> treatment = binomial(folder, "t", 1, 30_000, 9, i -> i % 5 / 5.0);
        Path keep = write(folder.resolve("keep.bed"), "chr1\t0\t300", "chr1\t400000\t400100", "chr1\t700000\t1300000");
        Table sites = call(folder, control, treatment, "--intervals", keep, "--window", 25)
                .sites();
        int[][] counts = List.of("control_meth", "control_depth", "treatment_meth", "treatment_depth").stream()
                .map(column -> sites.column(column).stream()
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toArray(int[][]::new);
        assertThat(counts[0]).hasSize(6 + 2 + 12_000);
        ClassicFseb whole = new ClassicFseb(counts[0], counts[1], counts[2], counts[3], counts[0].length);
        double[] expected = IntStream.range(0, counts[0].length)
                .mapToDouble(i -> whole.logE(i, 25))
                .toArray();
        assertThat(numbers(sites, "log_e_classic")).containsExactly(expected, within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void extremeDepthsStayFiniteAndTinyPValuesStopAtTheFloor(int replicates) {
        Random random = new Random(1);
        List<List<Path>> groups = List.of(new ArrayList<>(), new ArrayList<>());
        for (int sample = 0; sample < 2 * replicates; sample++) {
            String[] rows = new String[60];
            for (int i = 0; i < rows.length; i++) {
                int depth = i % 3 == 0 ? 1 : 1_000_000;
                double level = i == 31 ? 0.1 + 0.8 * (sample % 2) : i % 4 == 0 ? 1 : 0.5 + 5e-4 * random.nextGaussian();
                rows[i] = row("chr1", 100 * i + 1, (int) (level * depth), depth);
            }
            groups.get(sample % 2).add(write(folder.resolve(sample + ".cov"), rows));
        }
        Table sites = call(folder, groups.get(0), groups.get(1)).sites();
        assertThat(sites.rows()).noneMatch(line -> line.matches("(?i).*(NA|inf).*"));
        assertThat(sites.column("p_fisher").get(31)).isEqualTo("1e-300");
        assertThat(numbers(sites, "q")[31]).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void oneSiteIsAStudy(int replicates) {
        Result result = call(
                folder,
                binomial(folder, "c", replicates, 1, 40, i -> 0),
                binomial(folder, "t", replicates, 1, 41, i -> 0));
        assertThat(result.sites().column("q")).containsExactly("1");
        assertThat(result.regions().rows()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void givenRegionsMayOverlapBeEmptyOrSpanBlocks(int replicates) {
        List<Path> control = binomial(folder, "c", replicates, 20_000, 20, i -> 0.5);
        List<Path> treatment = binomial(folder, "t", replicates, 20_000, 20, i -> i >= 5000 && i < 9000 ? 0.8 : 0.5);
        List<String> bed =
                new ArrayList<>(List.of("chrUn\t5\t50\tnowhere", "1\t0\t1000000\tall", "chr1\t2\t40\tbetween"));
        for (int start = 0; start < 999_000; start += 1000) {
            bed.add("chr1\t" + start + "\t" + (start + 2000));
        }
        Path given = write(folder.resolve("given.bed"), bed.toArray(String[]::new));
        Table regions = call(folder, control, treatment, "--regions", given).regions();
        assertThat(regions.rows()).hasSize(bed.size());
        double[] start = numbers(regions, "start");
        double[] sites = numbers(regions, "n_sites");
        double[] q = numbers(regions, "q");
        List<String> names = regions.column("name");
        int falseCalls = 0;
        for (int i = 0; i < q.length; i++) {
            switch (names.get(i)) {
                case "all" -> assertThat(List.of(sites[i], q[i] < 0.05)).isEqualTo(List.of(20_000.0, true));
                case "nowhere", "between" -> assertThat(List.of(sites[i], q[i])).containsExactly(0.0, Double.NaN);
                default -> {
                    assertThat(sites[i]).isEqualTo(40);
                    assertThat(start[i] < 250_000 || start[i] > 448_000 || q[i] < 0.05)
                            .isTrue();
                    falseCalls += (start[i] < 249_000 || start[i] > 449_000) && q[i] <= 0.05 ? 1 : 0;
                }
            }
        }
        assertThat(falseCalls).isLessThanOrEqualTo(16);
    }

    @Test
    void callsCarryIntervalsThatCoverAndRegionsTheirVariance() {
        List<Path> control = binomial(folder, "c", 3, 10_000, 20, i -> 0.3);
        List<Path> treatment = binomial(folder, "t", 3, 10_000, 20, i -> i % 200 < 20 ? 0.7 : 0.3);
        Result result = call(folder, control, treatment);
        Table dmcs = result.table(".dmc.bed");
        double[] low = numbers(dmcs, "control_ci_low");
        double[] high = numbers(dmcs, "control_ci_high");
        assertThat(low.length).isGreaterThan(800);
        assertThat(IntStream.range(0, low.length)
                        .filter(i -> low[i] > 0.3 || high[i] < 0.3)
                        .count())
                .isLessThan(low.length / 20);
        assertThat(IntStream.range(0, low.length)
                        .mapToDouble(i -> high[i] - low[i])
                        .max()
                        .orElseThrow())
                .isLessThan(0.6);
        // A level over 20 sites of 20 reads has the binomial variance 0.21 / 400.
        double[] variances = numbers(result.table(".dmr.bed"), "variance");
        assertThat(Arrays.stream(variances).average().orElseThrow()).isBetween(0.5 * 0.21 / 400, 2 * 0.21 / 400);
    }

    @Test
    void anOmnibusTestNeedsNoDirectionAndReportsEffects() {
        Path study = Simulation.builder()
                .replicates(3, 3, 3)
                .sites(5000)
                .effectDensity(5)
                .build()
                .write(folder)
                .folder();
        List<String> sheet = new ArrayList<>(List.of("sample,group,file"));
        for (String group : List.of("control", "treatment", "group3")) {
            for (int i = 1; i <= 3; i++) {
                String name = group + "_" + i;
                sheet.add(name + ",x" + group + "," + name + ".cov.gz");
            }
        }
        Result result =
                call(folder, "--samples", write(study.resolve("x.csv"), sheet.toArray(String[]::new)), "--omnibus");
        Result named = call(folder, "--samples", study.resolve("samples.csv"), "--omnibus");
        assertThat(result.sites().column("p_fisher")).containsOnly("NA");
        assertThat(Arrays.stream(numbers(result.sites(), "delta")).min().orElseThrow())
                .isNotNegative();
        assertThat(result.dmrs()).isCloseTo(named.dmrs(), within(5));
        for (String calls : List.of(".dmc.bed", ".dmr.bed")) {
            assertThat(Arrays.stream(numbers(result.table(calls), "effect")).boxed())
                    .isNotEmpty()
                    .allMatch(effect -> effect >= 0 && effect < 1e4);
        }
    }
}
