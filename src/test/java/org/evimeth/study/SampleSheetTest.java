package org.evimeth.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleSheetTest {
    @TempDir
    Path folder;

    private SampleSheet read(String text, String charset) throws IOException {
        return SampleSheet.read(Files.write(folder.resolve("sheet.csv"), text.getBytes(charset)));
    }

    private SampleSheet read(String text) throws IOException {
        return read(text, "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample,group,file,Batch\nZo\u00eb,control,a b.cov,1\nb,treatment,b.cov,2\n",
                "\ufeffSample;GROUP;File;Batch;;\r\nZo\u00eb;control;a b.cov;1;;\r\n;;;;;\r\nb;treatment;b.cov;2;;",
                "My study,,,\n\n# a sample, group, file sheet\nsample,group,file,Batch\n"
                        + " Zo\u00eb , control\u00a0,a b.cov,1\n\nb,treatment,b.cov,2\n",
                "sep=;\nBatch;file;group;sample\n1;a b.cov;control;Zo\u00eb\n2;b.cov;treatment;b\n",
                "#sample\tgroup\tfile\tBatch\nZo\u00eb\tcontrol\ta b.cov\t1\nb\ttreatment\tb.cov\t2\n",
                "sample  group file Batch\nZo\u00eb control \"a b.cov\" 1\nb   treatment b.cov 2\n",
                "\"\",\"sample\",\"group\",\"file\",\"Batch\"\n\"1\",\"Zo\u00eb\",\"control\",\"a b.cov\",1\n"
                        + "\"2\",\"b\",\"treatment\",\"b.cov\",2\n"
            })
    void sheetsAsPeopleSaveThemGiveTheSameSamples(String text) throws IOException {
        List<Path> first = List.of(folder.resolve("a b.cov"));
        List<Path> second = List.of(folder.resolve("b.cov"));
        for (String charset : List.of("UTF-8", "UTF-16")) {
            assertThat(read(text, charset).samples())
                    .containsExactly(
                            new Sample("Zo\u00eb", "control", first, Optional.empty(), Map.of("Batch", "1")),
                            new Sample("b", "treatment", second, Optional.empty(), Map.of("Batch", "2")));
        }
    }

    @Test
    void aLegacyCodePageIsReadWithAWarning() throws IOException {
        SampleSheet sheet = read("sample,group,file\nZo\u00eb,control,a.cov\n", "windows-1252");
        assertThat(sheet.samples().get(0).name()).isEqualTo("Zo\u00eb");
        assertThat(sheet.warnings()).singleElement().asString().contains(":2:", "Windows-1252");
    }

    @Test
    void repeatedNamesAreLanesAndAColumnTheyDifferInIsNoCovariate() throws IOException {
        SampleSheet sheet = read("sample,group,file,format,Sex,lane\na,x,1.txt,dss,f,1\nb,y,\"2,\"\"b\"\"\",,m,1\n"
                + "a,x,3.txt,dss,f,2\n");
        Sample lanes = sheet.samples().get(0);
        assertThat(lanes.files()).containsExactly(folder.resolve("1.txt"), folder.resolve("3.txt"));
        assertThat(lanes.format()).contains("dss");
        assertThat(lanes.column("SEX")).contains("f");
        assertThat(lanes.column("lane")).contains("");
        assertThat(sheet.samples().get(1).files()).containsExactly(folder.resolve("2,\"b\""));
        assertThat(sheet.columnNames()).containsExactly("Sex", "lane");
        assertThat(sheet.warnings()).singleElement().asString().contains(":4:", "'lane'");
        assertThat(sheet.error(sheet.samples().get(1), "odd")).hasMessageEndingWith("sheet.csv:3: odd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~|is empty",
                "sample,group,file~|there are no samples",
                "sample,condition,file~a,x,1|:1: the header needs the columns sample, group and file, but lacks group",
                "sample,group,file,Group~|:1: two columns are named 'group'",
                "sample,group,file~a,,1|:2: the group cell is empty",
                "sample,group,file~a,x,1,2|:2: the row has 4 cells",
                "sample,group,file~a,x,\"1~b,y,2|:2: a quote is opened and never closed",
                "sample,group,file~a,x,1~a,y,2|:3: sample 'a' has group 'y' here but 'x' on line 2",
                "sample,group,file~a,x,1~b,y,./1|is listed twice"
            })
    void refusesABadSheet(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void filesAreCheckedOnlyWhenAsked() throws IOException {
        SampleSheet sheet = read("sample,group,file\na,x,1.cov\nb,y,2.cov\n");
        Path first = Files.createFile(folder.resolve("1.cov"));
        assertThatThrownBy(sheet::requireFiles)
                .hasMessageContaining(":3: ")
                .hasMessageEndingWith("2.cov: no such file");
        Files.createSymbolicLink(folder.resolve("2.cov"), first);
        assertThatThrownBy(sheet::requireFiles).hasMessageContaining("is listed twice");
    }

    @Test
    void filesAloneGiveDistinctNames() {
        SampleSheet sheet = SampleSheet.ofFiles(
                List.of(Path.of("x/s.bismark.cov.gz"), Path.of("r.1.bam")), List.of(Path.of("y/s.cov")));
        assertThat(sheet.samples())
                .extracting(sample -> sample.name() + " " + sample.group())
                .containsExactly("s control", "r.1 control", "s_2 treatment");
    }
}
