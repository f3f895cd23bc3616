package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.evimeth.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Annotations, gene sets and workbooks as their producers write them. */
class SideInputsTest {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    @Test
    void rowsWithoutAGeneAndSetsWithoutGenesSpoilNothingElse() throws IOException {
        Path example = Path.of("test-resources/example");
        String genes = Files.readString(example.resolve("genes.gtf")).replace("\"SIM1G2\"", "\"G\u00e9ne\"");
        String nameless =
                "chr1\tRefSeq\texon\t3430\t3495\t.\t+\t.\t" + "gene_id \"\"; transcript_id \"unknown_transcript_1\";\n";
        Path gtf = Files.writeString(folder.resolve("g.gtf"), nameless + genes + nameless, LEGACY);
        Path gmt = Files.writeString(
                folder.resolve("s.gmt"),
                "\"Quoted\"\t\"d\"\t\"SIM1G1\"\t\"SIM2G1\"\nEmpty\td"
                        + "\nLegacy\t\"d\tG\u00e9ne\nPadded\td\tSIM1G1\u00a0\n",
                LEGACY);
        assertThat(Run.ok(
                                "call",
                                "--samples",
                                example.resolve("samples.csv"),
                                "--annotate",
                                gtf,
                                "--gene-sets",
                                gmt,
                                "-o",
                                folder.resolve("x"))
                        .err())
                .contains("g.gtf:1: skipped 2 rows", "s.gmt:3: the text is not UTF-8");
        List<List<String>> rows = Files.readAllLines(folder.resolve("x.gene_sets.tsv")).stream()
                .filter(line -> !line.startsWith("##"))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        int tested = rows.get(0).indexOf("n_tested");
        assertThat(rows.stream().skip(1).map(row -> row.get(0) + " " + row.get(tested)))
                .containsExactlyInAnyOrder("Quoted 2", "Empty 0", "Legacy 1", "Padded 1");
    }

    @Test
    void aWorkbooksEscapesLeaveItsNames() throws IOException {
        Path book = folder.resolve("s.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("samples");
            List<String> cells = List.of("sample", "liver_x000D_", "a_x005F_x0041_");
            for (int row = 0; row < cells.size(); row++) {
                sheet.value(row, 0, cells.get(row));
            }
        }
        assertThat(Run.ok("sheet", "--samples", book).out()).contains("\"liver\"", "\"a_x0041_\"");
    }

    @Test
    void aBetaFileIsCalledWhatItIs() throws IOException {
        for (byte[] pairs :
                List.of(new byte[] {3, 4, 12, 30, 1, 10}, new byte[200], new byte[] {0, 9, 0, 7, 0, 4, 0, 2})) {
            Path beta = Files.write(folder.resolve("s.beta"), pairs);
            assertThat(Run.refused("counts", beta, "-o", "-")).contains("binary file of wgbstools", "beta2bed");
        }
    }
}
