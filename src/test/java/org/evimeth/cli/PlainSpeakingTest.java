package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says of options that did nothing, and of choices that it had to make. */
class PlainSpeakingTest {
    @TempDir
    Path folder;

    private Stages study;

    @BeforeEach
    void simulate() {
        study = Stages.simulate(folder, "3,3", 2, 300, 1);
    }

    private Run call(String options) {
        return Run.of(study.call(folder.resolve("x"), List.of(("--quiet " + options).split(" "))));
    }

    private String summary() throws IOException {
        return Files.readString(folder.resolve("x.summary.json"));
    }

    @Test
    void optionsThatDidNothingAreNamedAndNotRecorded() throws IOException {
        assertThat(call("--taps --min-mapq 60 --hidden-factors 10 --read-span long")
                        .err())
                .contains(
                        "--min-mapq, --inverted have no effect",
                        "--hidden-factors is 10, but",
                        "--read-span has no effect");
        assertThat(summary())
                .doesNotContain("\"inverted\": true", "\"min_mapq\": 60", "\"hidden_factors\": \"10\"", "\"long\"");
        assertThat(folder.resolve("x.report.html"))
                .content()
                .contains("control_1.cov.gz")
                .doesNotContain(folder.getFileName().toString());
    }

    @Test
    void aPlaceWithoutSitesIsNamed() throws IOException {
        assertThat(call("--exclude chr2,chr7,chr1:1-20,000,chr1:9,000,001-9,000,100")
                        .err())
                .contains("--exclude has no effect for chr7 and chr1:9,000,001-9,000,100,");
        assertThat(Table.read(folder.resolve("x.sites.tsv.gz")).column("chrom")).containsOnly("chr1");
        for (String missing : List.of("peaks.narrowPeak", "peaks.mask")) {
            assertThat(call("--exclude " + missing))
                    .matches(run -> run.status() == 2 && run.err().contains(missing + ": no such file"));
        }
    }

    @Test
    void storesThatNoSampleNamesAreTakenInOrderWithAWarning() throws IOException {
        Path sheet = folder.resolve("samples.csv");
        assertThat(Run.ok(study.fit(folder.resolve("m.evm"), List.of("--quiet")))
                        .err())
                .doesNotContain("order");
        Files.writeString(sheet, Files.readString(sheet).replace("control_1.cov", "other.cov"));
        assertThat(Run.ok(study.fit(folder.resolve("m.evm"), List.of("--quiet")))
                        .err())
                .contains("the order of --counts decides for 'control_1' (control_1.evc)");
    }

    @Test
    void storesOfFilesWithOneNameAreMatchedByTheirOwnNames() throws IOException {
        List<Object> fit = new ArrayList<>(
                List.of("fit", "-o", folder.resolve("m.evm"), "--samples", folder.resolve("samples.csv"), "--counts"));
        for (Path store : study.stores()) {
            String sample = store.getFileName().toString().replace(".evc", "");
            Path moved = Files.createDirectory(folder.resolve(sample)).resolve("cpg.cov.gz");
            Run.ok("counts", Files.move(folder.resolve(sample + ".cov.gz"), moved), "-o", store);
            fit.add(6, store);
        }
        Files.writeString(
                folder.resolve("samples.csv"),
                Files.readString(folder.resolve("samples.csv")).replace(".cov.gz", "/cpg.cov.gz"));
        assertThat(Run.ok(fit.toArray()).err())
                .contains("not in the sheet's order")
                .doesNotContain("order of --counts");
    }

    @Test
    void aFileAmongSeveralPlacesIsAnInput() throws IOException {
        Files.writeString(folder.resolve("x.dmr.bed"), "chr1\t0\t9000\n");
        assertThat(call("--exclude chr2," + folder.resolve("x.dmr.bed")).err()).contains("would overwrite the input");
    }

    @ParameterizedTest
    @CsvSource({
        "years, 50 51 54 50 54 54, numeric, false",
        "AgeAtDeath, 50 51 54 50 51 54, numeric, false",
        "x, 50 51 54 57 58 59, numeric, false",
        "x, 507 131 954 954 507 131, factor, false",
        "plate, 7 7 9 9 4 4, factor, false",
        "x, 1 1 2 2 3 3, factor, true",
        "seq_day, 240101 240101 240315 240315 240402 240402, factor, true",
        "batch, 1 2 3 4 5 6, numeric, true"
    })
    void wholeNumbersAreMeasurementsOrLabels(String name, String values, String kind, boolean warns)
            throws IOException {
        Path sheet = folder.resolve("samples.csv");
        List<String> lines = Files.readAllLines(sheet);
        String[] cells = (name + " " + values).split(" ");
        Files.write(
                sheet,
                IntStream.range(0, cells.length)
                        .mapToObj(i -> lines.get(i) + "," + cells[i])
                        .toList());
        assertThat(call("--covariate " + name).err().contains(name + ":numeric or"))
                .isEqualTo(warns);
        assertThat(summary()).contains("\"" + name + "\": \"" + kind + "\"");
    }

    @Test
    void groupsThatDifferOnlyOutsideAsciiGetTheirOwnFiles() throws IOException {
        Path sheet = folder.resolve("samples.csv");
        Files.writeString(
                sheet,
                Files.readString(sheet).replace("1,treatment,", "1,IFNα,").replace(",treatment,", ",IFNβ,"));
        assertThat(call("--contrasts control").status()).isZero();
        assertThat(folder.toFile().list()).contains("x.IFNalpha_vs_control.dmr.bed", "x.IFNbeta_vs_control.dmr.bed");
    }

    @Test
    void theConsoleCallsAnEstimateAnEstimate() {
        assertThat(Run.ok(study.call(folder.resolve("x"), List.of("--fdr-method", "ebh")))
                        .err())
                .containsPattern("Sites: .*by an estimate from decoys")
                .containsPattern("Regions: .*by e-BH");
    }
}
