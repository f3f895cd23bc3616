package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them, and those that must be refused. */
public class TableTest {
    @TempDir
    Path folder;

    private Path table(String text) {
        return Ingested.table(folder, text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffchr1\t100000\t100000\t37.5\t3\t5\r\nchr1\t100200\t100200\t100\t2\t0\r\n\u001a",
                "  chr1   100000 100000  37.5 3 5 \n\n \t\nchr1 100200 100200 100 2 0",
                "browser hide all\ntrack name=x\n# note\nchr1\t100000\t100000\t37,5\t3\t5\t\t\n"
                        + "#\nchr1\t100200\t100200\tNA\t2\t0",
                "Run 7 of 2024\n\nchr\tstart\tend\t%\tM\tU\nchr1\t100000\t100000\t37.5%\t3\t5\n"
                        + "chr\tstart\tend\t%\tM\tU\nchr1\t100200\t100200\t100\t2\t0\n",
                "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\" \"V6\"\n\"1\" \"chr1\" 1e+05 1e+05 37.5 3 5\n"
                        + "\"2\" \"chr1\" 100200 100200 100 2 0\n",
                "\"\",\"chr\",\"pos\",\"X\",\"N\"\n\"1\",\"chr1\",1e+05,3,8\n\"2\",\"chr1\",100200,2.0,2\n",
                "Table 1\nchr1\t100000\t100000\t37.5\t3\t5\nchr1\t100200\t100200\t100\t2\t0\n",
                "chr1;100000;100000;37,5;3;5\n;;;;;\nchr1;100200;100200;100;2;0\n",
                "chr1\t100200\t100200\t100\t2\t0\tCG\nchr1\t7\t7\t0\t0\t0\tCG\nchr1\t100000\t100000\t37.5\t3\t5\tCG\n"
            })
    void givesTheCleanFilesResult(String text) throws IOException {
        assertThat(Ingested.of(Files.writeString(folder.resolve("my table"), text))
                        .sites())
                .containsExactly("chr1:100000 3/8", "chr1:100200 2/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "#note|is empty",
                "c 5 5 0 0 0|has no CG site with reads",
                "c 5 5 50 1 1~c 9 9 50 x 1|:2: the count 'x' in column 5 is not a number",
                "c 5 5 50 -1 1|:1: the count '-1' in column 5 is negative",
                "c 5 5 50 1.5 1|:1: the count '1.5' in column 5 is not a whole number",
                "c 5 5 50 1,200 1|may have a thousands separator",
                "c 5 5 50 1 1~c 1.23457e+08 1.23457e+08 50 1 1|:2: the position '1.23457e+08' in column 2 was rounded",
                "c 5 5 50 1 1~c 7 7 50 1 1~c 9 9 50 1|:3: the row has 5 columns, but the others have 6",
                "c 5 5 50 1 1~c 7 7 50 1 1~c 8 9 50 1 1|:3: the row runs from 8 to 9",
                "c 0 0 50 1 1|:1: the position is before the first base",
                "c 3000000000 3000000000 50 1 1|:1: the position is beyond the limit",
                "c 5 5 50 90000000 90000000|:1: the depth 180000000 is beyond the limit",
                "c 5 5 50 1 1~d 5 5 50 1 1~c 5 5 0 0 1|:3: duplicate position c:5, also on line 1",
                "c 5 + 1 1 CG CGA~c 5 - 1 1 CG CGA|c:5 has a duplicate row, for the other strand",
                "1 5 5 50 1 1~chr1 9 9 50 1 1|both '1' and 'chr1'",
                "chr pos N X~c 5 3 4|:2: the methylated count 4 is outside 0..3",
                "c 500 4 3|four columns without a header are ambiguous",
                "track type=bedGraph~c 4 5 75|:2: this is a four-column bedGraph",
                "c 4 5 25 1 4~c 8 9 50 2 4~c 12 13 75 3 4|give --bed-columns methylated=5,depth=6",
                "c 5 5 50 1 1~Total 5 5 50 1 1|:2: the contig 'Total' in column 1 looks like a spreadsheet's summary",
                "c 1 3 0 0 1~c 2 4 0 0 1~c 3 5 0 0 1~c 4 6 0 0 1~c 5 7 0 0 1~c 6 8 0 0 1|its format has merged CpGs",
                "c 4 5 name 0 +|cannot tell the format",
                "c 4 5 0.5 4 0.25 8|several samples",
                ">chr1~ACGT|looks like FASTA"
            })
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> Ingested.of(table(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPlainFileCutInsideItsLastCountIsRefused() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut"), "c\t5\t5\t50\t1\t1\nc\t9\t9\t20\t3\t1");
        assertThatThrownBy(() -> Ingested.of(cut)).hasMessageContaining(":2: the file is truncated");
    }

    @Test
    void contextsAreChosenAndTheOthersGiveTheConversionRate() {
        Path report = table("c 2 + 3 1 CG CGA~c 3 - 1 1 CG CGT~c 7 + 1 4 CHG CAG~c 9 - 0 5 CHG CTG~c 12 + 1 9 CHH CAA");
        Ingested cpg = Ingested.of(report);
        assertThat(cpg.sites()).containsExactly("c:2 4/6");
        assertThat(cpg.info().conversionRate()).isEqualTo(0.9);
        assertThat(cpg.info().dropped()).isEqualTo(Map.of("rows_in_other_contexts", 3L));
        assertThat(Ingested.of(ReadOptions.builder().context(Context.CHG), report)
                        .sites())
                .containsExactly("c:7 1/5+", "c:9 0/5-");
        assertThat(Ingested.of(ReadOptions.builder().format("bismark-zero-report"), report)
                        .sites())
                .containsExactly("c:3 4/6");
    }

    @ParameterizedTest
    @CsvSource({"MC,c:101 5/10", "HMC,c:101 2/10", "SUM,c:101 7/10"})
    void modkitRowsShareOneDepth(Modification modification, String site) {
        Path file = table("c 100 101 a 4 - 100 101 0 4 25 1 3 0 0 0 0 0~c 100 101 h 10 + 100 101 0 10 20 2 3 5 0 0 0 0~"
                + "c 100 101 m 10 + 100 101 0 10 50 5 3 2 0 0 0 0");
        assertThat(Ingested.of(ReadOptions.builder().modification(modification), file)
                        .sites())
                .containsExactly(site);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methylated=4,unmethylated=5",
                "unmethylated=5,depth=6",
                "percent=7,depth=6",
                "fraction=8,depth=6"
            })
    void bedColumnsMayBeAnyThatGiveTheCounts(String columns) {
        assertThat(Ingested.of(ReadOptions.builder().bedColumns(columns), table("c 4 5 3 1 4 75 0.75"))
                        .sites())
                .containsExactly("c:5 3/4");
    }

