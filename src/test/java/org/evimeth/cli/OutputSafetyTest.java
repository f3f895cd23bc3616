package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command may replace or delete. */
class OutputSafetyTest {
    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(Arrays.stream(line.strip().split(" +"))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    private void ok(String line) {
        Run run = run(line);
        assertThat(run.status()).as(run.err()).isZero();
    }

    private List<String> bigWigs() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".bw"))
                    .toList();
        }
    }

    @BeforeEach
    void makeAStudy() throws IOException {
        for (String sample : List.of("a", "b")) {
            StringBuilder rows = new StringBuilder();
            for (int position = 10; position < 400; position += 10) {
                int methylated = (position / 10 + sample.charAt(0)) % 11;
                rows.append("chr1\t%d\t%d\t%d\t%d\t%d\n"
                        .formatted(position, position, 10 * methylated, methylated, 10 - methylated));
            }
            Files.writeString(folder.resolve(sample + ".cov"), rows);
            ok("counts @" + sample + ".cov -o @" + sample + ".evc");
        }
        Files.writeString(folder.resolve("s.csv"), "sample,group,file\na,wt,a.evc\nb,ko,b.evc\n");
        Files.writeString(folder.resolve("x.dmr.bed"), "chr1\t0\t200\n");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("a.evc"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.cov     | counts @a.cov -o @./a.cov
            a.evc     | counts @link -o @a.evc
            a.cov     | intervals @a.cov -o @a.cov
            x.dmr.bed | intervals @a.cov --regions @x.dmr.bed -o @x.dmr.bed
            a.evc     | fit --samples @s.csv --control wt -o @a.evc
            s.csv     | fit --samples @s.csv --control wt -o @s.csv
            x.dmr.bed | fit --samples @s.csv --control wt --exclude @x.dmr.bed -o @x.dmr.bed
            m.evm     | scan --counts @a.evc @b.evc --model @m.evm -o @m.evm
            a.evc     | scan --counts @a.evc @b.evc --model @m.evm -o @link
            x.dmr.bed | gather @1.evs --counts @a.evc @b.evc --model @m.evm --annotate @x.dmr.bed -o @x
            x.dmr.bed | call --samples @s.csv --control wt --regions @x.dmr.bed -o @x
            x.dmr.bed | CallDifferentialMethylation --samples @s.csv --control wt -L @x.dmr.bed -O @x
            """)
    void noCommandOverwritesAnInput(String input, String line) throws IOException {
        ok("fit --samples @s.csv --control wt -o @m.evm");
        ok("scan --counts @a.evc @b.evc --model @m.evm -o @1.evs");
        byte[] before = Files.readAllBytes(folder.resolve(input));
        Run run = run(line);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.err()).contains("would overwrite the input");
        assertThat(folder.resolve(input)).hasBinaryContent(before);
        assertThat(folder.resolve("x.sites.tsv.gz")).doesNotExist();
    }

    @Test
    void aRerunRemovesTheTracksOfOtherGroupsAndNothingElse() throws IOException {
        ok("call --samples @s.csv --control wt -o @x");
        assertThat(bigWigs()).contains("x.wt.bw", "x.ko.bw");
        Files.writeString(folder.resolve("x.mine.bw"), "the user's own");
        Files.writeString(folder.resolve("x.wt.delta.bw"), "of the prefix x.wt");
        ok("call --control-file @a.evc --treatment-file @b.evc -o @x");
        assertThat(bigWigs())
                .containsExactlyInAnyOrder(
                        "x.delta.bw", "x.evidence.bw", "x.control.bw", "x.treatment.bw", "x.mine.bw", "x.wt.delta.bw");
    }

    @Test
    void aSummaryThatListsNoFilesRemovesNone() throws IOException {
        Files.writeString(folder.resolve("x.summary.json"), "{\"control\": \"wild type\", \"treatment\": \"ko\"}");
        for (String name : List.of("x.delta.bw", "x.wild_type.bw", "x.ko.bw", "x.mine.bw")) {
            Files.writeString(folder.resolve(name), "");
        }
        ok("call --control-file @a.evc --treatment-file @b.evc --no-tracks -o @x");
        assertThat(bigWigs()).hasSize(4);
    }

    @Test
    void filesThatNoSummaryListsStay() throws IOException {
        for (String name : List.of("x.genes.tsv", "x.hub.txt", "x.wt.bw")) {
            Files.writeString(folder.resolve(name), "mine");
        }
        ok("call --samples @s.csv --control wt --no-tracks -o @x");
        assertThat(Stream.of("x.genes.tsv", "x.hub.txt", "x.wt.bw").map(folder::resolve))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
    }

    @Test
    void aRerunLogsEachRemovalAndKeepsWhatHasChanged() throws IOException {
        ok("call --samples @s.csv --control wt -o @x");
        Path session = folder.resolve("x.igv.xml");
        FileTime written = Files.getLastModifiedTime(session);
        Files.writeString(session, Files.readString(session).replace("wt", "WT"));
        Files.setLastModifiedTime(session, written);
        Files.setLastModifiedTime(folder.resolve("x.ko.bw"), FileTime.fromMillis(written.toMillis() + 60_000));

        String log = run("call --samples @s.csv --control wt --no-tracks -o @x").err();
        assertThat(bigWigs()).containsExactly("x.ko.bw");
        assertThat(session).exists();
        assertThat(log)
                .contains(
                        "removed " + folder.resolve("x.wt.bw"),
                        "removed " + folder.resolve("x.dmr.bb"),
                        "Kept " + session)
                .doesNotContain("removed " + folder.resolve("x.dmr.bed"));
    }

    @Test
    void aLaterAnalysisUnderAComparisonsPrefixStaysWhole() throws IOException {
        ok("simulate -o @s --replicates 2,2,2 --contigs 1 --sites 500");
        ok("call --samples @s/samples.csv --contrasts control -o @x");
        ok("call --samples @s/samples.csv --fdr 0.01 -o @x.treatment_vs_control");
        List<String> later = Stream.of(folder.toFile().list())
                .filter(name -> name.startsWith("x.treatment_vs"))
                .toList();
        ok("call --samples @s/samples.csv --omnibus -o @x");
        assertThat(folder.toFile().list()).containsAll(later).noneMatch(name -> name.contains("group3_vs"));
    }

    @ParameterizedTest
    @CsvSource({
        "call --control wt --regions, x.dmr.bed",
        "call --control wt --exclude, x.dmr.track.bed",
        "matrix --regions, x.level.tsv.gz",
        "explore --exclude, x.explore.regions.tsv"
    })
    void aClashIsFoundBeforeAnySampleIsRead(String command, String input) throws IOException {
        Files.writeString(folder.resolve(input), "chr1\t0\t200\n");
        Run run = run(command + " @" + input + " --samples @s.csv -o @x");
        assertThat(run.err()).contains("would overwrite the input").doesNotContain("Reading");
    }

    @Test
    void aDamagedSummaryDoesNotStopARerun() throws IOException {
        Files.writeString(folder.resolve("x.summary.json"), "{\"files\": [\".wt");
        ok("call --samples @s.csv --control wt -o @x");
        assertThat(folder.resolve("x.summary.json")).content().contains("\".wt.bw\"");
    }

    @Test
    void aFolderIsNoPrefix() throws IOException {
        Files.createDirectory(folder.resolve("results"));
        Run run = run("call --samples @s.csv --control wt -o @results");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not a folder; try " + folder + "/results/study");
    }
}
