package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files of format versions 1 and 2, from simulated studies, which every release must open. They are never regenerated.
 */
class StoredFormatsTest {
    private static final Path STORED = Path.of("test-resources/format-1");

    private static final Path SECOND = Path.of("test-resources/format-2");

    @TempDir
    Path folder;

    private static Object[] fitted(Object... command) {
        List<Object> args = new ArrayList<>(List.of(command));
        args.addAll(List.of("--model", STORED.resolve("study.evm"), "--counts"));
        for (String sample : List.of("control_1", "control_2", "treatment_1", "treatment_2")) {
            args.add(STORED.resolve(sample + ".evc"));
        }
        return args.toArray();
    }

    @Test
    void aStoreHoldsTheCountsOfItsCoverageFile() {
        List<String[]> rows = Run.ok("counts", STORED.resolve("control_1.evc"), "--output", "-")
                .out()
                .lines()
                .map(line -> line.split("\t"))
                .toList();
        assertThat(rows).hasSize(800);
        assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row[4])).sum())
                .isEqualTo(13_355);
        assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row[5])).sum())
                .isEqualTo(4776);
    }

    @Test
    void aShardIsGathered() throws IOException {
        assertFindsThePlantedRegions(STORED.resolve("1.evs"));
    }

    @Test
    void aModelIsScanned() throws IOException {
        Run.ok(fitted("scan", "--output", folder.resolve("1.evs")));
        assertFindsThePlantedRegions(folder.resolve("1.evs"));
    }

    /** The options with which the files in {@code options} were fitted. None is the default. */
    private static final String OPTIONS = "--control normal --treatment tumour --covariate pair --fdr 0.1"
            + " --fdr-method bh --test score --window 6 --min-depth 3 --max-depth 60 --min-samples 2 --min-delta 0.12"
            + " --intervals chr1 --intervals chr2:1-40000 --exclude chr1:5001-9000";

    private static Object[] withOptions(Object... command) {
        List<Object> args = new ArrayList<>(List.of(command));
        args.addAll(List.of("--model", STORED.resolve("options/study.evm"), "--counts"));
        for (int pair = 1; pair <= 3; pair++) {
            args.add(STORED.resolve("options/treatment_" + pair + ".evc"));
            args.add(STORED.resolve("options/control_" + pair + ".evc"));
        }
        return args.toArray();
    }

    @Test
    void everyOptionOfAnOldModelSurvivesAmongOldAndNewShards() throws IOException {
        Path old = STORED.resolve("options");
        Run.ok(withOptions("scan", "--shard", 2, "--shards", 2, "--output", folder.resolve("2.evs")));
        Run gathered = Run.ok(withOptions(
                "gather", folder.resolve("2.evs"), old.resolve("1.evs"), "--output", folder.resolve("old")));
        assertThat(gathered.err())
                .contains("fitted again", "1.evs was scanned with")
                .doesNotContain("2.evs was");

        List<Object> call = new ArrayList<>(List.of("call", "--samples", old.resolve("samples.csv")));
        call.addAll(List.of(OPTIONS.split(" ")));
        call.addAll(List.of("--regions", old.resolve("given.bed"), "--output", folder.resolve("new")));
        Run.ok(call.toArray());
        for (String suffix : List.of(".sites.tsv.gz", ".regions.tsv.gz", ".dmc.bed", ".dmr.bed")) {
            assertThat(folder.resolve("old" + suffix)).hasSameBinaryContentAs(folder.resolve("new" + suffix));
        }
        // As the release that wrote the files reported them.
        assertThat(Files.readString(folder.resolve("old.summary.json")))
                .contains("\"tested\": 611", "\"sites_outside_intervals\": 166", "\"sites_excluded\": 23")
                .contains("\"classic\": 32", "\"fisher\": 63", "\"score\": 72");
    }

    private static Object[] secondFormat(String model, Object... command) throws IOException {
        List<Object> args = new ArrayList<>(List.of(command));
        args.addAll(List.of("--model", SECOND.resolve(model), "--counts"));
        try (Stream<Path> files = Files.list(SECOND)) {
            files.filter(file -> file.toString().endsWith(".evc")).forEach(args::add);
        }
        return args.toArray();
    }

    @Test
    void aStoreOfVersionTwoHoldsItsCounts() {
        assertThat(Run.ok("counts", SECOND.resolve("control_1.evc"), "--output", "-")
                        .err())
                .contains("800 CG sites", "mean depth 14.5", "74.7% methylated");
    }

    @Test
    void modelsAndShardsOfVersionTwoGiveWhatACallDoes() throws IOException {
        Path sheet = SECOND.resolve("samples.csv");
        Run.ok(secondFormat("study.evm", "gather", SECOND.resolve("study.evs"), "--output", folder.resolve("old")));
        Run.ok("call", "--samples", sheet, "--output", folder.resolve("new"));
        assertThat(folder.resolve("old.sites.tsv.gz")).hasSameBinaryContentAs(folder.resolve("new.sites.tsv.gz"));
        assertThat(Table.read(folder.resolve("old.sites.tsv.gz")).rows()).hasSize(800);

        Run.ok(secondFormat("options.evm", "scan", "--shard", 2, "--shards", 2, "--output", folder.resolve("2.evs")));
        Run.ok(secondFormat(
                "options.evm",
                "gather",
                SECOND.resolve("options.1.evs"),
                folder.resolve("2.evs"),
                "--output",
                folder.resolve("old")));
        Run.ok((Object[])
                ("call --contrasts pairs --subject pair --fdr 0.1 --min-depth 3 --min-delta 0.05 --hidden-factors 0"
                                + " --exclude chr1:5001-9000 --samples " + sheet + " --regions "
                                + SECOND.resolve("given.bed") + " --output " + folder.resolve("new"))
                        .split(" "));
        for (String suffix : List.of(".sites.tsv.gz", ".regions.tsv.gz", ".group3_vs_control.dmc.bed")) {
            assertThat(folder.resolve("old" + suffix)).hasSameBinaryContentAs(folder.resolve("new" + suffix));
        }
        // As the release that wrote the files reported them.
        assertThat(folder.resolve("old.summary.json")).content().contains("\"tested\": 774", "\"sites_excluded\": 26");
    }

    private void assertFindsThePlantedRegions(Path shard) throws IOException {
        Run.ok(fitted("gather", shard, "--output", folder.resolve("out")));
        assertThat(Table.read(folder.resolve("out.sites.tsv.gz")).rows()).hasSize(800);
        List<String[]> dmrs = Table.read(folder.resolve("out.dmr.bed")).rows().stream()
                .map(row -> row.split("\t"))
                .toList();
        for (String middle : List.of("chr1 13800", "chr1 47950", "chr2 8000", "chr2 32000")) {
            int position = Integer.parseInt(middle.substring(5));
            assertThat(dmrs)
                    .as(middle)
                    .anyMatch(dmr -> middle.startsWith(dmr[0])
                            && Integer.parseInt(dmr[1]) < position
                            && Integer.parseInt(dmr[2]) > position);
        }
    }
}
