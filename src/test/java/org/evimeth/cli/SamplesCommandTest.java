package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.study.Sample;
import org.evimeth.study.SheetColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesCommandTest {
    @TempDir
    Path folder;

    private Run list(String sheet, String... files) throws IOException {
        List<Object> words = new ArrayList<>(List.of("samples", "-o", folder.resolve(sheet)));
        for (String name : files) {
            Files.createDirectories(folder.resolve(name).resolveSibling(".").normalize());
            words.add(Files.writeString(folder.resolve(name), ""));
        }
        return Run.of(words.toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "liver_1_val_1_bismark_bt2_pe.deduplicated.bismark.cov.gz, liver",
        "liver_1_R1_val_1_bismark_hisat2_pe.bam, liver_1",
        "liver_R1_trimmed_bismark_bt2.CpG_report.txt.gz, liver_R1",
        "liver_S7_L001_R1_001_val_1_bismark_bt2_pe.bam, liver",
        "liver_S7.bam, liver_S7",
        "day1.5.markdup.sorted_CpG.bedGraph, day1.5",
        "a.CpG_report.merged_CpG_evidence.cov, a",
        "allc_root_2.tsv.gz, root_2",
        "HG002.haplotagged.combined.bed.gz, HG002",
        "control_1.evc, control_1",
        "sorted.bam, sorted"
    })
    void aNameLosesWhatToolsHaveAdded(String file, String sample) throws IOException {
        assertThat(list("s.csv", file).status()).isZero();
        assertThat(folder.resolve("s.csv")).hasContent("sample,group,file\n" + sample + ",," + file);
    }

    @Test
    void workWithoutGroupsTakesTheSheetAsItIs() throws IOException {
        Path sheet = folder.resolve("s.csv");
        list("s.csv", "a.cov", "b.cov");
        for (String name : List.of("a.cov", "b.cov")) {
            Files.writeString(folder.resolve(name), "c\t101\t101\t75\t3\t1\n");
        }
        Object[] matrix = {"matrix", "--samples", sheet, "-o", folder.resolve("m")};
        assertThat(Run.of(matrix).status()).isZero();
        assertThat(Run.of("call", "--samples", sheet, "-o", folder.resolve("c")).err())
                .contains("s.csv:2: the group cell is empty");
        Files.writeString(sheet, Files.readString(sheet).replace("b,,", "b,x,"));
        assertThat(Run.of(matrix).err()).contains("s.csv:2: the group cell is empty");
    }

    @Test
    void aMergedFileIsNoLane() throws IOException {
        assertThat(list("s.csv", "a_L001.bam", "a_L002.bam", "a.bam").err()).contains("count twice");
        assertThat(folder.resolve("s.csv")).doesNotExist();
    }

    @Test
    void theSheetIsNotNamedAsAnotherKindOfFile() throws IOException {
        assertThat(list("s.xlsx", "a.bam").err()).contains("ends in .csv");
        assertThat(folder.resolve("s.xlsx")).doesNotExist();
    }

    @Test
    void onlyLanesShareAName() throws IOException {
        Run run = list(
                "s.csv",
                "a_L001.bam",
                "a_L001.bam.bai",
                "a_L002.bam",
                "b_S1_L001_R1_001.bam",
                "b_S2_L001_R1_001.bam",
                "x/out/calls.bed",
                "y/out/calls.bed");
        assertThat(run.err()).contains("Left out 1 indexes", "will be summed", "their folders name them");
        assertThat(Files.readAllLines(folder.resolve("s.csv")))
                .map(line -> line.split(",", -1)[0])
                .containsExactly("sample", "a", "a", "b_S1", "b_S2", "x_calls", "y_calls");
    }

    @Test
    void theSheetReadsBackOnceItHasGroups() throws IOException {
        List<String> files = List.of("#1, \"old\".cov", "new/b;c.cov");
        assertThat(list("new/s.csv", files.get(0), files.get(1)).status()).isZero();
        Path sheet = folder.resolve("new/s.csv");
        assertThat(Run.refused("call", "--samples", sheet, "-o", folder.resolve("x")))
                .contains("s.csv:2: the group cell is empty");
        Files.writeString(sheet, Files.readString(sheet).replace(",,", ",g,"));
        List<Sample> samples = SheetColumns.USUAL.read(sheet).samples();
        assertThat(samples).map(Sample::name).containsExactly("#1, \"old\"", "b;c");
        for (int i = 0; i < files.size(); i++) {
            assertThat(Files.isSameFile(samples.get(i).files().get(0), folder.resolve(files.get(i))))
                    .isTrue();
        }
    }

    @Test
    void nothingIsOverwrittenOrCountedTwice() throws IOException {
        assertThat(list("s.csv", "a.bam", "a.cov.gz").err()).contains("would both be the sample 'a'");
        assertThat(list("s.csv", "a.bam", "a.bam").err()).contains("would count twice");
        assertThat(Run.refused("samples", folder.resolve("absent"), "-o", "-")).contains("absent: no such file");
        assertThat(folder.resolve("s.csv")).doesNotExist();
        Files.writeString(folder.resolve("s.csv"), "typed");
        assertThat(list("s.csv", "a.bam").err()).contains("exists already");
        assertThat(folder.resolve("s.csv")).hasContent("typed");
    }
}
