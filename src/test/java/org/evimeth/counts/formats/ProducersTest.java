package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.genome.Reference;
import org.evimeth.io.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs' real output. The totals were summed from the files' own columns with awk. */
class ProducersTest {
    private static Path file(String name) {
        return Shared.file("data/producers/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "allcools/Cell01.allc.tsv.gz,allc,MC,555,802",
        "biscuiteer/MCF7_head.bed,biscuit,MC,10684,14327",
        "bsbolt/1.head.cgmap,cgmap,MC,242,1270",
        "bsmapz/original_single.sam.mr,bsmap,MC,452,9094",
        "bsseq/Hypo1.first50Bed.txt,modkit,MC,136,869",
        "bsseq/chr21.chr22.HG002.top1000.bed.gz,modkit,SUM,33795,73375",
        "bsseq/ctr1.chr10.chr11.bed.gz,modbam2bed,MC,85711,134677",
        "cgmaptools/RR.ATCGmap.gz,atcgmap,MC,2907,3666",
        "dnmtools/araTha1_simulated.counts.gz,dnmtools,MC,3507,14946",
        "dnmtools/methylome_a.counts.sym,dnmtools,MC,374898,502360",
        "epialleleR/dragen-pe.CX_report.txt.gz,bismark-report,MC,364,389",
        "f5c/freq-s.exp,nanopolish,MC,530,41648",
        "f5c/freq.exp,nanopolish,MC,530,41648",
    })
    void aTableIsClaimedByItsOwnReaderAloneAndHasItsTotals(
            String name, String format, Modification modification, long methylated, long reads) {
        Claims.assertOnly(file(name), List.of(format));
        Ingested counts = Ingested.of(ReadOptions.builder().modification(modification), file(name));
        assertThat(counts.format()).isEqualTo(format);
        assertThat(counts.info().methylatedReads()).isEqualTo(methylated);
        assertThat(counts.info().reads()).isEqualTo(reads);
        assertThat(counts.info().warnings()).noneMatch(warning -> warning.contains("omit"));
    }

    @Test
    void groupedFrequenciesGiveWhatTheProducerSplitsThemInto() {
        assertThat(Ingested.of(file("f5c/freq.exp")).sites())
                .isEqualTo(Ingested.of(file("f5c/freq-s.exp")).sites())
                .startsWith("tig00000001:287 0/1", "tig00000001:303 0/1", "tig00000001:313 0/1");
    }

    /** The pileup was made with {@code --rm-CCGG}, so it lacks the sites within three bases of one. */
    @Test
    void bsSeekerAgreesByItsTagsItsBasesAndItsOwnPileup() {
        ReadOptions.Builder options = ReadOptions.builder().mergeStrands(false);
        Ingested tags = Ingested.of(options, file("cgmaptools/RR.bam"));
        assertThat(tags.format()).isEqualTo("bsseeker2-bam");
        List<String> kept =
                tags.sites().stream().filter(site -> !isNearCcgg(site)).toList();
        assertThat(kept.stream().map(site -> site.replaceFirst("[+-]$", "")))
                .containsExactlyElementsOf(
                        Ingested.of(options, file("cgmaptools/RR.expected.cov")).sites());
        assertThat(Ingested.of(options, file("cgmaptools/RR.ATCGmap.gz")).sites())
                .isEqualTo(kept);
        options.reference(file("cgmaptools/genome.fa").toString()).format("bisulfite-bam");
        assertThat(Ingested.of(options, file("cgmaptools/RR.bam")).sites()).isEqualTo(tags.sites());
    }

    private static boolean isNearCcgg(String site) {
        String[] place = site.split("[: ]", -1);
        try (Scratch scratch = new Scratch(Path.of("target"));
                Reference genome = Reference.open(file("cgmaptools/genome.fa"), scratch)) {
            byte[] bases = new byte[7];
            genome.read(genome.indexOf(place[0]), Integer.parseInt(place[1]) - 4, bases.length, bases);
            return new String(bases, StandardCharsets.US_ASCII).contains("CCGG");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dragen-se-unsort-xg-xm.bam,CG",
        "dragen-se-unsort-xg.bam,CG",
        "dragen-se-unsort-xg-xm.bam,GCH",
        "dragen-se-unsort-xg.bam,GCH",
        "dragen-se-unsort-xg.bam,HCG"
    })
    void dragenAlignmentsGiveItsReport(String name, Context context) {
        ReadOptions.Builder options = ReadOptions.builder()
                .context(context)
                .minBaseQuality(0)
                .minMapq(0)
                .reference(file("epialleleR/reference.fasta.gz").toString());
        assertThat(Ingested.of(options, file("epialleleR/" + name)).sites())
                .isEqualTo(Ingested.of(options, file("epialleleR/dragen-se.CX_report.txt.gz"))
                        .sites());
    }

    /**
     * The records are unmapped, so each is laid on a contig. The text has each base as sequenced, and its other strand.
     */
    @ParameterizedTest
    @ValueSource(strings = {"chebi", "double", "explicit", "multi", "orient"})
    void theSpecificationsTagsGiveItsMethylatedBases(String name, @TempDir Path folder) throws IOException {
        List<String> records = Files.readAllLines(file("hts-specs/MM-" + name + ".sam")).stream()
                .filter(line -> !line.startsWith("@"))
                .toList();
        String[] answers =
                Files.readString(file("hts-specs/MM-" + name + ".txt")).split("\n\n", -1);
        for (int i = 0; i < records.size(); i++) {
            String[] cells = records.get(i).split("\t", -1);
            boolean reverse = cells[1].equals("16");
            List<String> bases = answers[i].lines().toList();
            Set<Integer> expected = new TreeSet<>();
            for (int base = 0; base < bases.size(); base++) {
                if (bases.get(base).matches(".*m[5-9]\\d.*")) {
                    expected.add(reverse ? bases.size() - base : base + 1);
                }
            }
            String mapped = "r " + cells[1] + " c 1 60 " + cells[9].length() + "M "
                    + String.join(" ", List.of(cells).subList(6, cells.length));
            Ingested counts = Ingested.of(
                    ReadOptions.builder().motif("C:0").minProbability(0.5),
                    Ingested.table(folder, "@SQ SN:c LN:99~" + mapped));
            assertThat(counts.sites().stream()
                            .filter(site -> site.contains(" 1/"))
                            .map(site -> Integer.valueOf(site.split("[: ]", -1)[1])))
                    .isNotEmpty()
                    .containsExactlyElementsOf(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bismark.CX_report.txt.gz,bismark-report",
        "bismark.cov,bismark-cov",
        "bismark.merged_CpG_evidence.cov,bismark-merged-cov",
        "methyldackel.bedGraph,methyldackel",
        "methyldackel_merged.bedGraph,methyldackel",
        "methyldackel.methylKit,methylkit"
    })
    void bismarksAndMethylDackelsTablesAreClaimedByTheirOwnReaderAlone(String name, String format) {
        Claims.assertOnly(Shared.file("data/formats/" + name), List.of(format));
    }

    @Test
    void aRealTableWithoutItsUnmethylatedSitesIsNoticed(@TempDir Path folder) throws IOException {
        List<String> rows = Files.readAllLines(file("bsmapz/original_single.sam.mr")).stream()
                .filter(row -> !row.split("\t", -1)[6].equals("0"))
                .toList();
        assertThat(Ingested.of(Files.write(folder.resolve("mr"), rows)).info().warnings())
                .anyMatch(warning -> warning.contains("omit unmethylated sites"));
    }
}
