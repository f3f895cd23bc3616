package org.evimeth.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DomainsTest {
    @TempDir
    Path folder;

    private String text(String suffix) throws IOException {
        return Files.readString(folder.resolve("run" + suffix));
    }

    @Test
    void domainsReachEveryOutputAndATunedQIsMarkedWithinFourLines() throws IOException {
        Run.ok(
                "simulate",
                "--output",
                folder,
                "--contigs",
                1,
                "--sites",
                12_000,
                "--shapes",
                "domain",
                "--replicates",
                "1,1",
                "--depth",
                30);
        Path sheet = folder.resolve("samples.csv");
        Run.ok("call", "--samples", sheet, "--output", folder.resolve("run"), "--hub", "hg38", "--fdr", 0.01);
        Table domains = Table.read(folder.resolve("run.domains.bed"));
        assertThat(domains.rows()).isNotEmpty();
        assertThat(domains.columns())
                .isEqualTo(Table.read(folder.resolve("run.dmr.bed")).columns());
        JsonObject summary =
                JsonParser.parseString(text(".summary.json")).getAsJsonObject().getAsJsonObject("domains");
        assertThat(summary.get("called").getAsInt()).isEqualTo(domains.rows().size());
        assertThat(summary.get("bases").getAsLong())
                .isEqualTo(domains.column("end").stream()
                                .mapToLong(Long::parseLong)
                                .sum()
                        - domains.column("start").stream()
                                .mapToLong(Long::parseLong)
                                .sum());
        assertThat(text(".igv.xml")).contains("run.domains.track.bed");
        assertThat(text(".hub.txt")).contains("run.domains.bb");
        assertThat(text(".report.html")).contains("id=domain-table", "long domain");
        for (String kind : List.of("dmc", "dmr", "domains")) {
            List<String> lines = text("." + kind + ".bed").lines().toList();
            assertThat(lines.get(0)).isEqualTo("##evimeth=" + kind + " q_tuned_to_fdr=0.01");
            assertThat(lines.get(4)).startsWith("#chrom");
        }
        Run.ok(
                "plot",
                "--samples",
                sheet,
                "--range",
                "chr1",
                "--calls",
                folder.resolve("run"),
                "-o",
                folder.resolve("run.svg"));
        assertThat(text(".svg")).contains("Called domains");
    }

    @Test
    void anEstimatedQIsNotMarked() throws IOException {
        Run.ok(
                "call",
                "--samples",
                "test-resources/example/samples.csv",
                "--output",
                folder.resolve("run"),
                "--no-tracks");
        assertThat(text(".dmr.bed") + text(".dmc.bed")).doesNotContain("q_tuned");
    }
}
