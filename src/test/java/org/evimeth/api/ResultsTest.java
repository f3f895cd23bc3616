package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import htsjdk.samtools.util.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private static final Experiment EXAMPLE = Experiment.read(Example.SHEET);
    private static final Results RESULTS = EXAMPLE.test(new CallOptions().fdr(0.2));

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        EXAMPLE.close();
    }

    private static <T> void assertColumn(Table table, String name, List<T> results, ToDoubleFunction<T> value) {
        List<String> cells = table.column(name);
        assertThat(results).isNotEmpty().hasSameSizeAs(cells);
        for (int row = 0; row < cells.size(); row++) {
            double actual = value.applyAsDouble(results.get(row));
            double printed = cells.get(row).equals("NA") ? Double.NaN : Double.parseDouble(cells.get(row));
            double rounding = name.matches("start|end") ? 0 : 1e-3 * Math.abs(printed) + 1e-12;
            if (Double.isNaN(printed)) {
                assertThat(actual).as(name).isNaN();
            } else {
                assertThat(actual).as(name).isCloseTo(printed, within(rounding));
            }
        }
    }

    @Test
    void writesTheBytesOfCallEachTime() throws IOException {
        Run.ok("call", "--samples", Example.SHEET, "--fdr", 0.2, "--output", folder.resolve("call/s"));
        for (String copy : List.of("first", "second")) {
            RESULTS.write(folder.resolve(copy + "/s"));
            Example.assertSameOutputs(folder.resolve(copy), folder.resolve("call"));
        }
    }

    @Test
    void aSubsetWritesTheBytesOfCallWithTheSameFilters() throws IOException {
        Path genes = Example.FOLDER.resolve("genes.gtf");
        EXAMPLE.selectSamples(List.of("control_1", "treatment_2"))
                .subset(new Interval("chr1", 1001, 300_000))
                .exclude(List.of(new Interval("chr1", 40_000, 50_000)))
                .filterDepth(2, 40)
                .test(new CallOptions().intervals("chr1:1-200000").minDepth(3).annotate(genes))
                .write(folder.resolve("api/s"));
        Run.ok(
                "call",
                "--control-file",
                Example.counts("control_1"),
                "--treatment-file",
                Example.counts("treatment_2"),
                "--intervals=chr1:1001-200000",
                "--exclude=chr1:40000-50000",
                "--min-depth=3",
                "--max-depth=40",
                "--annotate",
                genes,
                "--output",
                folder.resolve("call/s"));
        Example.assertSameOutputs(folder.resolve("api"), folder.resolve("call"));
    }

    @Test
    void streamsHoldWhatTheTablesPrint() throws IOException {
        Summary written = RESULTS.write(folder.resolve("s"));
        List<SiteResult> sites = RESULTS.sites().toList();
        Table table = Table.read(folder.resolve("s.sites.tsv.gz"));
        assertThat(sites.stream().map(SiteResult::getContig).toList()).isEqualTo(table.column("chrom"));
        assertThat(sites.stream().map(site -> site.strand().toString()).toList())
                .isEqualTo(table.column("strand"));
        assertColumn(table, "start", sites, site -> site.getStart() - 1);
        assertColumn(table, "end", sites, SiteResult::getEnd);
        assertColumn(table, "control_meth", sites, site -> site.control().methylated());
        assertColumn(table, "treatment_depth", sites, site -> site.treatment().depth());
        assertColumn(table, "delta", sites, SiteResult::delta);
        assertColumn(table, "log_e", sites, SiteResult::logE);
        assertColumn(table, "q", sites, SiteResult::q);
        assertColumn(table, "log_e_classic", sites, site -> site.classic().log());
        assertColumn(table, "p_fisher", sites, site -> Math.exp(site.fisher().log()));
        assertColumn(table, "q_score", sites, site -> Math.exp(site.score().logQ()));

        List<SiteResult> dmcs = sites.stream().filter(SiteResult::called).toList();
        Table calls = Table.read(folder.resolve("s.dmc.bed"));
        assertColumn(
                calls,
                "control_ci_low",
                dmcs,
                site -> site.controlLimits().orElseThrow().low());
        assertColumn(
                calls,
                "treatment_ci_high",
                dmcs,
                site -> site.treatmentLimits().orElseThrow().high());

        List<RegionResult> regions = RESULTS.regions().toList();
        table = Table.read(folder.resolve("s.regions.tsv.gz"));
        assertColumn(table, "start", regions, region -> region.getStart() - 1);
        assertColumn(table, "end", regions, RegionResult::getEnd);
        assertColumn(table, "control_level", regions, RegionResult::controlLevel);
        assertColumn(table, "treatment_level", regions, RegionResult::treatmentLevel);
        assertColumn(table, "q", regions, RegionResult::q);
        assertColumn(table, "q_ebh", regions, region -> Math.exp(region.logQEbh()));
        assertThat(regions.stream().filter(RegionResult::called).count()).isEqualTo(written.dmrs());
        assertThat(RESULTS.summary().lines()).isEqualTo(written.lines());
    }

    @Test
    void rangeQueriesAgreeWithAScan() {
        List<SiteResult> sites = RESULTS.sites().toList();
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            SiteResult site = sites.get(trial == 0 ? 0 : trial == 1 ? sites.size() - 1 : random.nextInt(sites.size()));
            int start = Math.max(1, site.getStart() + random.nextInt(3) - 1);
            Interval range = new Interval(site.getContig(), start, start + random.nextInt(trial % 2 == 0 ? 2 : 90_000));
            assertThat(RESULTS.sites(range).map(SiteResult::toString).toList())
                    .isEqualTo(sites.stream()
                            .filter(range::overlaps)
                            .map(SiteResult::toString)
                            .toList());
            assertThat(RESULTS.regions(range).map(RegionResult::toString).toList())
                    .isEqualTo(RESULTS.regions()
                            .filter(range::overlaps)
                            .map(RegionResult::toString)
                            .toList());
        }
        assertThat(RESULTS.sites(new Interval("chrUn", 1, 1_000_000))).isEmpty();
        assertThat(RESULTS.sites(new Interval("10", 1, Integer.MAX_VALUE)).count())
                .isEqualTo(sites.stream()
                        .filter(site -> site.getContig().equals("chr10"))
                        .count());
    }

    @Test
    void countsAndRegionsFromMemoryGiveTheTablesOfFiles() throws IOException {
        ExperimentBuilder builder = Experiment.builder();
        EXAMPLE.samples().forEach(sample -> builder.sample(sample.name(), sample.group()));
        EXAMPLE.sites()
                .forEach(site -> builder.site(
                        site.getContig(),
                        site.getStart(),
                        IntStream.range(0, 6).map(site::methylated).toArray(),
                        IntStream.range(0, 6).map(site::depth).toArray()));
        List<Interval> given = List.of(new Interval("chr1", 33_508, 38_902, false, "one"), new Interval("chr2", 1, 1));
        try (Experiment memory = builder.build()) {
            memory.filter(site -> true).test(new CallOptions().regions(given)).write(folder.resolve("api"));
        }
        Path bed = Files.writeString(folder.resolve("given.bed"), "chr1\t33507\t38902\tone\nchr2\t0\t1\n");
        Run.ok("call", "--samples", Example.SHEET, "--regions", bed, "--output", folder.resolve("call"));
        for (String suffix : List.of(".sites.tsv.gz", ".regions.tsv.gz", ".dmc.bed", ".dmr.bed", ".delta.bw")) {
            assertThat(folder.resolve("api" + suffix)).hasSameBinaryContentAs(folder.resolve("call" + suffix));
        }
    }

    @Test
    void anOmnibusTestStreamsToo() {
        List<Sample> samples = IntStream.range(0, 6)
                .mapToObj(i -> Sample.of(
                        "s" + i,
                        "group" + i / 2,
                        EXAMPLE.samples().get(i).files().get(0)))
                .toList();
        try (Experiment experiment = Experiment.read(SampleSheet.of(samples))) {
            Results results = experiment.test(new CallOptions().omnibus(true));
            assertThat(results.sites().filter(site -> site.logQ() <= 0).count())
                    .isEqualTo(results.summary().testedSites());
            results.close();
            assertThatThrownBy(results::sites).hasMessage("the results are closed");
            assertThat(experiment.sites().findFirst()).isPresent();
        }
    }
}
