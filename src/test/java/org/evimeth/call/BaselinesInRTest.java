package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Equations (1) and (2) and the baselines, against {@code test-resources/r/reference.R}. */
class BaselinesInRTest {
    private static final Path REFERENCE = Path.of("test-resources/r");

    @Test
    void everyPooledColumnMatches(@TempDir Path folder) throws IOException {
        List<String> lines = Files.readAllLines(REFERENCE.resolve("expected.tsv"));
        List<String> columns = List.of(lines.get(0).split("\t"));
        Table expected = new Table(columns, lines.subList(1, lines.size()));
        Table sites = call(
                        folder, List.of(REFERENCE.resolve("control.cov")), List.of(REFERENCE.resolve("treatment.cov")))
                .sites();

        assertThat(sites.column("start")).isEqualTo(expected.column("start"));
        for (String column : columns) {
            double[] want = numbers(expected, column);
            double[] got = numbers(sites, column);
            for (int i = 0; i < want.length; i++) {
                assertThat(got[i])
                        .as("%s, row %d", column, i)
                        .isCloseTo(want[i], within(1e-3 * Math.abs(want[i]) + 1e-300));
            }
        }
    }
}
