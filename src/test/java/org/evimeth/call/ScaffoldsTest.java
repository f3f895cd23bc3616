package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import htsjdk.samtools.util.IOUtil;
import htsjdk.samtools.util.Interval;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.Truth;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.evimeth.simulation.Simulation;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A draft assembly: a simulated chromosome, cut into thousands of scaffolds of a few sites each. */
class ScaffoldsTest {
    private static final int SCAFFOLD_BASES = 1000;
    private static final double FDR = 0.05;

    /** Scaffolds whose sites lie so far apart are not bundled. */
    private static final int FAR = 600_000;

    @TempDir
    Path folder;

    /** Returns the study's folder, whose sheet lists the scaffolds' files and whose truth is the chromosome's. */
    private Path simulate(int seed, int replicates) throws IOException {
        return simulate(seed, replicates, 0);
    }

    private Path simulate(int seed, int replicates, int shift) throws IOException {
        Simulation.Builder builder = Simulation.builder()
                .seed(seed)
                .contigs(1)
                .sites(20_000)
                .effectDensity(5)
                .replicates(replicates, replicates);
        Simulation.Study study = (replicates == 1 ? builder.noSampleVariation().depth(30) : builder)
                .build()
                .write(folder.resolve("study" + seed + "at" + shift));
        List<String> sheet = new ArrayList<>(List.of("sample,group,file"));
        for (Sample sample : SampleSheet.read(study.sheet()).samples()) {
            String file = sample.name() + ".cut.cov";
            try (BufferedReader rows = IOUtil.openFileForBufferedReading(study.coverage(sample.name()))) {
                Files.write(
                        study.folder().resolve(file),
                        rows.lines().map(row -> onScaffold(row, shift)).toList());
            }
            sheet.add(sample.name() + "," + sample.group() + "," + file);
        }
        Files.write(study.sheet(), sheet);
        return study.folder();
    }

    private static String onScaffold(String row, int shift) {
        String[] fields = row.split("\t", 4);
        int position = Integer.parseInt(fields[1]) - 1;
        int own = shift + position % SCAFFOLD_BASES + 1;
        return position / SCAFFOLD_BASES + "\t" + own + "\t" + own + "\t" + fields[3];
    }

    private static Path onChromosome(Path bed) throws IOException {
        List<String> rows = new ArrayList<>();
        for (String row : Files.readAllLines(bed)) {
            if (!row.startsWith("#")) {
                String[] fields = row.split("\t", 4);
                int offset = SCAFFOLD_BASES * Integer.parseInt(fields[0]);
                int end = Integer.parseInt(fields[2]);
                assertThat(end).as("no call leaves its scaffold").isBetween(1, SCAFFOLD_BASES);
                rows.add("chr1\t" + (offset + Integer.parseInt(fields[1])) + "\t" + (offset + end));
            }
        }
        return Files.write(Path.of(bed + ".lifted"), rows);
    }

    @ParameterizedTest
    @CsvSource({"1,0.8", "3,0.85"})
    void theFdrHolds(int replicates, double leastRecall) throws IOException {
        List<Truth.Score> regions = new ArrayList<>();
        List<Truth.Score> sites = new ArrayList<>();
        for (int seed = 1; seed <= 3; seed++) {
            Path study = simulate(seed, replicates);
            Result result = call(folder, "--samples", study.resolve("samples.csv"));
            regions.add(Truth.of(study).score(onChromosome(result.file(".dmr.bed"))));
            sites.add(Truth.of(study).score(onChromosome(result.file(".dmc.bed"))));
        }
        for (List<Truth.Score> scores : List.of(regions, sites)) {
            double allowed = FDR * scores.stream().mapToInt(Truth.Score::calls).sum();
            double wrong = scores.stream().mapToInt(Truth.Score::falseCalls).sum();
            assertThat(wrong).isLessThanOrEqualTo(allowed + 2 * Math.sqrt(allowed));
        }
        assertThat(regions).allMatch(score -> score.recall() > leastRecall);
    }

