package org.evimeth.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.evimeth.Run;
import org.evimeth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    @TempDir
    Path folder;

    private record Site(int position, int methylated, int depth) {
        double level() {
            return (double) methylated / depth;
        }
    }

    private static String text(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static List<String[]> rows(Path file) throws IOException {
        return text(file)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
    }

    /** The sites of a one-contig sample, by 0-based position. */
    private static Map<Integer, Site> sites(Simulation.Study study, String sample) throws IOException {
        Map<Integer, Site> sites = new LinkedHashMap<>();
        for (String[] row : rows(study.coverage(sample))) {
            int position = Integer.parseInt(row[1]) - 1;
            int methylated = Integer.parseInt(row[4]);
            sites.put(position, new Site(position, methylated, methylated + Integer.parseInt(row[5])));
        }
        return sites;
    }

    private static Simulation.Builder small() {
        return Simulation.builder().contigs(1).sites(5000).replicates(1, 1);
    }

    private static double meanSquaredDifference(Simulation.Study study, String one, String other) throws IOException {
        Map<Integer, Site> others = sites(study, other);
        return sites(study, one).values().stream()
                .mapToDouble(site ->
                        Math.pow(site.level() - others.get(site.position).level(), 2))
                .average()
                .orElseThrow();
    }

    @Test
    void theCommandRegeneratesTheCommittedExample() throws IOException {
        Run.ok(
                "simulate",
                "--output",
                folder,
                "--sites",
                3000,
                "--min-delta",
                0.35,
                "--max-delta",
                0.7,
                "--effect-density",
                3,
                "--min-effect-sites",
                12);
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> written = files.toList();
            assertThat(written).hasSize(11);
            for (Path file : written) {
                Path committed = Path.of("test-resources", "example").resolve(file.getFileName());
                assertThat(text(file).equals(text(committed)))
                        .as("%s", committed)
                        .isTrue();
            }
        }
    }

    @Test
    void theThreadsChangeNoByte() {
        Simulation simulation = small().contigs(2).sites(300).replicates(20, 21).build();
        Path one = simulation.write(folder.resolve("one"), 1).folder();
        Path three = simulation.write(folder.resolve("three"), 3).folder();
        assertThat(one.toFile().list())
                .hasSize(46)
                .allSatisfy(name -> assertThat(three.resolve(name)).hasSameBinaryContentAs(one.resolve(name)));
    }

    @Test
    void theSeedDecidesTheBytes() throws IOException {
        byte[] first = Files.readAllBytes(small().build().write(folder).coverage("control_1"));
        Run.ok("simulate", "--output", folder, "--contigs", 1, "--sites", 5000, "--replicates", "1,1");
        assertThat(folder.resolve("control_1.cov.gz")).hasBinaryContent(first);
        assertThat(Files.readAllBytes(small().seed(2).build().write(folder).coverage("control_1")))
                .isNotEqualTo(first);
    }

    @Test
    void deepCountsDifferExactlyWhereTheTruthSays() throws IOException {
        Simulation.Study study = small().shapes(Shape.values())
                .depth(1e6)
                .noSampleVariation()
                .build()
                .write(folder);
        Map<Integer, Double> truth = new LinkedHashMap<>();
        rows(folder.resolve("truth_sites.tsv"))
                .forEach(row -> truth.put(Integer.valueOf(row[1]), Double.valueOf(row[5])));
        Map<Integer, Site> treatment = sites(study, "treatment_1");
        assertThat(treatment).hasSize(5000);
        assertThat(truth).hasSize((int) study.changedSites());
        for (Site control : sites(study, "control_1").values()) {
            assertThat(treatment.get(control.position).level() - control.level())
                    .isCloseTo(truth.getOrDefault(control.position, 0.0), within(0.006));
        }
        assertThat(text(folder.resolve("truth.bed"))).contains("flat", "tapered", "ramp", "patchy", "single", "domain");
    }

    @Test
    void levelsAreBimodalAndDepthAndMissingSitesAreAsAsked() throws IOException {
        List<Site> sites =
                List.copyOf(sites(small().depth(40).missing(0.2).build().write(folder), "control_1")
                        .values());
        assertThat(sites.size()).isBetween(3800, 4200);
        assertThat(sites.stream().mapToInt(Site::depth).average().orElseThrow()).isBetween(30.0, 50.0);
        long middle = sites.stream()
                .filter(site -> Math.abs(site.level() - 0.5) < 0.1)
                .count();
        assertThat(sites.stream().filter(site -> site.level() < 0.2).count()).isGreaterThan(middle);
        assertThat(sites.stream().filter(site -> site.level() > 0.8).count()).isGreaterThan(middle);
    }

    /** The correlation of the two-sample score between CpGs under 20 bases apart, after checking its variance. */
    private double neighbourCorrelation(int readLength) throws IOException {
        Simulation.Study study = small().nullStudy()
                .noSampleVariation()
                .depth(40)
                .readLength(readLength)
                .build()
                .write(folder);
        Map<Integer, Site> treatment = sites(study, "treatment_1");
        SummaryStatistics scores = new SummaryStatistics();
        SimpleRegression neighbours = new SimpleRegression();
        int previous = 0;
        double lastScore = 0;
        for (Site a : sites(study, "control_1").values()) {
            Site b = treatment.get(a.position);
            double pooled = (double) (a.methylated + b.methylated) / (a.depth + b.depth);
            if (pooled > 0 && pooled < 1) {
                double z = (b.level() - a.level()) / Math.sqrt(pooled * (1 - pooled) * (1.0 / a.depth + 1.0 / b.depth));
                if (a.position - previous < 20) {
                    neighbours.addData(lastScore, z);
                }
                scores.addValue(z);
                lastScore = z;
                previous = a.position;
            }
        }
        assertThat(scores.getVariance()).isCloseTo(1, within(0.12));
        return neighbours.getR();
    }

    @Test
    void sharedReadsCorrelateNeighboursAndLeaveEachSiteBinomial() throws IOException {
        assertThat(neighbourCorrelation(0)).isCloseTo(0, within(0.1));
        assertThat(neighbourCorrelation(150)).isBetween(0.2, 0.5);
    }

    @Test
    void pairsResembleEachOther() throws IOException {
        Simulation.Study study = small().nullStudy()
                .replicates(2, 2)
                .paired(true)
                .depth(200)
                .build()
                .write(folder);
        assertThat(Files.readAllLines(study.sheet()))
                .contains("sample,group,file,pair", "treatment_2,treatment,treatment_2.cov.gz,p2");
        assertThat(meanSquaredDifference(study, "control_1", "control_2"))
                .isGreaterThan(2 * meanSquaredDifference(study, "control_1", "treatment_1"));
    }

    @Test
    void batchesAndAgesSeparateSamples() throws IOException {
        Simulation.Builder quiet =
                small().nullStudy().noSampleVariation().replicates(3, 1).depth(2000);
        Simulation.Study batches = quiet.batchEffect(2).build().write(folder);
        assertThat(text(batches.sheet())).contains("control_1.cov.gz,A", "control_2.cov.gz,B", "control_3.cov.gz,A");
        double sameBatch = meanSquaredDifference(batches, "control_1", "control_3");
        assertThat(meanSquaredDifference(batches, "control_1", "control_2")).isGreaterThan(10 * sameBatch);
        Simulation.Study ages = quiet.batchEffect(0).ageEffect(5).build().write(folder);
        assertThat(text(ages.sheet())).startsWith("sample,group,file,age\n");
        assertThat(meanSquaredDifference(ages, "control_1", "treatment_1")).isGreaterThan(3 * sameBatch);
    }

    @Test
    void aThirdGroupHasItsOwnEffectsUnlessToldOtherwise() {
        Path planted = folder.resolve("truth.bed");
        small().replicates(1, 2, 1).effectDensity(4).build().write(folder);
        assertThat(Truth.ofAnyGroup(folder).score(planted).fdp()).isZero();
        assertThat(Truth.of(folder).score(planted).fdp()
                        + Truth.of(folder, "group3").score(planted).fdp())
                .isCloseTo(1, within(1e-12));
        assertThat(Truth.of(folder).score(planted).fdp()).isStrictlyBetween(0.0, 1.0);
        small().replicates(1, 2, 1).treatmentOnly(true).build().write(folder);
        assertThat(Truth.of(folder).score(planted).fdp()).isZero();
    }

    @Test
    void truthScoresFalseCallsRecallAndPieces() throws IOException {
        small().shapes(Shape.FLAT).build().write(folder);
        String[] region = rows(folder.resolve("truth.bed")).get(0);
        int start = Integer.parseInt(region[1]);
        List<String> calls = new ArrayList<>(List.of("track name=calls", "chr1\t0\t10", "chrX\t0\t99999999"));
        calls.add("chr1\t" + start + "\t" + (start + 1));
        calls.add("chr1\t" + (start + 1) + "\t" + region[2]);
        Truth.Score score = Truth.of(folder).score(Files.write(folder.resolve("calls.bed"), calls));
        assertThat(score).isEqualTo(new Truth.Score(4, 2, 0.5, 0.1, score.siteRecall(), 2));
        assertThat(Truth.of(folder).score(folder.resolve("truth_sites.tsv")).siteRecall())
                .isEqualTo(1);
    }

    @Test
    void badSettingsAreUsageErrorsAndWriteNothing() {
        Run run = Run.of("simulate", "--output", folder.resolve("study"), "--paired", "--replicates", "2,3");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("--paired needs groups of equal size");
        assertThat(Run.of("simulate", "--output", folder, "--depth", "NaN").err())
                .contains("--depth must be between");
        assertThat(folder).isEmptyDirectory();
    }
}
