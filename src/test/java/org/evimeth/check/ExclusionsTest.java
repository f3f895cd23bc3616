package org.evimeth.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionsTest {
    @TempDir
    Path folder;

    private MadeStudy study() {
        return new MadeStudy(folder, 2).contig("chr1", 300, sample -> 10, sample -> 0.5);
    }

    /** The 1-based positions, up to 150, of the sites that were not tested. */
    private List<Integer> missing(IntPredicate isSite) throws IOException {
        List<String> starts = Table.read(folder.resolve("out.sites.tsv.gz")).column("start");
        return IntStream.rangeClosed(101, 150)
                .filter(at -> isSite.test(at) && !starts.contains(String.valueOf(at - 1)))
                .boxed()
                .toList();
    }

    /** The CpGs are at 101-102, 111-112 and so on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "##fileformat=VCFv4.2~1 101 123456 C T~1 112 . G A,T~1 120 . A G~1 133 . A G|101 111",
                "chr1 102 rs1 GA G . . .~chr1 110 . AC A . . .~chr1 121 . C CA . . .~"
                        + "chr1 132 . G GA . . .~chr1 140 . A AT . . .|111 121",
                "##fileformat=VCFv4.2~chr1 101 . C <NON_REF>~chr1 111 . C .~chr1 120 . ACGT TCGT~chr1 132 . GT AC|131",
                "chr1 101 102 rs1~chr1 109 110 rs2~chr1 112 121 long~chr1 131 131 insertion|101 121 131"
            })
    void aVariantDropsTheSiteWhoseCpgItChanges(String variants, String dropped) throws IOException {
        JsonObject summary = study().call("--snps", Ingested.table(folder, variants));
        assertThat(missing(at -> at % 10 == 1).stream().map(String::valueOf)).containsExactly(dropped.split(" ", -1));
        assertThat(summary.getAsJsonObject("dropped").get("sites_at_snps").getAsInt())
                .isEqualTo(dropped.split(" ", -1).length);
    }

    @Test
    void rowsOfUnknownStrandArePairedIntoCpgs() throws IOException {
        study().contig("chr1", 300, sample -> 10, sample -> 0.5, sample -> 1)
                .call(
                        "--snps",
                        Ingested.table(folder, "chr1 101 102~chr1 109 110~chr1 112 113"),
                        "--exclude",
                        "chr1:131");
        assertThat(missing(at -> at % 10 == 1 || at % 10 == 2)).containsExactly(101, 102, 131, 132);
    }

    @Test
    void anExclusionCoversTheGAndIsNeverAVcf() throws IOException {
        JsonObject summary = study().call("--exclude", "chr1:102", "--exclude", "chr1:113-120");
        assertThat(missing(at -> at % 10 == 1)).containsExactly(101);
        assertThat(summary.getAsJsonObject("dropped").get("sites_excluded").getAsInt())
                .isOne();
        for (String vcf : List.of(
                "##fileformat=VCFv4.2~chr1 101 123456 C T", "chr1 101 123456 C T . . .", "chr1 101 . C T . PASS .")) {
            assertThat(Run.refused(
                            "call",
                            "--samples",
                            study().sheet(),
                            "--exclude",
                            Ingested.table(folder, vcf),
                            "--output",
                            folder.resolve("o")))
                    .contains(":1: this is VCF", "--snps");
        }
    }

    @Test
    void spikeInsGiveTheRatesAndAreLeftOutUnlessKept() throws IOException {
        MadeStudy study = study().contig("Lambda_NEB", 50, sample -> 400, sample -> 0.01)
                .contig("pUC19", 20, sample -> 400, sample -> 0.96)
                .contig("oligo", 10, sample -> 400, sample -> 0.96);
        JsonObject summary = study.call("--spike-in", "oligo");
        JsonObject first = summary.getAsJsonArray("samples").get(0).getAsJsonObject();
        List<String[]> rows = Files.readAllLines(folder.resolve("c1")).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        ToDoubleFunction<String> level = contigs -> rows.stream()
                .filter(row -> row[0].matches(contigs))
                .mapToDouble(row -> Double.parseDouble(row[3]) / Double.parseDouble(row[2]))
                .average()
                .orElseThrow();
        assertThat(first.get("conversion_rate").getAsDouble())
                .isCloseTo(1 - level.applyAsDouble("Lambda_NEB"), within(1e-5));
        assertThat(first.get("over_conversion_rate").getAsDouble())
                .isCloseTo(1 - level.applyAsDouble("pUC19|oligo"), within(1e-5));
        assertThat(first.get("mean_level").getAsDouble()).isCloseTo(level.applyAsDouble("chr1"), within(1e-5));
        assertThat(first.get("mean_depth").getAsDouble()).isEqualTo(10);
        assertThat(summary.getAsJsonObject("dropped").get("sites_on_spike_ins").getAsInt())
                .isEqualTo(80);
        assertThat(study.call("--keep-spike-ins")
                        .getAsJsonObject("sites")
                        .get("tested")
                        .getAsInt())
                .isEqualTo(380);
        assertThat(study.call("--intervals", "pUC19")
                        .getAsJsonObject("sites")
                        .get("tested")
                        .getAsInt())
                .isEqualTo(20);
    }

    @Test
    void sampleStatisticsFollowThePlaces() throws IOException {
        MadeStudy study = study().contig("chr2", 5000, sample -> 20, sample -> 0.5);
        JsonObject sample = study.call("--exclude", "chr2:1-49100")
                .getAsJsonArray("samples")
                .get(0)
                .getAsJsonObject();
        assertThat(sample.get("sites").getAsInt()).isEqualTo(400);
        assertThat(sample.get("mean_depth").getAsDouble()).isEqualTo(12.5);
        sample = study.call("--intervals", "chr2:1-30100", "--exclude", "chr2:1-1100")
                .getAsJsonArray("samples")
                .get(0)
                .getAsJsonObject();
        assertThat(sample.get("sites").getAsInt()).isEqualTo(2900);
    }

    @Test
    void theStagesLeaveOutWhatCallDoes() throws IOException {
        MadeStudy study = study().contig("lambda", 50, sample -> 40, sample -> 0.01);
        Path snps = Ingested.table(folder, "chr1 101 102~chr1 3000 3001");
        JsonObject called = study.call("--snps", snps);
        List<Object> counts = new ArrayList<>(List.of("--counts"));
        for (String name : MadeStudy.NAMES) {
            counts.add(folder.resolve(name + ".evc"));
            Run.ok("counts", folder.resolve(name), "--output", folder.resolve(name + ".evc"));
        }
        Path model = folder.resolve("m.evm");
        for (List<?> stage : List.of(
                List.of("fit", "--samples", study.sheet(), "--snps", snps, "--output", model),
                List.of("scan", "--model", model, "--output", folder.resolve("1.evs")),
                List.of("gather", folder.resolve("1.evs"), "--model", model, "--output", folder.resolve("staged")))) {
            Run.ok(Stream.concat(stage.stream(), counts.stream()).toArray());
            Files.deleteIfExists(snps);
        }
        assertThat(folder.resolve("staged.sites.tsv.gz")).hasSameBinaryContentAs(folder.resolve("out.sites.tsv.gz"));
        JsonObject staged = MadeStudy.summary(folder.resolve("staged.summary.json"));
        assertThat(staged.get("samples")).isEqualTo(called.get("samples"));
        assertThat(staged.getAsJsonObject("dropped").get("sites_at_snps").getAsInt())
                .isEqualTo(2);
    }
}
