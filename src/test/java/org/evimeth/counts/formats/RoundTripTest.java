package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StrandState;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final List<Layout.Cpg> CPGS = new ArrayList<>();
    private static final List<String> MERGED = new ArrayList<>();
    private static final List<String> SEPARATE = new ArrayList<>();

    @TempDir
    static Path folder;

    private static Path fasta;

    @BeforeAll
    static void makeGenome() throws IOException {
        Random random = new Random(1);
        StringBuilder genome = new StringBuilder();
        for (String contig : List.of("1", "scaffold_with_a_long_name")) {
            String bases = random.ints(4000, 0, 4)
                    .mapToObj(i -> "ACGT".substring(i, i + 1))
                    .collect(Collectors.joining());
            genome.append('>').append(contig).append('\n').append(bases).append('\n');
            for (int at = bases.indexOf("CG"); at >= 0; at = bases.indexOf("CG", at + 1)) {
                int top = random.nextInt(40);
                int bottom = random.nextInt(40);
                Layout.Cpg cpg =
                        new Layout.Cpg(contig, at, random.nextInt(top + 1), top, random.nextInt(bottom + 1), bottom);
                CPGS.add(cpg);
                expect(MERGED, contig, at, cpg.topMethylated() + cpg.bottomMethylated(), top + bottom, "");
                expect(SEPARATE, contig, at, cpg.topMethylated(), top, "+");
                expect(SEPARATE, contig, at + 1, cpg.bottomMethylated(), bottom, "-");
            }
        }
        fasta = Files.writeString(folder.resolve("genome.fa"), genome);
    }

    private static void expect(
            List<String> sites, String contig, int position, int methylated, int depth, String strand) {
        if (depth > 0) {
            sites.add(contig + ":" + (position + 1) + " " + methylated + "/" + depth + strand);
        }
    }

    private static Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.txt"), text);
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatGivesTheSameCountsInAnyOrder(Layout layout) throws IOException {
        List<String> rows = layout.rows(CPGS);
        Path file = write(layout.header + String.join("", rows));
        ReadOptions.Builder options = layout.options().reference(fasta.toString());
        Ingested merged = Ingested.of(options, file);
        assertThat(merged.format()).isEqualTo(layout.format);
        assertThat(merged.sites()).isEqualTo(MERGED);
        assertThat(merged.info().strands()).isEqualTo(StrandState.MERGED);
        assertThat(merged.info().warnings()).isEmpty();

        Ingested bare = Ingested.of(layout.options(), file);
        if (bare.info().strands() == StrandState.MERGED) {
            assertThat(bare.checksum()).isEqualTo(merged.checksum());
        } else {
            assertThat(bare.sites())
                    .isEqualTo(SEPARATE.stream()
                            .map(site -> site.replaceFirst(".$", ""))
                            .toList());
            assertThat(bare.info().strands()).isEqualTo(StrandState.LOOKS_UNMERGED);
            assertThat(bare.info().warnings()).singleElement().asString().contains("look unmerged");
        }

        Collections.shuffle(rows, new Random(2));
        write(layout.header + String.join("", rows));
        assertThat(Ingested.of(options, file).checksum()).isEqualTo(merged.checksum());
        assertThat(Ingested.of(options.mergeStrands(false).format(layout.format), file)
                        .sites())
                .isEqualTo(layout.isMerged() ? MERGED : SEPARATE);
    }

    @ParameterizedTest
    @EnumSource
    void aMutatedFileGivesAResultOrAnInputError(Layout layout) throws IOException {
        Random random = new Random(layout.name().hashCode());
        String clean = layout.header + String.join("", layout.rows(CPGS.subList(0, 1 + random.nextInt(12))));
        List<String> pieces = List.of(
                "", "\t", "\n", " ", "-", ".", "e", "\"", ",", "#", "0", "99999999999", "NA", "\0", "\u00e9", "1e999");
        int refused = 0;
        for (int trial = 0; trial < 30; trial++) {
            StringBuilder text = new StringBuilder(clean);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
            }
            Path file = write(text.toString());
            ReadOptions.Builder options = layout.options()
                    .reference(trial % 3 == 0 ? fasta.toString() : null)
                    .format(trial % 4 == 0 ? Layout.values()[random.nextInt(Layout.values().length)].format : null);
            try {
                assertThat(Ingested.of(options, file).sites()).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    /**
     * Where two readers take a layout, they are one producer's variants or read it alike, so their order is no matter.
     */
    @ParameterizedTest
    @EnumSource
    void noOtherReaderClaimsTheFile(Layout layout) throws IOException {
        Path file = write(layout.header + String.join("", layout.rows(CPGS)));
        Claims.assertOnly(file, layout == Layout.BED ? List.of() : List.of(layout.format));
    }

    /** The first rows never take the fast path, and neither does a line with a space in it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theFastPathAgreesWithTheTolerantOne(int width) throws IOException {
        Random random = new Random(width);
        StringBuilder text = new StringBuilder();
        for (String contig : List.of("1", "chr1_KI270706v1_random", "chr1_KI270706v1_other", "11")) {
            for (long start = 1; start < Rows.MAX_POSITION - 1; start += 1 + random.nextInt(1 + (int) start / 6)) {
                int methylated = random.nextInt(1 << random.nextInt(20));
                int other = random.nextInt(1 << random.nextInt(10));
                text.append(contig + "\t" + start + "\t" + (start + width) + "\t"
                                + 100.0 * methylated / (methylated + other))
                        .append("\t" + methylated + "\t" + other + (random.nextInt(9) == 0 ? "\r\n" : "\n"));
            }
        }
        assertThat(outcome(text.toString()))
                .startsWith("[1:")
                .isEqualTo(outcome(text.toString().replace("\t", " \t")));
        for (int trial = 0; trial < 44; trial++) {
            StringBuilder changed = new StringBuilder(text);
            changed.setCharAt(
                    text.length() - 1 - random.nextInt(text.length() / 2), "\t\n 07:/x-.\"".charAt(trial % 11));
            assertThat(outcome(changed.toString()))
                    .isEqualTo(outcome(changed.toString().replace("\n", " \n").replace("\r \n", " \n")));
        }
    }

    private static String outcome(String text) throws IOException {
        try {
            return Ingested.of(write(text)).sites().toString();
        } catch (InputException e) {
            return e.getMessage();
        }
    }
}
