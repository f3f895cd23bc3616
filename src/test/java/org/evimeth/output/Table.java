package org.evimeth.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A written table, read back with the JDK alone. */
public record Table(List<String> columns, List<String> rows) {
    /** Reads a plain or gzipped table, and checks that every row has a cell for each column. */
    public static Table read(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            int headers =
                    (int) lines.stream().takeWhile(line -> line.startsWith("#")).count();
            Table table = new Table(
                    List.of(lines.get(headers - 1).substring(1).split("\t")), lines.subList(headers, lines.size()));
            assertThat(table.rows).allMatch(row -> row.split("\t", -1).length == table.columns.size());
            return table;
        }
    }

    public List<String> column(String name) {
        int index = columns.indexOf(name);
        return rows.stream().map(row -> row.split("\t", -1)[index]).toList();
    }
}
