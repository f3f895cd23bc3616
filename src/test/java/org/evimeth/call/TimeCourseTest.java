package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Genotype by time, as slopes and as a factor, beside main effects of both. */
class TimeCourseTest {
    private static final int CLUSTERS = 200;
    private static final int STUDIES = 20;
    private static final double SLOPE = 0.08;

    @TempDir
    Path folder;

    private static boolean interacts(int cluster) {
        return cluster % 10 == 0;
    }

    private Path simulate(int seed, double slope) throws IOException {
        MadeSheet study = new MadeSheet();
        for (int sample = 0; sample < 16; sample++) {
            study.add("group", sample < 8 ? "control" : "treatment", "day", new int[] {0, 1, 3, 6}[sample % 4]);
        }
        return study.write(folder.resolve("study"), new Random(seed), CLUSTERS, 10, (row, cluster) -> {
            double day = Double.parseDouble(row.get("day"));
            boolean treated = row.get("group").equals("treatment");
            return 0.2
                    + (cluster % 7 == 0 && treated ? 0.2 : 0)
                    + (cluster % 9 == 0 ? 0.03 * day : 0)
                    + (interacts(cluster) && treated ? slope * day : 0);
        });
    }

    /** Each list has about 400 regions or 5,000 sites, so a false share of 12% is far outside its limit. */
    @ParameterizedTest
    @CsvSource({"day:numeric, 0.9, 0.5", "day:factor, 0.9, 0.03"})
    void theFdrHolds(String interaction, double regionRecall, double siteRecall) throws IOException {
        int[][] counts = new int[2][2];
        int nullsWithRegions = 0;
        for (int seed = 0; seed < STUDIES; seed++) {
            Result result = call(folder, "--samples", simulate(seed, SLOPE), "--interaction", interaction);
            for (int list = 0; list < 2; list++) {
                for (double start : numbers(result.table(list == 0 ? ".dmr.bed" : ".dmc.bed"), "start")) {
                    counts[list][interacts(MadeSheet.clusterAt((int) start)) ? 0 : 1]++;
                }
            }
            nullsWithRegions += Math.min(
                    1,
                    call(folder, "--samples", simulate(100 + seed, 0), "--interaction", interaction)
                            .dmrs());
        }
        for (int[] list : counts) {
            assertThat(list[1]).isLessThan((int) (0.075 * (list[0] + list[1])));
        }
        assertThat(counts[0][0]).isGreaterThan((int) (regionRecall * STUDIES * CLUSTERS / 10));
        assertThat(counts[1][0]).isGreaterThan((int) (siteRecall * STUDIES * CLUSTERS / 10 * MadeSheet.CLUSTER));
        assertThat(nullsWithRegions).isLessThanOrEqualTo(3);
    }

    @Test
    void theEffectIsTheDifferenceOfSlopesForOneDayAndItsIntervalCovers() throws IOException {
        Table tiles = call(folder, "--samples", simulate(1, SLOPE), "--interaction", "day:numeric", "--tiles", 3000)
                .regions();
        double[] low = numbers(tiles, "adjusted_low");
        double[] high = numbers(tiles, "adjusted_high");
        double[] effect = numbers(tiles, "adjusted_delta");
        assertThat(IntStream.range(0, CLUSTERS)
                        .filter(TimeCourseTest::interacts)
                        .mapToDouble(tile -> effect[tile])
                        .average()
                        .orElseThrow())
                .isCloseTo(SLOPE, within(0.005));
        assertThat(IntStream.range(0, CLUSTERS)
                        .filter(tile -> low[tile] <= (interacts(tile) ? SLOPE : 0)
                                && high[tile] >= (interacts(tile) ? SLOPE : 0))
                        .count())
                .isBetween(180L, 199L);
    }

    @Test
    void theLeastDifferenceOfAFactorIsTheRangeOfItsEffects() throws IOException {
        Path sheet = simulate(1, SLOPE);
        assertThat(call(folder, "--samples", sheet, "--interaction", "day:factor", "--min-delta", 0.15)
                        .dmrs())
                .isGreaterThan(14);
        assertThat(call(folder, "--samples", sheet, "--interaction", "day:factor", "--min-delta", 0.8)
                        .dmrs())
                .isZero();
    }

    @Test
    void aGainOfHydroxymethylationIsHyper() throws IOException {
        MadeSheet study = new MadeSheet();
        for (int sample = 0; sample < 16; sample++) {
            study.add(
                    "group",
                    sample < 8 ? "control" : "treatment",
                    "mouse",
                    "m" + sample / 2,
                    "assay",
                    sample % 2 == 0 ? "BS" : "oxBS");
        }
        Path sheet = study.write(
                folder,
                new Random(1),
                50,
                20,
                (row, cluster) -> 0.4
                        + (row.get("assay").equals("BS")
                                ? 0.1 + (interacts(cluster) && row.get("group").equals("treatment") ? 0.3 : 0)
                                : 0));
        Table calls = call(
                        folder,
                        "--samples",
                        sheet,
                        "--subject",
                        "mouse",
                        "--interaction",
                        "assay",
                        "--interaction-reference",
                        "oxbs")
                .table(".dmr.bed");
        assertThat(calls.column("direction")).filteredOn("hyper"::equals).hasSizeBetween(5, 6);
        assertThat(StatUtils.percentile(numbers(calls, "adjusted_delta"), 50)).isCloseTo(0.3, within(0.05));
    }
}
