package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import htsjdk.tribble.readers.TabixReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.stats.Draws;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.BetaPrior;
import org.evimeth.stats.fseb.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntervalsCommandTest {
    /** Sites of chr2, ten bases apart from position 100; enough for four blocks of the store. */
    private static final int SITES = 7000;

    @TempDir
    Path folder;

    private final double[] levels = new double[SITES];
    private final int[] methylated = new int[SITES];
    private final int[] depth = new int[SITES];
    private Path sample;

    @BeforeEach
    void writeSample() throws IOException {
        Draws draws = new Draws(8);
        List<String> lines = new ArrayList<>(List.of("chr10\t6\t6\t75\t3\t1"));
        for (int i = 0; i < SITES; i++) {
            levels[i] = i / 50 % 3 == 0 ? draws.beta(1, 6) : draws.beta(5, 2);
            depth[i] = 1 + (int) draws.poisson(15);
            methylated[i] = (int) draws.binomial(depth[i], levels[i]);
            int position = 101 + 10 * i;
            lines.add("chr2\t" + position + "\t" + position + "\t" + 100.0 * methylated[i] / depth[i] + "\t"
                    + methylated[i] + "\t" + (depth[i] - methylated[i]));
        }
        sample = Files.write(folder.resolve("sample.cov"), lines);
    }

    private Path bed(String text) throws IOException {
        return Files.writeString(folder.resolve("chosen.bed"), text);
    }

    private static List<String[]> rows(Path input, Object... options) {
        Object[] words = Stream.concat(Stream.of("intervals", input, "--output", "-"), Stream.of(options))
                .toArray();
        return Run.ok(words)
                .out()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
    }

    private static Limits limits(String[] row) {
        return new Limits(Double.parseDouble(row[row.length - 2]), Double.parseDouble(row[row.length - 1]));
    }

    private static void assertClose(Limits actual, Limits expected) {
        assertThat(actual.low()).isCloseTo(expected.low(), within(1e-6));
        assertThat(actual.high()).isCloseTo(expected.high(), within(1e-6));
    }

    private Limits inMemory(int site, double alpha) {
        BetaPrior prior = BetaPrior.fromNeighbours(methylated, depth, 0, SITES, site, 10);
        return BetaBinomial.interval(methylated[site], depth[site], prior.a(), prior.b(), Math.log(alpha));
    }

    @Test
    void theReferenceSampleMatchesR() throws IOException {
        List<String> expected = Files.readAllLines(Shared.file("reference/expected.tsv"));
        List<String[]> rows = rows(Shared.file("reference/control.cov"));
        assertThat(rows).hasSize(expected.size() - 1);
        for (int i = 0; i < rows.size(); i++) {
            String[] reference = expected.get(i + 1).split("\t");
            assertThat(rows.get(i)).startsWith(reference[0], reference[1]);
            assertClose(limits(rows.get(i)), limits(reference));
        }
    }

    @Test
    void streamingGivesWhatOneArrayWouldAndCoversTheTruth() {
        List<String[]> rows = rows(sample, "--threads", 3);
        assertThat(rows).hasSize(SITES + 1);
        assertThat(rows.get(SITES)).startsWith("chr10", "5", "6", ".", "3", "4", "0.6666667");
        int covered = 0;
        double shrunkenError = 0;
        double rawError = 0;
        for (int i = 0; i < SITES; i++) {
            assertClose(limits(rows.get(i)), inMemory(i, 0.05));
            covered += limits(rows.get(i)).contains(levels[i]) ? 1 : 0;
            shrunkenError += Math.pow(Double.parseDouble(rows.get(i)[6]) - levels[i], 2);
            rawError += Math.pow((double) methylated[i] / depth[i] - levels[i], 2);
        }
        assertThat(covered).isGreaterThan(SITES * 95 / 100);
        assertThat(shrunkenError).isLessThan(0.9 * rawError);
    }

    @Test
    void chosenSitesAppearOnceAndShareTheSimultaneousLevel() throws IOException {
        List<String[]> rows =
                rows(sample, "--simultaneous", "--sites", bed("2\t20570\t20591\nchr2\t20560\t20581\nchr2\t0\t101\n"));
        assertThat(rows).extracting(row -> row[1]).containsExactly("100", "20560", "20570", "20580", "20590");
        assertClose(limits(rows.get(3)), inMemory(2048, 0.01));
    }

    @Test
    void regionsPoolTheirReadsAcrossBlocks() throws IOException {
        List<String[]> rows = rows(
                sample,
                "--regions",
                bed("chrX\t0\t9\tnowhere\nchr2\t20575\t20585\nchr2\t150\t60100\tlong one\nchr2\t1\t50\n"));
        assertThat(rows).extracting(row -> row[3]).containsExactly(".", "long one", ".", "nowhere");
        assertThat(rows.get(0)).endsWith("0", "0", "0", "NA", "NA", "NA");
        int reads = Arrays.stream(depth, 5, 6000).sum();
        assertThat(rows.get(1))
                .containsSequence(
                        "5995", "" + Arrays.stream(methylated, 5, 6000).sum(), "" + reads);
        double truth =
                IntStream.range(5, 6000).mapToDouble(i -> levels[i] * depth[i]).sum() / reads;
        assertThat(limits(rows.get(1)).contains(truth)).isTrue();
        assertThat(limits(rows.get(1)).width()).isLessThan(0.02);
        assertClose(limits(rows.get(2)), inMemory(2048, 0.05));
    }

    @Test
    void bootstrapIntervalsAreNarrowerNearlyCoverAndIgnoreThreads() throws IOException {
        Path chosen = bed("chr2\t19000\t22000\n");
        List<String[]> rows =
                rows(sample, "--sites", chosen, "--method", "bootstrap", "--replicates", 30, "--threads", 1);
        assertThat(rows(sample, "--sites", chosen, "--method", "bootstrap", "--replicates", 30, "--threads", 2))
                .containsExactlyElementsOf(rows);
        assertThat(IntStream.range(0, 300)
                        .filter(i -> limits(rows.get(i)).contains(levels[1890 + i]))
                        .count())
                .isGreaterThan(260);
        assertThat(rows.stream().mapToDouble(row -> limits(row).width()).sum())
                .isLessThan(IntStream.range(1890, 2190)
                        .mapToDouble(i -> inMemory(i, 0.05).width())
                        .sum());
    }

    @Test
    void compressedOutputIsIndexed() throws IOException {
        Path output = folder.resolve("new/levels.tsv.gz");
        Run.ok("intervals", sample, "--output", output);
        try (TabixReader reader = new TabixReader(output.toString())) {
            assertThat(reader.query("chr2", 50_100, 50_101).next())
                    .isEqualTo(String.join("\t", rows(sample).get(5000)));
        }
    }

    @Test
    void badInputLeavesNothing() throws IOException {
        Path output = folder.resolve("out/levels.tsv");
        assertThat(Run.refused("intervals", sample, "--output", output, "--regions", bed("scaffold\t1\t5\n")))
                .contains("scaffold", "chr2");
        assertThat(Run.refused("intervals", sample, "--output", output, "--sites", bed("chr2\t101\t102\n")))
                .contains("no site");
        assertThat(Run.refused("intervals", folder.resolve("absent.cov"), "--output", output))
                .contains("absent.cov");
        assertThat(output.getParent()).isEmptyDirectory();
        assertThat(Run.of("intervals", sample, "--output", sample).err()).contains("would overwrite");
        assertThat(Run.of("intervals", sample, "--output", output, "--window", -1)
                        .status())
                .isEqualTo(1);
    }
}
