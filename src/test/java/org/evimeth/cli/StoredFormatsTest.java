package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of format version 1, from a simulated study, which every release must open. They are never regenerated. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("test-resources/format-1");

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
