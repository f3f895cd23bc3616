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
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The second read has an insertion and a deletion, and its letters run along the bottom strand. */
    @Test
    void bsSeekerLettersFollowTheColumnsOfTheirStrand() {
        String[] reads = {
            read("a", 0, 3, "2S7M", "AACGATTAT", "* XO:Z:+FW XM:Z:X-----x XG:Z:AT_CGATTAC_GA"),
            read("b", 16, 3, "2M1I1M2D3M", "CATAACG", "* XO:Z:-FW XM:Z:X------x- XG:Z:GT_CGTAATCG_AT")
        };
        options.reference(null);
        assertThat(count(reads).format()).isEqualTo("bsseeker2-bam");
        assertThat(count(reads).sites()).containsExactly("c:3 1/1+", "c:4 0/1-", "c:9 0/1+", "c:10 1/1-");
    }

    @ParameterizedTest
    @CsvSource({
        "0,ATCGATTATGATTATG,CV:A:T,c:3 1/1+ c:9 0/1+ c:15 0/1+",
        "0,ATCGATTACAACTACA,CV:A:A,c:4 1/1- c:10 0/1- c:16 0/1-",
        "16,ATCGATTACAACTACA,CV:A:T,c:4 1/1- c:10 0/1- c:16 0/1-",
        "16,TGTAGTTGTAATCGAT,CV:A:T,c:4 1/1- c:10 0/1- c:16 0/1-",
        "16,CATAATCATAATCGAT,CV:A:A,c:3 1/1+ c:9 0/1+ c:15 0/1+",
        "0,ATCGATTACAACTACA,YD:A:u,c:4 1/1- c:10 0/1- c:16 0/1-",
        "16,ATCGATTATGATTATG,YD:A:u,c:3 1/1+ c:9 0/1+ c:15 0/1+",
        "16,ATCGATTACGACTACG,YD:A:u,c:4 1/1- c:10 1/1- c:16 1/1-"
    })
    void theStrandComesFromTheAlignersTagOrTheConversions(int flags, String bases, String tag, String sites) {
        assertThat(String.join(
                        " ",
                        count(read("r", flags, 1, "16M", bases, "* " + tag)).sites()))
                .isEqualTo(sites);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z.....z", "z.....Z"})
    void tapsGivesOneAnswerWhetherOrNotTheLettersWereCorrected(String letters) {
        options.inverted(true);
        assertThat(count(read("r", 0, 3, "7M", "TGATTAC", "* XM:Z:" + letters + " XG:Z:CT"))
                        .sites())
                .containsExactly("c:3 1/1+", "c:9 0/1+");
    }

    @Test
    void duplicatesWithCallTagsAreNotCountedInSilence() {
        String[] reads = {
            read("a", 0, 3, "1M", "C", "* XM:Z:Z XG:Z:CT"), read("b", 1024, 3, "1M", "C", "* XM:Z:Z XG:Z:CT")
        };
        assertThat(count(reads).info().warnings()).singleElement().asString().contains("1 of 2 reads that are flagged");
        options.duplicates(ReadOptions.Duplicates.KEEP);
        assertThat(count(reads).info().warnings()).isEmpty();
    }

    @Test
    void aBaseIsUnmethylatedOnlyIfTheTagsSaySo() {
        String unknownKind = read("r", 0, 1, "16M", "ATCGATTACGACTACG", "* MM:Z:C+m.,0;C+h.;C+C?,1;");
        assertThat(count(unknownKind).sites()).containsExactly("c:3 1/1+", "c:15 0/1+");
        options.modification(Modification.SUM);
        assertThat(count(unknownKind).sites()).containsExactly("c:3 1/1+", "c:9 1/1+", "c:15 0/1+");
        assertThat(count(read("r", 0, 1, "4M", "ATCG", "* MM:Z:C+m?,0;C+h.;G-h.; ML:B:C,250"))
                        .sites())
                .containsExactly("c:3 1/1+");
    }

    @Test
    void otherMarksAreReadAtTheirMotifOnBothStrands() {
        String[] reads = {
            read("f", 0, 13, "8M", "TACGATCA", "* MM:Z:A+a.,1;T-a?,1;C+21839?,1; ML:B:C,255,0,255"),
            read("r", 16, 13, "8M", "TACGATCA", "* MM:Z:A+a.,0; ML:B:C,255")
        };
        assertThatThrownBy(() -> count(reads)).hasMessageContaining("'a' (give --modification 6mA)");
        options.modification(Modification.M4C);
        assertThat(count(reads).sites()).containsExactly("c:19 1/1+");
        options.modification(Modification.M6A);
        assertThat(count(reads).sites())
                .containsExactly("c:13 0/1-", "c:14 0/1+", "c:17 1/1+", "c:18 1/2-", "c:20 0/1+");
        options.motif("GATC:1");
        assertThat(count(reads).sites()).containsExactly("c:17 1/1+", "c:18 1/2-");
        options.reference(null);
        assertThat(count(reads).sites()).containsExactly("c:17 1/1+", "c:18 1/2-");
        assertThat(count(reads).info().mark()).hasToString("6mA at GATC");
    }

    @Test
    void aReadTagChoosesTheReads() {
        String[] reads = {
            read("a", 0, 3, "1M", "C", "I HP:i:1 RG:Z:x"),
            read("b", 0, 3, "1M", "T", "I HP:i:2"),
            read("c", 0, 3, "1M", "T", "I")
        };
        for (String tag : List.of("HP:1", "HP:i:1", "RG:x")) {
            options.readTag(tag);
            assertThat(count(reads).sites()).containsExactly("c:3 1/1+");
            assertThat(count(reads).info().dropped()).containsEntry("reads_without_the_read_tag", 2L);
        }
        options.readTag("HP:3");
        assertThatThrownBy(() -> count(reads)).hasMessageContaining("no read has the tag HP:3");
    }

    @Test
    void aCigarOfMoreThan65535OperationsIsFollowed() throws IOException {
        int units = 40_000;
        Path sam = Ingested.table(
                folder,
                "@SQ SN:c LN:200000~"
                        + read("r", 0, 1, "2M1D".repeat(units), "CG".repeat(units), "* MM:Z:C+m.,0; ML:B:C,255"));
        for (Path file : List.of(sam, convert(sam, "long.bam"))) {
            assertThat(Ingested.of(file).sites()).hasSize(units).startsWith("c:1 1/1", "c:4 0/1");
        }
    }

    /** The calls are drawn first, and the tags are written from them as the specification says. */
    @Test
    void modificationTagsOfRandomReadsGiveTheCallsTheyWereMadeFrom() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            boolean reverse = random.nextBoolean();
            boolean implicit = random.nextBoolean();
            String bases = random.ints(1 + random.nextInt(200), 0, 5)
                            .mapToObj(i -> "ACGTN".substring(i, i + 1))
                            .collect(Collectors.joining())
                    + "AT";
            StringBuilder skips = new StringBuilder("MM:Z:C+m?;A+a" + (implicit ? "." : "?"));
            StringBuilder likelihoods = new StringBuilder("; ML:B:C");
            Map<Integer, String> expected = new TreeMap<>();
            for (int step = 0, skipped = 0; step < bases.length(); step++) {
                int at = reverse ? bases.length() - 1 - step : step;
                if (bases.charAt(at) == (reverse ? 'T' : 'A')) {
                    boolean listed = expected.isEmpty() || random.nextInt(1 + trial % 9) == 0;
                    int state = listed ? random.nextInt(2) : 0;
                    skips.append(listed ? "," + skipped : "");
                    likelihoods.append(listed ? "," + 255 * state : "");
                    skipped = listed ? 0 : skipped + 1;
                    if (listed || implicit) {
                        expected.put(at, "c:" + (at + 1) + " " + state + "/1" + (reverse ? "-" : "+"));
                    }
                }
            }
            options.reference(null).modification(Modification.M6A);
            assertThat(count(read("r", reverse ? 16 : 0, 1, bases.length() + "M", bases, "* " + skips + likelihoods))
                            .sites())
                    .containsExactlyElementsOf(expected.values());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "XO:Z:-FW XM:Z:X-----x-- XG:Z:GT_CG",
                "CV:A:T HP:i:1",
                "YD:A:u",
                "MM:Z:C+m.,0;C+C?,0;G-h.,1; ML:B:C,9,200,3"
            })
    void aMutatedRecordGivesAResultOrAnInputError(String tags) {
        Random random = new Random(tags.length());
        String clean = read("r", 16, 2, "3M1D5M", "TCGTTACG", "IIIIIIII " + tags);
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder text = new StringBuilder(clean);
            text.setCharAt(random.nextInt(text.length() - 1), "019MIDSNHCG+-,;:? Z".charAt(random.nextInt(19)));
            try {
                assertThat(count(text.toString()).sites()).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(folder.toString());
            }
        }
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
