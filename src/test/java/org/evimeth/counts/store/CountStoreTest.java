package org.evimeth.counts.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountStoreTest {
    private static final StoreInfo INFO = StoreInfo.of(Context.CG, StrandState.SEPARATE);

    @TempDir
    Path folder;

    private static Rows randomRows(Random random, int count, int maxGap, int maxDepth) {
        Rows rows = new Rows();
        for (int position = -1; rows.size < count; ) {
            position += 1 + random.nextInt(maxGap);
            int depth = 1 + random.nextInt(maxDepth);
            rows.add(position, random.nextInt(depth + 1), depth, rows.size % 5000 == 1 ? Strand.BOTTOM : Strand.TOP);
        }
        return rows;
    }

    private static List<String> text(Rows rows, int from, int to) {
        List<String> text = new ArrayList<>();
        for (int i = 0; i < rows.size; i++) {
            if (rows.position[i] >= from && rows.position[i] < to) {
                text.add(rows.position[i] + " " + rows.methylated[i] + " " + rows.depth[i] + " " + rows.strand[i]);
            }
        }
        return text;
    }

    private Path write(String name, Map<String, Rows> contigs) {
        Path file = folder.resolve(name);
        try (StoreWriter writer = new StoreWriter(file)) {
            contigs.forEach((contig, rows) -> {
                writer.contig(contig, 0);
                writer.add(rows);
            });
            writer.finish(INFO);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "2048,3,30", "2049,60000,200", "7000,200000,60000", "5000,100,100000000", "9,200000000,7"})
    void anyRangeReadsBackWhatWasWritten(int count, int maxGap, int maxDepth) {
        Random random = new Random(count);
        Rows rows = randomRows(random, count, maxGap, maxDepth);
        int last = rows.position[count - 1];
        Map<String, Rows> contigs =
                new TreeMap<>(Map.of("a", randomRows(random, 3000, 9, 9), "b", new Rows(), "c", rows));
        try (CountStore store = CountStore.open(write("s", contigs))) {
            assertThat(store.contigs()).hasSize(2).endsWith(new StoredContig("c", 0, count, rows.position[0], last));
            assertThat(store.info().sites()).isEqualTo(3000 + count);
            assertThat(store.blockStarts(1))
                    .hasSize((count + 2047) / 2048)
                    .endsWith(rows.position[(count - 1) & -2048]);
            Rows read = new Rows();
            for (int trial = 0; trial < 30; trial++) {
                int from = trial == 0 ? 0 : rows.position[random.nextInt(count)] + random.nextInt(2);
                int to = trial == 0 ? Integer.MAX_VALUE : rows.position[random.nextInt(count)] + random.nextInt(2);
                store.read(1, from, to, read);
                assertThat(text(read, 0, Integer.MAX_VALUE)).isEqualTo(text(rows, from, to));
            }
        }
    }

    @Test
    void theChecksumFollowsTheCountsButNotTheOrderOfContigs() {
        Map<String, Rows> contigs = new TreeMap<>(
                Map.of("a", randomRows(new Random(1), 50, 9, 9), "b", randomRows(new Random(2), 50, 9, 9)));
        Map<String, Rows> reversed = new TreeMap<>(Comparator.reverseOrder());
        reversed.putAll(contigs);
        long checksum = CountStore.open(write("1", contigs)).checksum();
        assertThat(CountStore.open(write("2", reversed)).checksum()).isEqualTo(checksum);
        contigs.get("b").depth[7]++;
        assertThat(CountStore.open(write("3", contigs)).checksum()).isNotEqualTo(checksum);
    }

    @Test
    void everyTruncationAndEveryChangedByteIsRefusedByName() throws IOException {
        byte[] whole = Files.readAllBytes(write("s", Map.of("a", randomRows(new Random(1), 20, 9, 9))));
        Path bad = folder.resolve("bad.evc");
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            for (byte[] content : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(bad, content);
                assertThatThrownBy(() -> CountStore.open(bad).read(0, 0, 1000, new Rows()))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("bad.evc: ");
            }
        }
        whole[11] = 3;
        assertThatThrownBy(() -> CountStore.open(Files.write(bad, whole))).hasMessageContaining("format version 3");
    }

    @Test
    void theWriterRefusesSitesOutOfOrder() {
        Rows rows = randomRows(new Random(1), 5, 9, 9);
        rows.position[3] = rows.position[2];
        assertThatThrownBy(() -> write("s", Map.of("a", rows))).isInstanceOf(IllegalArgumentException.class);
    }
}
