package org.evimeth.counts.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Strand;
import org.evimeth.io.Scratch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SorterTest {
    @TempDir
    Path folder;

    /** A buffer of 7 rows makes over a thousand runs, and so two generations of merges. */
    @ParameterizedTest
    @ValueSource(ints = {7, 3000, 100_000})
    void sumsAndSortsLikeATreeMap(int bufferRows) throws IOException {
        Random random = new Random(1);
        Map<String, int[]> expected = new TreeMap<>();
        List<String> found = new ArrayList<>();
        try (Scratch scratch = new Scratch(folder);
                Sorter sorter = new Sorter(scratch, true, bufferRows)) {
            for (int i = 0; i < 8000; i++) {
                String contig = "c" + (i < 3 ? i : random.nextInt(3));
                Rows rows = new Rows();
                int position = random.nextInt(500) * (Rows.MAX_POSITION / 500);
                rows.add(position, random.nextInt(300), 300, random.nextBoolean() ? Strand.TOP : Strand.BOTTOM);
                int[] sum = expected.computeIfAbsent(key(contig, rows, 0), key -> new int[2]);
                sum[0] += rows.methylated[0];
                sum[1] += rows.depth[0];
                sorter.accept(contig, rows);
            }
            sorter.drainTo((contig, rows) -> {
                for (int i = 0; i < rows.size; i++) {
                    found.add(key(contig, rows, i) + Arrays.toString(new int[] {rows.methylated[i], rows.depth[i]}));
                }
            });
            assertThat(scratch.newFile("probe").getParent()).isEmptyDirectory();
        }
        assertThat(found)
                .isEqualTo(expected.entrySet().stream()
                        .map(site -> site.getKey() + Arrays.toString(site.getValue()))
                        .toList());
    }

    private static String key(String contig, Rows rows, int i) {
        return contig + (10_000_000_000L + rows.position[i]) + (char) rows.strand[i];
    }
}