    /** Classic FSEB has the same calls and intervals where each contig is scanned on its own. */
    @Test
    void neighboursAreOnTheSameScaffold() throws IOException {
        Path sheet = simulate(1, 3).resolve("samples.csv");
        Result bundled = call(folder, "--samples", sheet, "--test", "classic");
        Path far = simulate(1, 3, FAR);
        // A site that one sample alone has is not tested.
        Path file = far.resolve("control_1.cut.cov");
        List<String> early = Files.readAllLines(file).stream()
                .map(row -> row.split("\t")[0] + "\t1\t1\t0\t0\t1")
                .distinct()
                .toList();
        Files.write(file, early, StandardOpenOption.APPEND);
        Result singly = call(folder, "--samples", far.resolve("samples.csv"), "--test", "classic");
        for (String column : List.of("chrom", "delta", "log_e_classic", "p_fisher")) {
            assertThat(bundled.sites().column(column)).isEqualTo(singly.sites().column(column));
        }
        assertThat(bundled.dmcs()).isPositive();
        for (String column : List.of("chrom", "control_ci_low", "treatment_ci_high")) {
            assertThat(bundled.table(".dmc.bed").column(column))
                    .isEqualTo(singly.table(".dmc.bed").column(column));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givenRegionsHoldTheSitesOfTheirScaffoldAlone(boolean tiles) throws IOException {
        List<String> bed = new ArrayList<>();
        for (int scaffold = 0; scaffold < 1000; scaffold++) {
            bed.add(scaffold + "\t100\t600");
            // This one reaches where the next scaffolds of a bundle lie.
            bed.add(scaffold + "\t400\t5000000");
        }
        Path sheet = simulate(1, 3).resolve("samples.csv");
        Result result = tiles
                ? call(folder, "--samples", sheet, "--tiles", 300)
                : call(folder, "--samples", sheet, "--regions", Files.write(folder.resolve("given.bed"), bed));
        List<String> contigs = result.sites().column("chrom");
        double[] positions = numbers(result.sites(), "start");
        double[] methylated = numbers(result.sites(), "control_meth");
        double[] depth = numbers(result.sites(), "control_depth");
        Map<String, List<Integer>> byContig =
                IntStream.range(0, contigs.size()).boxed().collect(Collectors.groupingBy(contigs::get));
        Table regions = result.regions();
        List<String> names = regions.column("chrom");
        double[] start = numbers(regions, "start");
        double[] end = numbers(regions, "end");
        double[] sizes = numbers(regions, "n_sites");
        double[] levels = numbers(regions, "control_level");
        for (int row = 0; row < names.size(); row++) {
            int count = 0;
            double[] reads = new double[2];
            for (int site : byContig.getOrDefault(names.get(row), List.of())) {
                if (positions[site] >= start[row] && positions[site] < end[row]) {
                    count++;
                    reads[0] += methylated[site];
                    reads[1] += depth[site];
                }
            }
            assertThat(sizes[row]).isEqualTo(count);
            assertThat(levels[row]).isCloseTo(reads[0] / reads[1], within(1e-4));
        }
        assertThat(tiles ? (int) Arrays.stream(sizes).sum() : names.size())
                .isEqualTo(tiles ? contigs.size() : bed.size());
        assertThat(result.dmrs()).isPositive();
    }

    @Test
    void aRangeFindsTheSitesOfItsScaffoldAlone() throws IOException {
        try (Experiment experiment = Experiment.read(simulate(1, 3).resolve("samples.csv"));
                Results results = experiment.test(new CallOptions())) {
            Map<String, List<Integer>> starts = results.sites()
                    .collect(Collectors.groupingBy(
                            SiteResult::getContig, Collectors.mapping(SiteResult::getStart, Collectors.toList())));
            assertThat(starts).hasSizeGreaterThan(1000);
            starts.keySet().stream()
                    .limit(40)
                    .forEach(contig -> assertThat(results.sites(new Interval(contig, 300, 800))
                                    .map(SiteResult::getStart))
                            .isEqualTo(starts.get(contig).stream()
                                    .filter(start -> start >= 300 && start <= 800)
                                    .toList()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--fdr=0.05", "--tiles=300", "--regions"})
    void whereOnItsScaffoldAStretchLiesChangesNoResult(String option) throws IOException {
        List<String> whole = IntStream.range(0, 1000)
                .mapToObj(scaffold -> scaffold + "\t0\t5000000")
                .toList();
        String given = option.contains("=") ? option : option + "=" + Files.write(folder.resolve("whole.bed"), whole);
        Result near = call(folder, "--samples", simulate(1, 3).resolve("samples.csv"), given);
        Result far = call(folder, "--samples", simulate(1, 3, FAR).resolve("samples.csv"), given);
        assertThat(numbers(far.sites(), "start"))
                .isEqualTo(Arrays.stream(numbers(near.sites(), "start"))
                        .map(start -> start + FAR)
                        .toArray());
        for (String column : List.of("chrom", "n_sites", "delta", "q")) {
            assertThat(far.regions().column(column)).isEqualTo(near.regions().column(column));
        }
    }
}
