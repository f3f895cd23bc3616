package org.evimeth.counts.alignments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentsTest {
    /** CpGs at 3, 9 and 15; a CHG at 19 and 21; CHH at 12 and 23. */
    private static final String GENOME = "ATCGATTACGACTACGATCAGACTTA";

    private static final String HEADER = "@HD VN:1.6~@SQ SN:c LN:26~";

    @TempDir
    Path folder;

    private ReadOptions.Builder options;

    @BeforeEach
    void writeGenome() throws IOException {
        Path fasta = Files.writeString(folder.resolve("genome.fa"), ">c\n" + GENOME + "\n");
        Files.writeString(folder.resolve("genome.fa.fai"), "c\t26\t3\t26\t27\n");
        options = ReadOptions.builder().mergeStrands(false).reference(fasta.toString());
    }

    private static String read(String name, int flags, int position, String cigar, String bases, String rest) {
        return name + " " + flags + " c " + position + " 30 " + cigar + " = 1 0 " + bases + " " + rest + "~";
    }

    private Ingested count(String... reads) {
        return Ingested.of(options, Ingested.table(folder, HEADER + String.join("", reads)));
    }

    @Test
    void convertedBasesAreHeldAgainstTheReferenceThroughTheCigar() {
        String[] reads = {
            read("top", 0, 1, "2S5M1I1M2D7M1S", "CCATCGAGTTGATTACG", "*"),
            read("bottom", 16, 2, "10M", "TCAATTACGA", "*"),
            read("told", 0, 2, "3M", "TCG", "* YD:Z:r")
        };
        Ingested counts = count(reads);
        assertThat(counts.format()).isEqualTo("bisulfite-bam");
        assertThat(counts.sites()).containsExactly("c:3 1/1+", "c:4 1/2-", "c:9 0/1+", "c:10 1/1-", "c:15 1/1+");
        assertThat(counts.info().conversionRate()).isEqualTo(1.0);
        options.inverted(true).mergeStrands(true);
        assertThat(count(reads).sites()).containsExactly("c:3 1/3", "c:9 1/2", "c:15 0/1");
        options.inverted(false).context(Context.CHH);
        assertThat(count(reads).sites()).containsExactly("c:12 0/1+");
    }

    @Test
    void eachFilterIsTalliedAndCanBeLifted() {
        String[] reads = {
            read("good", 0, 3, "1M", "C", "I"),
            read("unmapped", 4, 3, "1M", "C", "I"),
            read("secondary", 256, 3, "1M", "C", "I"),
            read("failed", 512, 3, "1M", "C", "I"),
            read("duplicate", 1024, 3, "1M", "T", "I"),
            read("repeat", 0, 3, "1M", "C", "I NH:i:2"),
            read("singleton", 73, 3, "1M", "T", "I"),
            read("unsure", 0, 3, "1M", "T", "I").replace(" 30 ", " 9 "),
            read("noisy", 0, 3, "1M", "T", "%"),
            read("variant", 0, 3, "1M", "A", "I")
        };
        Ingested counts = count(reads);
        assertThat(counts.sites()).containsExactly("c:3 1/1+");
        assertThat(counts.info().dropped())
                .hasSize(9)
                .allSatisfy((key, count) -> assertThat(count).isOne());
        options.minMapq(9)
                .minBaseQuality(4)
                .duplicates(ReadOptions.Duplicates.KEEP)
                .keepImproperPairs(true);
        assertThat(count(reads).sites()).containsExactly("c:3 1/5+");
    }

    /** At 3 the mates agree, at 9 the second is much better, and at 15 they tie. */
    @Test
    void overlappingMatesCountOnce() {
        Ingested counts = count(
                read("p", 147, 3, "13M", "CGATTATGATTAT", "&IIIIIIIIIIII"),
                read("p", 99, 3, "13M", "CGATTACGATTAC", "%IIIII+IIIIII"));
        assertThat(counts.sites()).containsExactly("c:3 1/1+", "c:9 0/1+");
        assertThat(counts.info().dropped()).containsEntry("bases_overlapped_by_the_mate", 4L);
    }

    @Test
    void ignoredEndsFollowTheDirectionOfSequencing() {
        String[] reads = {
            read("one", 0, 3, "13M", "CGATTACGATTAC", "*"), read("two", 147, 3, "13M", "TGATTATGATTAT", "*")
        };
        options.ignore(1).ignoreR2(1);
        assertThat(count(reads).sites()).containsExactly("c:3 0/1+", "c:9 1/2+", "c:15 1/1+");
        options.ignore(0).ignoreR2(0).ignore3Prime(1).ignore3PrimeR2(7);
        assertThat(count(reads).sites()).containsExactly("c:3 1/1+", "c:9 1/1+", "c:15 0/1+");
    }

    @Test
    void bismarkDropsReadTwoFromWhereItReachesReadOne() {
        options.reference(null);
        String first = read("p/1", 1123, 9, "2M", "CG", "!! XM:Z:Z. XR:Z:CT XG:Z:CT");
        String second = read("p/2", 1171, 3, "13M", "TGATTATGATTAT", "* XM:Z:z.....z..h..z XR:Z:GA XG:Z:CT");
        assertThat(count(first, second).sites()).containsExactly("c:9 1/1+", "c:15 0/1+");
        // On a complementary strand, Bismark writes read 1 first but flags it as read 2.
        assertThat(count(second, first).sites()).containsExactly("c:3 0/1+", "c:9 0/1+", "c:15 0/1+");
    }

    @Test
    void modificationTagsAreReadInTheDirectionOfSequencing() {
        String[] reads = {
            read("forward", 0, 1, "16M", "ATCGATTACGACTACG", "* MM:Z:A+a,0;C+mh?,0,0,1; ML:B:C,9,250,2,10,240,128,120"),
            read("reverse", 16, 1, "16M", "ATCGATTACGACTACG", "* MM:Z:C+m.,2; ML:B:C,255"),
            read("stale", 0, 1, "4M", "ATCG", "* MM:Z:C+m,0; ML:B:C,255 MN:i:9"),
            read("overrun", 0, 1, "4M", "ATCG", "* MM:Z:C+m,1; ML:B:C,255")
        };
        Ingested counts = count(reads);
        assertThat(counts.format()).isEqualTo("modbam");
        assertThat(counts.sites()).containsExactly("c:3 1/1+", "c:4 1/1-", "c:9 0/1+", "c:10 0/1-", "c:16 0/1-");
        assertThat(counts.info().dropped())
                .isEqualTo(Map.of("bases_below_min_probability", 1L, "reads_with_stale_call_tags", 2L));
        assertThat(Ingested.of(options.reference(null), Ingested.table(folder, HEADER + String.join("", reads)))
                        .sites())
                .isEqualTo(counts.sites());
        options.modification(Modification.HMC);
        assertThat(count(reads).sites()).containsExactly("c:3 0/1+", "c:9 1/1+");
        options.modification(Modification.SUM);
        assertThat(count(reads[0]).sites()).containsExactly("c:3 1/1+", "c:9 1/1+", "c:15 1/1+");
        options.modification(Modification.MC).minProbability(0.5);
        assertThat(count(reads[0]).sites()).endsWith("c:15 1/1+");
    }

    @Test
    void withoutAReferenceTheDeeperStrandOfAPositionWins() {
        options.reference(null).mergeStrands(true);
        String bottom = read("b", 16, 3, "2M", "CG", "* MM:Z:C+m,0; ML:B:C,255");
        assertThat(count(bottom, bottom, read("error", 0, 4, "2M", "CG", "* MM:Z:C+m,0; ML:B:C,0"))
                        .sites())
                .containsExactly("c:3 2/2");
    }

    @Test
    void refusesWhatCannotBeCounted() {
        String read = read("r", 0, 3, "1M", "C", "I");
        assertThatThrownBy(() -> count(read.replace("1M", "2M")))
                .hasMessageContaining("record 1 is damaged: its CIGAR");
        assertThatThrownBy(() -> count(read, "r 0 c x")).hasMessageContaining(":4: this is not valid SAM");
        assertThatThrownBy(() -> count(read.replace(" c ", " d "))).hasMessageContaining(":3: ");
        assertThatThrownBy(() -> count()).hasMessageContaining("no aligned reads");
        assertThatThrownBy(() -> Ingested.of(options, Ingested.table(folder, HEADER.replace("26", "27") + read)))
                .hasMessageContaining("c has 27 bases in its header, but 26");
        options.reference(null);
        assertThatThrownBy(() -> count(read)).hasMessageContaining("needs --reference");
    }

    private Path convert(Path sam, String name) throws IOException {
        Path file = folder.resolve(name);
        try (SamReader reader = SamReaderFactory.makeDefault()
                        .validationStringency(ValidationStringency.SILENT)
                        .open(sam);
                SAMFileWriter writer = new SAMFileWriterFactory()
                        .makeWriter(reader.getFileHeader(), true, file, folder.resolve("genome.fa"))) {
            reader.forEach(writer::addAlignment);
        }
        return file;
    }

    @Test
    void bamAndCramGiveWhatSamGivesAndTheirDamageIsAnInputError() throws IOException {
        Path sam = Ingested.table(
                folder,
                HEADER
                        + read("a", 0, 3, "13M", "CGATTACGATTAT", "IIIIIIIIIIIII XB:B:s,1,2 MM:Z:C+m,0,0; ML:B:C,250,3")
                        + read("b", 16, 2, "3M1D6M", "TCGTTACGA", "IIIIIIIII MM:Z:C+m?,1; ML:B:C,255"));
        List<String> expected = Ingested.of(options, sam).sites();
        assertThat(expected).containsExactly("c:3 1/1+", "c:4 1/1-", "c:9 0/1+");
        for (Path file : List.of(convert(sam, "reads.bam"), convert(sam, "reads.cram"))) {
            assertThat(Ingested.of(options, file).sites()).isEqualTo(expected);
            byte[] whole = Files.readAllBytes(file);
            for (int cut : new int[] {9, 28, 38, whole.length / 2}) {
                Path part = Files.write(folder.resolve("part"), Arrays.copyOf(whole, whole.length - cut));
                assertThatThrownBy(() -> Ingested.of(options, part)).hasMessageContaining("truncated");
            }
        }
        assertThatThrownBy(() -> Ingested.of(folder.resolve("reads.cram"))).hasMessageContaining("--reference");
        byte[] bam;
        try (InputStream in = ByteInput.open(folder.resolve("reads.bam"))) {
            bam = in.readAllBytes();
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            byte[] damaged = bam.clone();
            damaged[random.nextInt(bam.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(3));
            Path file = Files.write(folder.resolve("damaged.bam"), damaged);
            try {
                assertThat(Ingested.of(options, file).sites()).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }
}
