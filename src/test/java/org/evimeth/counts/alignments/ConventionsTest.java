package org.evimeth.counts.alignments;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.structure.ReadTag;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evimeth.MadeLibrary;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.StoreInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What aligners and modification callers leave unsaid. */
class ConventionsTest {
    private static final MadeLibrary.Level THIRD = (second, position) -> 0.31;

    @TempDir
    Path folder;

    private Ingested count(MadeLibrary library) throws IOException {
        return Ingested.of(
                ReadOptions.builder()
                        .reference(library.reference(folder.resolve("g.fa")).toString()),
                library.write(folder.resolve("r.sam")));
    }

    /** The share of reads from the complementary strands, and the tags of the top and the bottom strand. */
    @ParameterizedTest
    @CsvSource({
        "0,'',''", "1,'',''", "0.5,'',''", "0.05,'',''",
        "1,XB:A:C,XB:A:G", "0.5,XB:A:C,XB:A:G", "0.5,XB:A:U,XB:A:M", "0.5,XB:Z:G,XB:Z:C",
        "1,YZ:A:+,YZ:A:-", "0.5,YZ:A:+,YZ:A:-", "0.5,YZ:A:-,YZ:A:+", "0.5,ZB:Z:CT,ZB:Z:GA"
    })
    void everyLibraryGivesTheCallsThatItWasMadeFrom(double complementary, String top, String bottom)
            throws IOException {
        MadeLibrary library = new MadeLibrary(1)
                .add(
                        2500,
                        random -> {
                            MadeLibrary.Plan usual = MadeLibrary.directional(random);
                            int flip = random.nextDouble() < complementary ? 16 : 0;
                            return new MadeLibrary.Plan(
                                    usual.bottom(), usual.flags() ^ flip, usual.bottom() ? bottom : top);
                        },
                        THIRD);
        Ingested counts = count(library);
        assertThat(counts.sites()).isEqualTo(library.sites());
        assertThat(counts.info().warnings()).isEmpty();
    }

    @Test
    void aLibraryThatChangesAfterItsFirstReadsGetsAWarning() throws IOException {
        MadeLibrary library = new MadeLibrary(2)
                .add(1200, MadeLibrary::directional, THIRD)
                .add(300, random -> new MadeLibrary.Plan(true, 0, ""), THIRD);
        assertThat(count(library).info().warnings()).anyMatch(warning -> warning.contains("libraries of two kinds"));
    }

    @ParameterizedTest
    @CsvSource({"gembs_nondir.sam,819,2599", "gembs_pbat.sam,815,2667"})
    void gemBsReadsCountAlikeWithAndWithoutTheirTags(String name, long methylated, long reads) throws IOException {
        Path sam = Shared.file("faults/strand-tags/" + name);
        Path bare = Files.writeString(
                folder.resolve("bare.sam"), Files.readString(sam).replaceAll("\tXB:A:.", ""));
        for (Path file : List.of(sam, bare)) {
            StoreInfo info = Ingested.of(
                            ReadOptions.builder()
                                    .reference(sam.resolveSibling("ref.fa").toString()),
                            file)
                    .info();
            assertThat(List.of(info.methylatedReads(), info.reads())).containsExactly(methylated, reads);
        }
    }

    /** Forty reads of ten CpGs. */
    private Ingested modified(ReadOptions.Builder options, String tags) {
        return Ingested.of(
                options,
                Ingested.table(
                        folder,
                        "@SQ SN:c LN:30~"
                                + ("r 0 c 1 60 30M * 0 0 " + "ACG".repeat(10) + " * " + tags + "~").repeat(40)));
    }

    @Test
    void tagsThatListOnlyPositiveCallsLeaveTheRestUnmodified() {
        Ingested counts = modified(ReadOptions.builder().modification(Modification.HMC), "MM:Z:C+h?,1; ML:B:C,250");
        assertThat(counts.sites()).hasSize(10).startsWith("c:2 0/40", "c:5 40/40", "c:8 0/40");
        assertThat(counts.info().warnings()).singleElement().asString().contains("list only the bases that have 5hmC");

        counts = modified(ReadOptions.builder(), "MM:Z:C+m?,1,0; ML:B:C,250,3");
        assertThat(counts.sites()).containsExactly("c:5 40/40", "c:8 0/40");
        assertThat(counts.info().warnings()).isEmpty();

        counts = modified(ReadOptions.builder(), "MM:Z:C+m?" + ",0".repeat(9) + "; ML:B:C" + ",250".repeat(9));
        assertThat(counts.sites()).hasSize(9);
        assertThat(counts.info().warnings()).singleElement().asString().contains("fully modified control");
    }

    @Test
    void pacBioHydroxymethylationIsAShareOfAllCpgs() {
        StoreInfo info = Ingested.of(
                        ReadOptions.builder().modification(Modification.HMC),
                        Shared.file("faults/only-positive-calls/jasmine.sam"))
                .info();
        assertThat(List.of(info.methylatedReads(), info.reads())).containsExactly(369L, 7880L);
    }

    @Test
    void manyDoubtfulCallsAreNotDroppedInSilence() {
        String tags = "MM:Z:C+m?,0,0,0,0,0; ML:B:C,250,3,240,170,90";
        assertThat(modified(ReadOptions.builder(), tags).info().warnings())
                .singleElement()
                .asString()
                .contains("dropped 80 of 200 calls", "--min-probability 0.5");
        assertThat(modified(ReadOptions.builder().minProbability(0.5), tags)
                        .info()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "c,-128",
        "c,127",
        "C,255",
        "s,-32768",
        "s,32767",
        "S,65535",
        "i,-2147483648",
        "i,2147483647",
        "I,65536",
        "I,2147483648",
        "I,4294967295"
    })
    void everyIntegerTagOfACramKeepsItsBytes(char type, long value) {
        int size = 1 << "cCsSiI".indexOf(type) / 2;
        byte[] bytes = Arrays.copyOf(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                size);
        ReadTag tag = new ReadTag(ReadTag.nameType3BytesToInt("PS", type), bytes, ValidationStringency.SILENT);
        assertThat(CramSlice.valueOf(tag)).isEqualTo(bytes);
    }
}
