package org.evimeth.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.evimeth.io.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    @TempDir
    Path folder;

    private static String read(Reference reference, String contig, int from, int count) {
        byte[] bases = new byte[count];
        reference.read(reference.indexOf(contig), from, count, bases);
        return new String(bases, StandardCharsets.US_ASCII);
    }

    private void check(Path fasta) throws IOException {
        assertThat(Reference.contigs(fasta)).containsExactly(new Contig("chr1", 10), new Contig("chrM", 3));
        try (Scratch scratch = new Scratch(folder);
                Reference reference = Reference.open(fasta, scratch)) {
            for (int from = 0; from < 14; from++) {
                for (int to = from; to <= 14; to++) {
                    assertThat(read(reference, "1", from - 2, to - from))
                            .isEqualTo("NNACGTNCCGGANN".substring(from, to));
                }
            }
            assertThat(read(reference, "MT", 0, 3)).isEqualTo("TCG");
            assertThat(reference.indexOf("chr2")).isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">chr1 first\nACGT\nNccg\nGA\n>chrM\nTCG\n",
                ">chr1\r\nACGT\r\nNCCG\r\nGA\r\n>chrM\r\nTCG",
                ">chr1\nACGTNCCGGA\n\n>chrM\nTCG\n\n",
                ">chr1\nAC\nGTNCC\nG\nGA\n>chrM\nT\nCG\n",
                ">chr1\n\nACGT NCCG\nGA\n>chrM\nTCG\n"
            })
    void anyLayoutGivesTheSameBasesAndLeavesNoFile(String text) throws IOException {
        Path plain = Files.writeString(folder.resolve("genome.fa"), text);
        Path packed = folder.resolve("genome.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(plain, out);
        }
        check(plain);
        check(packed);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("genome.fa", "genome.gz");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr1\t10\t6\t4\t5\nchrM\t3\t25\t3\t4\n",
                "chr1\t10\t6\t4\t5\n",
                "chr1\t9\t6\t4\t5\nchrM\t3\t25\t3\t4\n",
                "1\t10\t6\t4\t5\nMT\t3\t25\t3\t4\n",
                "nonsense"
            })
    void anIndexIsUsedOnlyIfItFits(String index) throws IOException {
        Files.writeString(folder.resolve("genome.fa.fai"), index);
        check(Files.writeString(folder.resolve("genome.fa"), ">chr1\nACGT\nNCCG\nGA\n>chrM\nTCG\n"));
    }

    @Test
    void refusesWhatIsNotFasta() throws IOException {
        Path table = Files.writeString(folder.resolve("table"), "chr1\t1\t1\n");
        assertThatThrownBy(() -> Reference.contigs(table)).hasMessageContaining(":1: this is not FASTA");
    }
}
