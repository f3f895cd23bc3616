package org.evimeth.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.evimeth.io.InputException;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsFromClientsTest {
    @TempDir
    Path folder;

    private Path workbook() throws IOException {
        Path file = folder.resolve("sheet.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "Fill in the next page");
            Worksheet sheet = workbook.newWorksheet("Samples");
            sheet.value(0, 0, "Study 7");
            List<String> header = List.of("Sample", "Group", "File", "dose", "note", "day");
            for (int column = 0; column < header.size(); column++) {
                sheet.value(2, column, header.get(column));
            }
            for (int row = 3; row <= 4; row++) {
                sheet.value(row, 0, 1000 + row);
                sheet.value(row, 1, row == 3 ? "control" : "treatment");
                sheet.value(row, 2, "s\u00e9rie " + row + ".cov");
                sheet.value(row, 3, 0.1 * row);
                sheet.value(row, 5, LocalDate.of(2024, 3, row));
                sheet.style(row, 5).format("dd/mm/yyyy").set();
            }
            sheet.value(4, 4, "a \"quote\", a\ttab and\na break");
        }
        return file;
    }

    @Test
    void aWorkbookGivesTheCellsAsTheyAreShown() throws IOException {
        SampleSheet sheet = SampleSheet.read(workbook());
        assertThat(sheet.samples()).extracting(Sample::name).containsExactly("1003", "1004");
        assertThat(sheet.samples().get(0).columns()).isEqualTo(Map.of("dose", "0.3", "note", "", "day", "2024-03-03"));
        assertThat(sheet.samples().get(1).column("note")).contains("a \"quote\", a\ttab and a break");
        assertThatThrownBy(sheet::requireFiles).hasMessageContaining("sheet.xlsx:4: ");
    }

    @Test
    void aMutatedWorkbookGivesASheetOrAnInputError() throws IOException {
        byte[] whole = Files.readAllBytes(workbook());
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            byte[] changed = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
            Path file = Files.write(folder.resolve("changed.xlsx"), changed);
            try {
                assertThat(SampleSheet.read(file).samples()).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1 << 20, 6 << 20})
    void anEnormousLineIsRefused(int length) throws IOException {
        Path file = Files.writeString(folder.resolve("line.csv"), "A".repeat(length));
        assertThatThrownBy(() -> SampleSheet.read(file)).hasMessageContaining("line.csv:1: the line");
    }

    @Test
    void oneAlignmentFileMayBeListedForEachHaplotype() throws IOException {
        StringBuilder sam = new StringBuilder("@SQ SN:c LN:1000~");
        for (int read = 0; read < 30; read++) {
            int haplotype = 1 + read % 2;
            sam.append("r" + read + " 0 c 1 60 40M * 0 0 " + "CG".repeat(20) + " * XG:Z:CT XM:Z:"
                    + (haplotype == 1 ? "z." : "Z.").repeat(20) + " HP:i:" + haplotype + "~");
        }
        Path reads = Ingested.table(folder, sam.toString());
        String rows = "sample,group,file,read_tag\nh1,control," + reads + ",HP:1\nh2,treatment," + reads + ",";
        Path sheet = Files.writeString(folder.resolve("s.csv"), rows + "HP:2\n");
        Run.ok("call", "--samples", sheet, "--output", folder.resolve("o"));
        assertThat(Table.read(folder.resolve("o.sites.tsv.gz")).column("delta"))
                .hasSize(20)
                .allMatch(delta -> Double.parseDouble(delta) == 1);
        for (String tag : List.of("HP:1", "", "RG:a")) {
            Files.writeString(sheet, rows + tag + "\n");
            assertThatThrownBy(() -> SampleSheet.read(sheet)).hasMessageContaining("listed twice");
        }
        Files.writeString(sheet, rows + "2\n");
        assertThatThrownBy(() -> SampleSheet.read(sheet)).hasMessageContaining("s.csv:3: the read tag '2'");
    }
}