    @Test
    void bedColumnsLeaveOtherFormatsInTheStudyAlone() {
        ReadOptions.Builder options = ReadOptions.builder().bedColumns("methylated=5,depth=6");
        assertThat(Ingested.of(options, table("c 4 5 name 3 4"), table("c 5 5 50 3 3"))
                        .sites())
                .containsExactly("c:5 6/10");
    }

    @Test
    void aPluginIsDetectedNamedAndListedInTheHelp() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(CountFormat.class.getName()), Slashes.class.getName());
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(Ingested.of(table("c 5 / 3 4")).sites()).containsExactly("c:5 3/4");
            assertThat(Run.ok("counts", table("c 5 x 3 4"), "--format", "slashes", "--output", "-")
                            .out())
                    .isEqualTo("c\t5\t5\t75\t3\t1\n");
            assertThat(Run.ok("counts", "--help").out()).contains("slashes");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** A third party's format. */
    public static final class Slashes implements CountFormat {
        @Override
        public String name() {
            return "slashes";
        }

        @Override
        public boolean matches(Preview preview) {
            return preview.most(row -> row.is(2, "/"));
        }

        @Override
        public RowParser parser(Preview preview, ReadOptions options) {
            return (row, site) -> site.at(0, row.position(1) - 1).counts(row.count(3), row.count(4));
        }
    }
}
