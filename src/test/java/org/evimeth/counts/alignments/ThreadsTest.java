package org.evimeth.counts.alignments;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
    private static final int PAIRS = 15_000;

    @TempDir
    Path folder;

    /**
     * Every pair overlaps at one CpG, where read 1 is methylated and read 2 is not. Bismark writes read 1 first, but
     * flags it as read 2 in half of the pairs; so a pair that is cut by the end of a batch shows if its flags are not
     * restored.
     */
    @Test
    void anyFormatAndAnyThreadsGiveTheCountsThatTheReadsWereMadeWith() throws IOException {
        Random random = new Random(1);
        Path genome = Files.writeString(folder.resolve("g.fa"), ">c\n" + "ACGT".repeat(1000) + "\n");
        Files.writeString(folder.resolve("g.fa.fai"), "c\t4000\t3\t4000\t4001\n");
        StringBuilder text = new StringBuilder("@HD VN:1.6~@SQ SN:c LN:4000~");
        Map<Integer, Integer> depths = new TreeMap<>();
        for (int pair = 0; pair < PAIRS; pair++) {
            int position = 2 + 4 * random.nextInt(990);
            depths.merge(position, 1, Integer::sum);
            boolean swapped = random.nextBoolean();
            for (int mate = 0; mate < 2; mate++) {
                text.append("p" + pair + " " + ((mate == 1) != swapped ? 131 : 67) + " c " + position + " 40 2M = "
                        + position + " 0 "
                        + (mate == 0 ? "CG II XM:Z:Z. XR:Z:CT" : "TG II XM:Z:z. XR:Z:GA") + " XG:Z:CT ZZ:Z:"
                        + new BigInteger(1 + random.nextInt(600), random).toString(36) + "~");
            }
        }
        Path sam = Ingested.table(folder, text.toString());
        StringBuilder expected = new StringBuilder();
        depths.forEach((at, depth) -> expected.append("c\t" + at + "\t" + at + "\t100\t" + depth + "\t0\n"));
        for (Path file : List.of(sam, convert(sam, "r.bam", genome), convert(sam, "r.cram", genome))) {
            for (int threads : new int[] {1, 2, 7}) {
                Run run = Run.ok("counts", file, "--reference", genome, "--threads", threads, "--output", "-");
                assertThat(run.out()).as(file + " on " + threads).isEqualTo(expected.toString());
                assertThat(run.err())
                        .contains("from " + 2 * PAIRS + " records", "dropped " + PAIRS + " bases overlapped");
            }
        }
        byte[] whole = Files.readAllBytes(folder.resolve("r.bam"));
        for (int trial = 0; trial < 12; trial++) {
            byte[] damaged = Arrays.copyOf(
                    whole,
                    trial == 0
                            ? whole.length - 28
                            : trial % 2 == 0 ? 100 + random.nextInt(whole.length - 100) : whole.length);
            damaged[damaged.length / 2] ^= (byte) (trial % 2 * (1 + trial));
            assertThat(Run.refused(
                            "counts", Files.write(folder.resolve("d.bam"), damaged), "--threads", 7, "--output", "-"))
                    .containsPattern("truncated|damaged");
        }
    }

    private Path convert(Path sam, String name, Path genome) throws IOException {
        Path file = folder.resolve(name);
        try (SamReader reader = SamReaderFactory.makeDefault()
                        .validationStringency(ValidationStringency.SILENT)
                        .open(sam);
                SAMFileWriter writer =
                        new SAMFileWriterFactory().makeWriter(reader.getFileHeader(), true, file, genome)) {
            reader.forEach(writer::addAlignment);
        }
        return file;
    }
}
