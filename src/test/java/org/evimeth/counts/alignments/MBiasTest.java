package org.evimeth.counts.alignments;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.evimeth.MadeLibrary;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.BiasedEnds;
import org.evimeth.counts.store.MBias;
import org.evimeth.counts.store.StoreInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MBiasTest {
    @TempDir
    Path folder;

    /** Calls by end and position, counted through htsjdk's records, with each read's letters from a function. */
    private static Map<String, Long> independent(
            Path bam, Predicate<SAMRecord> reverse, Function<SAMRecord, String> letters) throws IOException {
        Map<String, Long> calls = new TreeMap<>();
        try (SamReader reader = SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(bam)) {
            String previous = "";
            for (SAMRecord read : reader) {
                // In Bismark's own order read 1 comes first, whatever the flags say.
                boolean second = read.getReadPairedFlag()
                        && (read.hasAttribute("XM") ? read.getReadName().equals(previous) : read.getSecondOfPairFlag());
                previous = read.getReadName();
                String text = letters.apply(read);
                text = reverse.test(read) ? new StringBuilder(text).reverse().toString() : text;
                for (int i = 0; i < text.length(); i++) {
                    if (text.charAt(i) == 'Z' || text.charAt(i) == 'z') {
                        String end = "READ_" + (second ? 2 : 1);
                        calls.merge(end + "_5PRIME " + i + text.charAt(i), 1L, Long::sum);
                        calls.merge(end + "_3PRIME " + (text.length() - 1 - i) + text.charAt(i), 1L, Long::sum);
                    }
                }
            }
        }
        return calls;
    }

    private static Map<String, Long> calls(MBias bias) {
        Map<String, Long> calls = new TreeMap<>();
        for (MBias.End end : MBias.End.values()) {
            for (int i = 0; i < bias.length(end); i++) {
                calls.put(end + " " + i + "Z", bias.methylated(end, i));
                calls.put(end + " " + i + "z", bias.calls(end, i) - bias.methylated(end, i));
            }
        }
        calls.values().removeIf(count -> count == 0);
        return calls;
    }

    /** The letters that Bismark would give a directional read that passes MethylDackel's filters. */
    private static String letters(SAMRecord read, String genome) {
        if ((read.getFlags() & 0xf0c) != 0 || read.getMappingQuality() < 10 || !read.getProperPairFlag()) {
            return "";
        }
        boolean bottom = read.getReadNegativeStrandFlag() != read.getSecondOfPairFlag();
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < read.getReadLength(); i++) {
            int position = read.getReferencePositionAtReadPosition(i + 1);
            int state = (bottom ? "GA" : "CT").indexOf(read.getReadBases()[i]);
            boolean called = position > 0
                    && genome.startsWith("CG", position - (bottom ? 2 : 1))
                    && state >= 0
                    && (read.getBaseQualities().length == 0 || read.getBaseQualities()[i] >= 5);
            letters.append(called ? "Zz".charAt(state) : '.');
        }
        return letters.toString();
    }

    private void assertAgrees(Path bam, Path fasta) throws IOException {
        Map<String, String> genome = new HashMap<>();
        for (String entry : Files.readString(fasta).substring(1).split(">", -1)) {
            genome.put(
                    entry.split("\\s", 2)[0],
                    entry.split("\n", 2)[1].replace("\n", "").toUpperCase(Locale.ROOT));
        }
        assertThat(calls(Ingested.of(ReadOptions.builder().reference(fasta.toString()), bam)
                        .info()
                        .mBias()))
                .hasSizeGreaterThan(400)
                .isEqualTo(independent(
                        bam,
                        SAMRecord::getReadNegativeStrandFlag,
                        read -> letters(read, genome.getOrDefault(read.getContig(), ""))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bismark_pe.bam", "bismark_se.bam"})
    void bismarksReadsAgreeWithAnIndependentCount(String name) throws IOException {
        Path bam = Shared.file("data/bam/" + name);
        assertThat(calls(Ingested.of(bam).info().mBias()))
                .isNotEmpty()
                .isEqualTo(independent(
                        bam,
                        read -> !read.getAttribute("XR").equals(read.getAttribute("XG")),
                        read -> read.getStringAttribute("XM")));
    }

    @Test
    void bwaMethsReadsAgreeWithAnIndependentCount() throws IOException {
        assertAgrees(Shared.file("data/bam/bwameth.bam"), Shared.file("data/bam/bwameth.fa"));
    }

    /** Read 1 is high in its first six bases, and read 2 is low in its first two and last three. */
    private static MadeLibrary biased(long seed, int firstBases) {
        return new MadeLibrary(seed)
                .add(
                        8000,
                        MadeLibrary::directional,
                        (second, position) -> second
                                ? (position < 2 || position >= MadeLibrary.READ - 3 ? 0.2 : 0.6)
                                : position < firstBases ? 0.9 : 0.6);
    }

    @Test
    void theWarningGivesTheOptionsThatRemoveTheBias() throws IOException {
        MadeLibrary library = biased(1, 6);
        Path sam = library.write(folder.resolve("r.sam"));
        Path fasta = library.reference(folder.resolve("g.fa"));
        assertAgrees(sam, fasta);
        ReadOptions.Builder options = ReadOptions.builder().reference(fasta.toString());
        StoreInfo info = Ingested.of(options, sam).info();
        assertThat(info.warnings())
                .singleElement()
                .asString()
                .contains("which --ignore 6 --ignore-r2 2 --ignore-3prime-r2 3 would");

        Path store = folder.resolve("r.evc");
        Run.ok("counts", sam, "--reference", fasta, "-o", store);
        assertThat(Ingested.of(options, store).info().mBias()).isEqualTo(info.mBias());
        assertThat(Ingested.of(options, store, sam).info().mBias().calls(MBias.End.READ_2_5PRIME, 7))
                .isEqualTo(2 * info.mBias().calls(MBias.End.READ_2_5PRIME, 7));

        assertThat(Ingested.of(options.ignore(3), sam).info().warnings().get(0)).contains("--ignore 6 ");
        assertThat(Ingested.of(options.ignore(6).ignoreR2(2).ignore3PrimeR2(3), sam)
                        .info()
                        .warnings())
                .isEmpty();
    }

    @Test
    void bothReportsAndTheSummaryShowItForAllSamples() throws IOException {
        Path fasta = biased(1, 4).reference(folder.resolve("g.fa"));
        biased(1, 4).write(folder.resolve("a.sam"));
        biased(2, 7).write(folder.resolve("b.sam"));
        Path sheet =
                Files.writeString(folder.resolve("s.csv"), "sample,group,file\n<a>,control,a.sam\nb,treatment,b.sam\n");
        String options = "--ignore 7 --ignore-r2 2 --ignore-3prime-r2 3";
        for (String command : List.of("call", "explore")) {
            assertThat(Run.ok(command, "--samples", sheet, "--reference", fasta, "-o", folder.resolve("x"))
                            .err())
                    .contains(options + " would leave out that of all");
            assertThat(Files.readString(folder.resolve(command.equals("call") ? "x.report.html" : "x.explore.html")))
                    .contains(
                            "<section id=m-bias>",
                            "<code>" + options + "</code>",
                            "Read 2, last bases",
                            "<title>&lt;a&gt;</title>")
                    .doesNotContain("<a>");
        }
        assertThat(Files.readString(folder.resolve("x.summary.json")))
                .contains("\"biased_bases\": 4", "\"biased_bases\": 7");
    }

    private static String advice(IntUnaryOperator calls, IntToDoubleFunction level, Random random) {
        MBias.Tally tally = new MBias.Tally();
        for (int position = 0; position < 50; position++) {
            double chance = level.applyAsDouble(position);
            for (int call = calls.applyAsInt(position); call > 0; call--) {
                tally.add(false, position, MBias.POSITIONS, random.nextDouble() < chance ? 1 : 0);
            }
        }
        return BiasedEnds.options(List.of(tally.toMBias()));
    }

    @Test
    void noiseAmpliconsAnOddCycleAndTheSiteOfRrbsAreNoBias() {
        Random random = new Random(5);
        for (int trial = 0; trial < 50; trial++) {
            assertThat(advice(position -> 200, position -> 0.7, random)).isEmpty();
            assertThat(advice(position -> 2000, position -> random.nextDouble(), random))
                    .isEmpty();
        }
        assertThat(advice(position -> 2000, position -> position == 12 ? 0.3 : 0.7, random))
                .isEmpty();
        assertThat(advice(position -> position == 0 ? 30_000 : 2000, position -> position == 0 ? 0.6 : 0.3, random))
                .isEmpty();
        assertThat(advice(position -> 2000, position -> position == 0 ? 0.6 : 0.3, random))
                .isEqualTo("--ignore 1");
    }

    @Test
    void optionsForReadTwoSayThatSingleReadsHaveNone() throws IOException {
        MadeLibrary library =
                new MadeLibrary(1).add(50, random -> new MadeLibrary.Plan(false, 0, ""), (second, position) -> 0.5);
        StoreInfo info = Ingested.of(
                        ReadOptions.builder()
                                .reference(library.reference(folder.resolve("g.fa"))
                                        .toString())
                                .ignoreR2(2),
                        library.write(folder.resolve("r.sam")))
                .info();
        assertThat(info.warnings())
                .singleElement()
                .asString()
                .endsWith("--ignore-r2 has no effect on reads that are not paired");
        assertThat(info.origin().reading().alignments().ignoreR2()).isZero();
    }
}
