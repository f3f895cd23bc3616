package org.evimeth.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenRegionsTest {
    private static final Path SHEET = Path.of("test-resources/example/samples.csv");

    @TempDir
    Path folder;

    private Table regions(String name, Object... options) throws IOException {
        List<Object> words =
                new ArrayList<>(List.of("call", "--no-tracks", "--samples", SHEET, "--output", folder.resolve(name)));
        words.addAll(List.of(options));
        Run.ok(words.toArray());
        return Table.read(folder.resolve(name + ".regions.tsv.gz"));
    }

    /** The widest tiles run through many blocks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 300_000})
    void tilesEqualTheSameWindowsInAShuffledFile(int width) throws IOException {
        Table tiles = regions("tiles", "--tiles", width, "--threads", 3);
        Map<String, Integer> sitesByTile = new LinkedHashMap<>();
        for (String row : Table.read(folder.resolve("tiles.sites.tsv.gz")).rows()) {
            String[] cells = row.split("\t", 3);
            int start = Integer.parseInt(cells[1]) / width * width;
            sitesByTile.merge(cells[0] + "\t" + start + "\t" + (start + width), 1, Integer::sum);
        }
        assertThat(tiles.column("n_sites"))
                .isEqualTo(sitesByTile.values().stream().map(String::valueOf).toList());
        List<String> lines = new ArrayList<>(sitesByTile.keySet());
        Collections.shuffle(lines, new Random(1));
        Path bed = Files.write(folder.resolve("tiles.bed"), lines);
        assertThat(regions("given", "--regions", bed, "--threads", 1).rows()).isEqualTo(tiles.rows());
        assertThat(Files.readString(folder.resolve("tiles.report.html"))).contains(" tiles<", "fixed windows of");
    }

    @Test
    void nestedAndEmptyRegionsKeepTheirOrderAndNames() throws IOException {
        Path bed = Files.writeString(folder.resolve("given.bed"), """
                chrZ\t5\t9\tnowhere
                chr2\t0\t1\tempty
                chr1\t0\t90000000\twhole
                chr1\t80000000\t80000001\tpast
                chr1\t0\t50000\ttwin é
                chr1\t0\t50000\ttwin 2
                chr10\t0\t50000\tlast
                """);
        Table table = regions("given", "--regions", bed);
        assertThat(table.column("name"))
                .containsExactly("twin é", "twin 2", "whole", "past", "empty", "last", "nowhere");
        long onChr1 = Table.read(folder.resolve("given.sites.tsv.gz")).column("chrom").stream()
                .filter("chr1"::equals)
                .count();
        assertThat(table.column("n_sites").subList(2, 5)).containsExactly(String.valueOf(onChr1), "0", "0");
        assertThat(Run.of("call", "--samples", SHEET, "--output", folder.resolve("x"), "--regions", bed, "--tiles", 5)
                        .status())
                .isOne();
    }
}
