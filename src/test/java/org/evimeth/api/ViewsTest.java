package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.genome.BedFile;
import org.evimeth.genome.Interval;
import org.evimeth.io.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class ViewsTest {
    private static final Path EXAMPLE = Path.of("test-resources/example").toAbsolutePath();
    private static final List<String> NAMES =
            List.of("treatment_2", "control_1", "control_3", "treatment_1", "control_2", "treatment_3");

    @TempDir
    Path folder;

    private static List<String> lines(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }

    /** The example's samples, with no group. */
    private Path sheet() throws IOException {
        return Files.writeString(
                folder.resolve("sheet.csv"),
                NAMES.stream()
                        .map(name -> name + "," + EXAMPLE.resolve(name + ".cov.gz") + ",<i>" + name.charAt(0) + ","
                                + name.charAt(name.length() - 1))
                        .collect(Collectors.joining("\n", "sample,file,kind,age\n", "\n")));
    }

    /** Joins the input files: by the places that a site falls in, each sample's methylated reads and then depths. */
    private static Map<String, long[]> join(int minDepth, BiFunction<String, Integer, List<String>> places)
            throws IOException {
        Map<String, long[]> joined = new HashMap<>();
        for (int sample = 0; sample < 6; sample++) {
            for (String line : lines(EXAMPLE.resolve(NAMES.get(sample) + ".cov.gz"))) {
                String[] cells = line.split("\t", -1);
                int depth = Integer.parseInt(cells[4]) + Integer.parseInt(cells[5]);
                for (String place :
                        depth < minDepth ? List.<String>of() : places.apply(cells[0], Integer.parseInt(cells[1]) - 1)) {
                    long[] counts = joined.computeIfAbsent(place, key -> new long[12]);
                    counts[sample] += Integer.parseInt(cells[4]);
                    counts[6 + sample] += depth;
                }
            }
        }
        return joined;
    }

    private void assertMatrix(Map<String, long[]> expected, Object... options) throws IOException {
        Run.ok(Stream.concat(
                        Stream.of("matrix", "--samples", sheet(), "--output", folder.resolve("m")), Stream.of(options))
                .toArray());
        for (String kind : List.of("methylated", "depth", "level")) {
            List<String> lines = lines(folder.resolve("m." + kind + ".tsv.gz"));
            assertThat(lines)
                    .hasSize(1 + expected.size())
                    .doesNotHaveDuplicates()
                    .first()
                    .isEqualTo("chrom\tstart\tend\t" + String.join("\t", NAMES));
            for (String line : lines.subList(1, lines.size())) {
                List<String> cells = List.of(line.split("\t", -1));
                long[] counts = expected.get(String.join("\t", cells.subList(0, 3)));
                for (int sample = 0; sample < 6; sample++) {
                    double value = kind.equals("level")
                            ? (double) counts[sample] / counts[6 + sample]
                            : counts[(kind.equals("depth") ? 6 : 0) + sample];
                    assertThat(Double.parseDouble(cells.get(3 + sample).replace("NA", "NaN")))
                            .isCloseTo(value, within(5.1e-5));
                }
            }
        }
    }

    @Test
    void theMatrixOfSitesEqualsAJoin() throws IOException {
        assertMatrix(join(12, (contig, at) -> List.of(contig + "\t" + at + "\t" + (at + 1))), "--min-depth", 12);
    }

    @ParameterizedTest
    @ValueSource(ints = {700, 250_000})
    void theMatrixOfTilesEqualsAJoin(int width) throws IOException {
        assertMatrix(
                join(1, (contig, at) -> List.of(contig + "\t" + at / width * width + "\t" + (at / width + 1) * width)),
                "--tiles",
                width);
    }

    @Test
    void theMatrixOfOverlappingRegionsEqualsAJoinAndKeepsEmptyOnes() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Interval> regions = new LinkedHashMap<>();
        for (int i = 0; i < 100; i++) {
            int start = random.nextInt(500_000);
            Interval at = new Interval(
                    List.of("chr1", "chr10", "chrZ").get(i % 3),
                    start,
                    start + 1 + random.nextInt(i % 10 == 0 ? 400_000 : 900),
                    "");
            regions.put(at.contig() + "\t" + at.start() + "\t" + at.end(), at);
        }
        Map<String, long[]> expected = join(
                1,
                (contig, at) -> regions.keySet().stream()
                        .filter(key -> regions.get(key).contig().equals(contig)
                                && regions.get(key).start() <= at
                                && at < regions.get(key).end())
                        .toList());
        regions.keySet().forEach(key -> expected.putIfAbsent(key, new long[12]));
        assertMatrix(expected, "--regions", Files.write(folder.resolve("r.bed"), regions.keySet()));
    }

    @Test
    void storesStandInForTheSheetsFiles() throws IOException {
        List<Object> words = new ArrayList<>(List.of("--tiles", 5000, "--counts"));
        for (String name : NAMES) {
            Run.ok("counts", EXAMPLE.resolve(name + ".cov.gz"), "--output", folder.resolve(name + ".evc"));
            words.add(folder.resolve(name + ".evc"));
        }
        assertMatrix(
                join(1, (contig, at) -> List.of(contig + "\t" + at / 5000 * 5000 + "\t" + (at / 5000 + 1) * 5000)),
                words.toArray());
    }

    @Test
    void theLevelsInCalledRegionsAreThoseOfTheMatrix() throws IOException {
        Run.ok("call", "--samples", EXAMPLE.resolve("samples.csv"), "--output", folder.resolve("run"));
        try (Experiment experiment = Experiment.read(EXAMPLE.resolve("samples.csv"))) {
            Views.matrix(
                    experiment,
                    new CallOptions().regions(folder.resolve("run.dmr.bed")),
                    folder.resolve("m"),
                    Progress.SILENT);
        }
        assertThat(lines(folder.resolve("run.dmr.samples.tsv")))
                .hasSizeGreaterThan(5)
                .isEqualTo(lines(folder.resolve("m.level.tsv.gz")));
    }

    @Test
    void exploreFindsWhatSetsTheSamplesApartWithoutGroups() throws IOException {
        for (int threads : new int[] {1, 3}) {
            Run.ok("explore", "--samples", sheet(), "--output", folder.resolve("e" + threads), "--threads", threads);
        }
        assertThat(folder.resolve("e1.explore.html")).hasSameBinaryContentAs(folder.resolve("e3.explore.html"));
        String page = Files.readString(folder.resolve("e1.explore.html"));
        assertThat(page.substring(page.indexOf("<main>"), page.indexOf("</main>")))
                .contains("No sample stands apart", "PC1 goes with kind", "&lt;i&gt;c")
                .doesNotContain("NaN", "<i>", " age and", "with age");
        String[] top = lines(folder.resolve("e1.explore.regions.tsv")).get(1).split("\t", -1);
        assertThat(BedFile.read(EXAMPLE.resolve("truth.bed"), Progress.SILENT))
                .anyMatch(truth -> truth.contig().equals(top[0])
                        && truth.start() < Integer.parseInt(top[2])
                        && truth.end() > Integer.parseInt(top[1]));
    }

    @Test
    void exploreFindsTheTwoOutliersOfARealCohort() throws IOException {
        Run.ok("explore", "--samples", Shared.file("cohorts/cohort37/samples.csv"), "--output", folder.resolve("e"));
        assertThat(Files.readString(folder.resolve("e.explore.html"))).contains("2 samples stand apart");
    }

    @Test
    void exploreCopesWithTwoSamplesAndOneSite() throws IOException {
        try (Experiment experiment = Experiment.builder()
                .sample("a", "x")
                .sample("b", "x")
                .site("m", 1, new int[] {1, 1}, new int[] {2, 2})
                .build()) {
            Views.explore(experiment, new CallOptions(), folder.resolve("e"), Progress.SILENT);
        }
        assertThat(Files.readString(folder.resolve("e.explore.html")))
                .contains("too few for principal", "No run of close");
    }

    @Test
    void aFigureIsXmlThatNamesItsGeneSamplesAndCalls() throws Exception {
        Path genes = EXAMPLE.resolve("genes.gtf");
        Run.ok(
                "call",
                "--samples",
                EXAMPLE.resolve("samples.csv"),
                "--annotate",
                genes,
                "--output",
                folder.resolve("run"));
        String gene = lines(folder.resolve("run.genes.tsv")).get(1).split("\t", 2)[0];
        Path sheet = Files.writeString(
                folder.resolve("odd.csv"), "sample,file\n<b>&amp;," + EXAMPLE.resolve("control_1.cov.gz") + "\n");
        Path svg = folder.resolve("gene.svg");
        Run.ok(
                "plot",
                "--samples",
                sheet,
                "--annotate",
                genes,
                "--gene",
                gene.toLowerCase(Locale.ROOT),
                "--calls",
                folder.resolve("run"),
                "-o",
                svg);
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains(gene, "<b>&amp;", "Called regions")
                .anyMatch(text -> text.contains(" points, q = "));
    }

    @Test
    void aFigureOfNothingIsRefusedAndLeavesNoFile() throws IOException {
        Path svg = folder.resolve("out/x.svg");
        Path genes = EXAMPLE.resolve("genes.gtf");
        assertThat(Run.refused("plot", "--samples", sheet(), "--annotate", genes, "--gene", "TP53", "-o", svg))
                .contains("no gene", "TP53");
        assertThat(Run.refused("plot", "--samples", sheet(), "--range", "chrZ:1-9", "-o", svg))
                .contains("without sites");
        assertThat(Run.refused(
                        "plot", "--samples", sheet(), "--range", "chr1", "--calls", folder.resolve("no"), "-o", svg))
                .contains("no.dmr.bed");
        assertThat(Run.of("plot", "--samples", sheet(), "--gene", "SIM1G1", "-o", svg)
                        .status())
                .isOne();
        assertThat(svg).doesNotExist();
    }
}
