package org.evimeth.counts.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IngestTest {
    @TempDir
    Path folder;

    private Path table(String text) {
        return Ingested.table(folder, text);
    }

    private ReadOptions.Builder withGenome(String bases) throws IOException {
        return ReadOptions.builder()
                .reference(Files.writeString(folder.resolve("genome.fa"), ">chr1\n" + bases)
                        .toString());
    }

    private static String row(String contig, int position, int methylated, int unmethylated) {
        return contig + " " + position + " " + position + " " + 100 * methylated / (methylated + unmethylated) + " "
                + methylated + " " + unmethylated + "~";
    }

    @Test
    void lanesAddUpToTheSameStoreAsTheirSum() {
        Random random = new Random(1);
        StringBuilder[] lanes = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
        StringBuilder whole = new StringBuilder();
        for (int position = 2; position < 60_000; position += 2) {
            int present = 1 + random.nextInt(7);
            for (int lane = 0; lane < 3; lane++) {
                lanes[lane].append(
                        (present >> lane & 1) == 0 ? "" : row(lane == 1 ? "1" : "chr1", position, position % 5, 2));
            }
            whole.append(
                    row("chr1", position, position % 5 * Integer.bitCount(present), 2 * Integer.bitCount(present)));
        }
        Ingested sum = Ingested.of(table(lanes[0] + ""), table(lanes[1] + ""), table(lanes[2] + row("chr2", 4, 1, 1)));
        assertThat(sum.checksum())
                .isEqualTo(Ingested.of(table(row("chr2", 4, 1, 1) + whole)).checksum());
        assertThat(sum.info().inputs()).hasSize(3);
    }

    @Test
    void mergedLanesDoNotJoinUnmergedOnes() {
        Path unmerged = table(row("c", 5, 1, 1) + row("c", 6, 1, 1));
        assertThatThrownBy(() -> Ingested.of(table("c 4 6 50 1 1"), unmerged))
                .hasMessageContaining("has its strands merged but")
                .hasMessageContaining("--reference");
    }

    /** The warnings for two samples, whose rows lie at these positions. */
    private String strandWarnings(IntStream first, String secondRow, IntStream second) {
        Path one = table(first.mapToObj(at -> row("c", at, at % 3, 1)).collect(Collectors.joining()));
        Path other = table(
                second.mapToObj(at -> secondRow.formatted(at - 1, at, at + 1)).collect(Collectors.joining()));
        return Run.ok("counts", one, other, "--quiet", "-o", "-").err();
    }

    private static IntStream cpgs() {
        return IntStream.range(1, 200).map(i -> 10 * i);
    }

    @Test
    void aSampleWithoutStrandsIsJudgedByWhereItsSitesLieInAnother() {
        String unmerged = "c %2$d %2$d 0 0 2~c %3$d %3$d 0 0 2~";
        String merged = "c %1$d %3$d 0 0 2~";
        IntUnaryOperator eitherStrand = at -> at + at / 10 % 2;
        assertThat(strandWarnings(cpgs(), unmerged, cpgs())).contains("looks strand-merged but");
        assertThat(strandWarnings(cpgs().limit(20).map(eitherStrand), unmerged, cpgs()))
                .doesNotContain("looks strand-merged");
        assertThat(strandWarnings(cpgs().map(eitherStrand), merged, cpgs()))
                .contains("has sites on both bases of CpGs");
        assertThat(strandWarnings(cpgs(), merged, cpgs())).isEmpty();
    }

    @Test
    void samplesOfTwoContextsAreRefused() {
        Path cpg = folder.resolve("a.evc");
        Path chh = folder.resolve("b.evc");
        Run.ok("counts", table(row("c", 5, 1, 1)), "-o", cpg);
        Run.ok("counts", table(row("c", 5, 1, 1)), "--context", "CHH", "-o", chh);
        assertThat(Run.refused("fit", "--control-file", cpg, "--treatment-file", chh, "-o", folder.resolve("m")))
                .contains("'b' holds CHH");
    }

    /** Genomes of 34% to 65% GC, with and without CpG depletion, where reads cover each strand in stretches. */
    @ParameterizedTest
    @CsvSource({"0.34,1,0.9", "0.42,0.25,0.9", "0.42,0.25,0.3", "0.65,1,0.9", "0.65,1,0.4"})
    void aCoverageFileOfEveryContextIsToldFromOneOfCpgs(double gc, double cpgKept, double covered) {
        Random random = new Random(1);
        StringBuilder genome = new StringBuilder("A");
        while (genome.length() < 40_000) {
            char base = (random.nextDouble() < gc ? "CG" : "AT").charAt(random.nextInt(2));
            boolean lost = base == 'G' && genome.charAt(genome.length() - 1) == 'C' && random.nextDouble() > cpgKept;
            genome.append(lost ? 'A' : base);
        }
        double[] stretches = random.doubles(2 * genome.length()).toArray();
        StringBuilder all = new StringBuilder();
        StringBuilder cpgs = new StringBuilder();
        for (int at = 1; at < genome.length() - 1; at++) {
            int strand = "CG".indexOf(genome.charAt(at));
            if (strand >= 0 && stretches[(at + 17 * strand) / 50 * 2 + strand] < covered) {
                String row = row("c", at + 1, at % 2, 1);
                all.append(row);
                cpgs.append(genome.substring(at - strand, at - strand + 2).equals("CG") ? row : "");
            }
        }
        assertThat(Ingested.of(table(all.toString())).info().warnings())
                .singleElement()
                .asString()
                .contains("cannot all be CpGs", "--CX");
        assertThat(Ingested.of(table(cpgs.toString())).info().warnings())
                .singleElement()
                .asString()
                .contains("look unmerged");
    }

    @Test
    void theReferenceGivesStrandsAndContexts() throws IOException {
        Path file = table(row("1", 2, 1, 0)
                + row("1", 3, 1, 1)
                + row("1", 5, 0, 3)
                + row("1", 7, 0, 4)
                + row("1", 9, 0, 5)
                + row("lambda", 9, 1, 1));
        ReadOptions.Builder options = withGenome("ACGTCAGTCTTA");
        Ingested cpg = Ingested.of(options, file);
        assertThat(cpg.sites()).containsExactly("1:2 2/3");
        assertThat(cpg.info().dropped())
                .isEqualTo(Map.of("rows_in_other_contexts", 3L, "rows_on_contigs_not_in_reference", 1L));
        assertThat(Ingested.of(options.context(Context.CHG), file).sites()).containsExactly("1:5 0/3+", "1:7 0/4-");
        assertThat(Ingested.of(options.context(Context.CHH), file).sites()).containsExactly("1:9 0/5+");
    }

    @ParameterizedTest
    @CsvSource({"chr1,1,one base lower", "chr1,-1,one base higher", "chr1,3,another assembly", "x,0,none of its contigs"
    })
    void aShiftedFileOrAnotherAssemblyIsRefusedWithEvidence(String contig, int shift, String message)
            throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 50; i++) {
            text.append(row(contig, 8 * i + 3 + shift, 1, 1)).append(row(contig, 8 * i + 4 + shift, 1, 1));
        }
        ReadOptions.Builder options = withGenome("ATCGATTA".repeat(50));
        assertThatThrownBy(() -> Ingested.of(options, table(text.toString()))).hasMessageContaining(message);
    }

    @Test
    void strandedRowsOutsideCpgAreNotMergedAsIfTheyWereCpgs() {
        StringBuilder text = new StringBuilder();
        for (int position = 1; position < 20; position++) {
            text.append("c." + position + " c " + position + " F 4 75 25~");
        }
        assertThatThrownBy(() -> Ingested.of(table(text.toString()))).hasMessageContaining("cytosines outside CpG");
    }

    @Test
    void manyScaffoldsAndLongContigsWork() {
        StringBuilder text = new StringBuilder(row("chr3B", 2_000_000_000, 1, 2));
        for (int scaffold = 0; scaffold < 100_000; scaffold++) {
            text.append(row("s" + scaffold, 7, 1, 1));
        }
        assertThat(Ingested.of(table(text.toString())).sites()).hasSize(100_001).startsWith("chr3B:2000000000 1/3");
    }
}
