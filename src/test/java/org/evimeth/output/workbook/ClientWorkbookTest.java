package org.evimeth.output.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.evimeth.output.tables.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientWorkbookTest {
    @TempDir
    Path folder;

    private List<Row> written(List<String> names, int limit, String sheet) throws IOException {
        List<Column<String>> columns = List.of(
                Column.text("name", "Text", name -> name),
                Column.real("size", "A number", name -> name.isEmpty() ? Double.NaN : name.length()));
        Path file = folder.resolve("book.xlsx");
        ClientWorkbook.write(
                file,
                summary -> summary.heading("Title"),
                List.of(new ClientWorkbook.Listing<>("Genes", columns, names, ".genes.tsv", "None.")),
                limit);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.findSheet(sheet).orElseThrow().read();
        }
    }

    @Test
    void namesStayText() throws IOException {
        List<String> names = List.of("SEPT1", "=1+1", "1e5", "007", "<a>&\"é", "@SUM(A1)");
        List<Row> rows = written(names, 100, "Genes").subList(1, 7);
        assertThat(rows).map(row -> row.getCell(0).getText()).isEqualTo(names);
        assertThat(rows).map(row -> row.getCell(0)).map(Cell::getType).containsOnly(CellType.STRING);
        assertThat(rows)
                .map(row -> row.getCell(1).asNumber().intValue())
                .isEqualTo(names.stream().map(String::length).toList());
    }

    @Test
    void aSheetThatWouldPassTheLimitSaysWhatIsLeftOut() throws IOException {
        List<String> names = IntStream.range(0, 2500).mapToObj(i -> "g" + i).toList();
        assertThat(written(names, 2501, "Genes"))
                .hasSize(2501)
                .last()
                .matches(row -> row.getCellText(0).equals("g2499"));
        List<Row> cut = written(names, 2500, "Genes");
        assertThat(cut).hasSize(2500);
        assertThat(cut.get(2499).getCellText(0)).contains("last 2 of 2500 rows", ".genes.tsv");
        assertThat(written(names, 2500, "Summary"))
                .anyMatch(row -> row.getCellText(1).contains("last 2 of 2500 rows"));
    }

    @Test
    void itHoldsNoDate() throws IOException {
        written(List.of(), 100, "Genes");
        try (ZipFile zip = new ZipFile(folder.resolve("book.xlsx").toFile())) {
            assertThat(zip.stream()).allMatch(entry -> entry.getTimeLocal().getYear() == 1980);
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("docProps/core.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .doesNotContain("created");
        }
    }
}
