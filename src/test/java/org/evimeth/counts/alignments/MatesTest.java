package org.evimeth.counts.alignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.evimeth.genome.Contig;
import org.evimeth.io.Scratch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatesTest {
    @TempDir
    Path folder;

    /** Each fragment has one cytosine, which both mates cover; every tenth lacks its second mate. */
    @ParameterizedTest
    @ValueSource(ints = {5000, Mates.DEFAULT_BUDGET_BYTES})
    void shuffledMatesFindEachOtherWhateverTheMemory(int budgetBytes) {
        List<Integer> reads = new ArrayList<>();
        for (int read = 0; read < 4000; read++) {
            if (read % 20 != 1) {
                reads.add(read);
            }
        }
        Collections.shuffle(reads, new Random(1));
        int[] depths = new int[2000];
        Drop.Tally dropped = new Drop.Tally();
        Pileup pileup = new Pileup(List.of(new Contig("c", 0)), 0, dropped, (contig, rows) -> {
            for (int i = 0; i < rows.size; i++) {
                depths[rows.position[i] / 4096] += rows.depth[i];
            }
        });
        try (Scratch scratch = new Scratch(folder)) {
            Mates mates = new Mates(new MateOverlap(false, pileup, dropped), scratch, budgetBytes);
            for (int read : reads) {
                Calls calls = new Calls();
                calls.second = read % 2 == 1;
                calls.add(read / 2 * 4096, false, Calls.METHYLATED, 30);
                mates.add("fragment" + read / 2, calls);
            }
            mates.finish();
        }
        pileup.finish();
        assertThat(depths).containsOnly(1);
        assertThat(dropped.of(Drop.BASES_OVERLAPPED_BY_THE_MATE)).isEqualTo(1800);
    }
}
