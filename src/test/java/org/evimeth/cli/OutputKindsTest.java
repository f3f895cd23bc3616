package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.evimeth.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --outputs}, and how a run ends. */
class OutputKindsTest {
    private static final String STUDY = " --samples test-resources/example/samples.csv";
    private static final String GENES = " --annotate test-resources/example/genes.gtf";

    @TempDir
    static Path folder;

    private static Run everything;

    @BeforeAll
    static void writeEverything() throws IOException {
        Files.writeString(folder.resolve("sizes"), "chr1\t9000000\nchr2\t9000000\n");
        Files.writeString(folder.resolve("sets.gmt"), "set\t\tSIM1G1\n");
        everything = call("all", "--outputs default,dmc-gz,dmr-gz" + GENES);
    }

    private static Object[] words(String line) {
        return Arrays.stream(line.strip().split(" +"))
                .map(word -> word.replace("@", folder + "/"))
                .toArray();
    }

    private static Run call(String name, String options) {
        return Run.ok(words("call" + STUDY + " -o @" + name + "/x " + options));
    }

    private static List<String> suffixes(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString().substring(1)).toList();
        }
    }

    private static String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "sites, .sites.tsv.gz .sites.tsv.gz.tbi",
        "regions, .regions.tsv.gz .regions.tsv.gz.tbi",
        "dmc, .dmc.bed",
        "dmr, .dmr.bed .domains.bed",
        "dmc-gz, .dmc.bed.gz .dmc.bed.gz.tbi",
        "dmr-gz, .dmr.bed.gz .dmr.bed.gz.tbi .domains.bed.gz .domains.bed.gz.tbi",
        "levels, .dmr.samples.tsv",
        "genes, .genes.tsv",
        "bigwig, .delta.bw .evidence.bw .control.bw .treatment.bw .igv.xml",
        "bigbed, .dmc.bb .dmr.bb .domains.bb .igv.xml",
        "track-bed, .dmc.track.bed .dmr.track.bed .domains.track.bed .igv.xml",
        "workbook, .xlsx",
        "report, .report.html",
        "multiqc, _mqc.json"
    })
    void eachKindAloneGivesItsFilesAsInAFullRun(String kind, String files) throws IOException {
        call(kind, "--outputs " + kind + GENES);
        assertThat(suffixes(kind)).containsExactlyInAnyOrder((files + " .summary.json").split(" "));
        for (String suffix : files.split(" ")) {
            // These name the other files.
            if (!List.of(".igv.xml", ".xlsx", ".report.html").contains(suffix)) {
                assertThat(folder.resolve(kind + "/x" + suffix))
                        .hasSameBinaryContentAs(folder.resolve("all/x" + suffix));
            }
        }
    }

    @Test
    void theCompressedCallsAreThePlainOnes() throws IOException {
        for (String calls : List.of("all/x.dmc.bed", "all/x.dmr.bed", "all/x.domains.bed")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(calls + ".gz")))) {
                assertThat(in).hasBinaryContent(Files.readAllBytes(folder.resolve(calls)));
            }
        }
    }

    @Test
    void aRerunRemovesWhatItLeavesOut() throws IOException {
        call("again", "--outputs default,dmc-gz");
        List<String> first = suffixes("again");
        assertThat(call("again", "--outputs NO-DMC,no-bigwig").err())
                .contains("removed " + folder.resolve("again/x.dmc.bed"));
        assertThat(suffixes("again"))
                .containsExactlyInAnyOrderElementsOf(first.stream()
                        .filter(suffix -> !suffix.startsWith(".dmc.bed") && !suffix.endsWith(".bw"))
                        .toList());
        assertThat(text("again/x.summary.json")).doesNotContain(".dmc.bed", ".bw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bigwig", "bigbed", "bigwig,track-bed", "tracks"})
    void theSessionAndTheHubNameOnlyFilesThatExist(String kinds) throws IOException {
        String name = "hub-" + kinds;
        call(name, "--hub hg38 --outputs " + kinds);
        for (String file : List.of("/x.igv.xml", "/x.hub.txt")) {
            List<String> named = Pattern.compile("(?:path=\"|id=\"|bigDataUrl )x([\\w.]+)")
                    .matcher(text(name + file))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(named).isNotEmpty().isSubsetOf(suffixes(name));
        }
    }

    @Test
    void theReportNamesNoFileThatWasLeftOut() throws IOException {
        call("page", "--outputs report --gene-sets @sets.gmt" + GENES);
        assertThat(text("all/x.report.html")).contains("file ending in");
        assertThat(text("page/x.report.html")).doesNotContain("file ending in");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--outputs track-bed --hub hg38 | --hub writes no hub",
                "--outputs dmr --chrom-sizes @sizes | --chrom-sizes has no effect",
                "--outputs sites" + GENES + " | --annotate has no effect",
                "--outputs dmr --gene-sets @sets.gmt" + GENES + " | --gene-sets has no effect",
                "--outputs genes | genes writes nothing",
                "--outputs markers | markers writes nothing"
            })
    void whatCanDoNothingWarns(String options, String warning) {
        assertThat(call("idle", options).err()).contains(warning);
        assertThat(everything.err()).doesNotContain(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--outputs dmrs | choose among sites",
                "--outputs dmr, | unknown --outputs",
                "--outputs no-summary | cannot leave out the summary",
                "--outputs bigwig --no-tracks | --no-tracks leaves out",
                "--hub hg38 --no-tracks | --hub needs the tracks",
                "--hub a/b | UCSC assembly"
            })
    void aListThatCannotBeWrittenIsAUsageError(String options, String message) {
        Run run = Run.of(words("call" + STUDY + " -o @refused/x " + options));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void everyComparisonFollowsTheChoice() throws IOException {
        Run.ok(words("simulate --output @three --replicates 2,2,2 --contigs 1 --sites 2000"));
        Run.ok(words("call --samples @three/samples.csv --contrasts pairs --outputs levels -o @pairs/x"));
        assertThat(suffixes("pairs"))
                .hasSize(8)
                .allMatch(suffix -> suffix.endsWith(".dmr.samples.tsv") || suffix.endsWith(".summary.json"));
    }

    @Test
    void plotDrawsCompressedCallsAndSaysIfSitesAreMissing() throws IOException {
        call("packed", "--outputs dmr-gz,dmc-gz");
        call("few", "--outputs dmr-gz");
        String plot = "plot" + STUDY + GENES + " --gene SIM2G1";
        Run.ok(words(plot + " --calls @all/x -o @plain.svg"));
        Files.writeString(folder.resolve("packed/x.dmr.bed"), "a file of the user's");
        Run.ok(words(plot + " --calls @packed/x.dmr.bed.gz -o @packed.svg"));
        assertThat(text("packed.svg")).isEqualTo(text("plain.svg"));
        assertThat(Run.ok(words(plot + " --calls @few/x -o @few.svg")).err()).contains("called sites are not drawn");
    }

    @Test
    void aRunEndsWithTheFilesToOpen() {
        assertThat(everything.err().lines().map(String::strip).toList())
                .endsWith(folder + "/all/x.report.html", folder + "/all/x.xlsx", folder + "/all/x.igv.xml");
        assertThat(call("one", "--outputs dmr-gz").err().strip()).endsWith("x.dmr.bed.gz");
        assertThat(call("none", "--outputs summary").err().strip())
                .contains("Wrote 1 file.")
                .endsWith("x.summary.json");
    }
}
