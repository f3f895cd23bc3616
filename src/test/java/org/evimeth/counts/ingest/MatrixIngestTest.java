package org.evimeth.counts.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.ByteInput;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixIngestTest {
    private static final Path SHEET = Path.of("test-resources/example/samples.csv");

    @TempDir
    Path folder;

    private void assertSameCalls(String name) {
        for (String table : List.of(".sites.tsv.gz", ".regions.tsv.gz", ".dmr.bed", ".dmr.samples.tsv")) {
            assertThat(folder.resolve(name + table)).hasSameBinaryContentAs(folder.resolve("files" + table));
        }
    }

    private void call(String name, Object... options) {
        Run.ok(Stream.concat(Stream.of("call", "--no-tracks", "-o", folder.resolve(name)), Stream.of(options))
                .toArray());
    }

    private static List<String> lines(Path file) throws IOException {
        try (InputStream in = ByteInput.open(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }

    @Test
    void aStudyGivesTheSameCallsFromItsFilesItsMatrixAndShuffledTables() throws IOException {
        call("files", "--samples", SHEET);
        assertThat(Files.readAllLines(folder.resolve("files.dmr.bed"))).anyMatch(line -> line.startsWith("chr"));
        Path matrix = folder.resolve("m");
        Run.ok("matrix", "--samples", SHEET, "-o", matrix);
        call("matrix", "--samples", SHEET, "--count-matrix", matrix);
        assertSameCalls("matrix");

        StringBuilder bare = new StringBuilder("sample,group\n");
        StringBuilder listed = new StringBuilder("sample,group,file\n");
        for (Sample sample : SampleSheet.read(SHEET).samples()) {
            List<String> rows = new ArrayList<>();
            for (String line : lines(sample.files().get(0))) {
                String[] cells = line.split("\t", -1);
                rows.add(String.join(";", cells[5], cells[1], cells[4], cells[0]));
            }
            Collections.shuffle(rows, new Random(1));
            rows.add(0, "ohne;Stelle;mit;Sequenz");
            bare.append(sample.name() + "," + sample.group() + "\n");
            listed.append(sample.name() + "," + sample.group() + "," + Files.write(folder.resolve(sample.name()), rows)
                    + "\n");
        }
        call(
                "tables",
                "--samples",
                Files.writeString(folder.resolve("listed.csv"), listed),
                "--columns",
                "chrom=sequenz,position=Stelle,methylated=mit,unmethylated=1");
        assertSameCalls("tables");

        Path sheet = Files.writeString(folder.resolve("bare.csv"), bare);
        // A workflow gives the options for reading to both stages.
        String site = "--columns=chrom=1,start=2";
        Run.ok("split", "--samples", sheet, "--count-matrix", matrix, site, "-o", folder.resolve("s"));
        List<Object> stores = new ArrayList<>(List.of("--counts"));
        IntStream.of(4, 2, 6, 1, 3, 5).forEach(number -> stores.add(folder.resolve("s." + number + ".evc")));
        Path model = folder.resolve("model");
        Path shard = folder.resolve("shard");
        for (List<Object> stage : List.<List<Object>>of(
                List.of("fit", "--samples", sheet, site, "-o", model),
                List.of("scan", "--model", model, "-o", shard),
                List.of("gather", shard, "--model", model, "--no-tracks", "-o", folder.resolve("staged")))) {
            assertThat(Run.ok(Stream.concat(stage.stream(), stores.stream()).toArray())
                            .err())
                    .doesNotContain("warning");
        }
        assertSameCalls("staged");
        Path renamed = Files.writeString(
                folder.resolve("renamed.csv"), Files.readString(sheet).replace("control_1,", "other,"));
        assertThat(Run.refused(Stream.concat(Stream.of("fit", "--samples", renamed, "-o", model), stores.stream())
                        .toArray()))
                .contains("holds the sample 'control_1'", "'other'");

        Run.ok("matrix", "--samples", sheet, "--count-matrix", matrix, "-o", folder.resolve("again"));
        assertThat(folder.resolve("again.depth.tsv.gz")).hasSameBinaryContentAs(folder.resolve("m.depth.tsv.gz"));
        assertThat(Run.of("matrix", "--samples", sheet, "--count-matrix", matrix, "-o", matrix)
                        .err())
                .contains("would overwrite the input");
    }

    private Run split(String samples, String tables, String... options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                "split",
                "-o",
                folder.resolve("s"),
                "--samples",
                Files.writeString(folder.resolve("s.csv"), "sample\n" + samples.replace(' ', '\n'))));
        for (String table : tables.split("&", -1)) {
            words.addAll(List.of("--count-matrix", Ingested.table(folder, table)));
        }
        words.addAll(List.of(options));
        return Run.of(words.toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a b|chrom start end a b~c 8 9 0 2~c 4 5 3 0&chrom start end b a~c 8 9 2 7~c 4 5 0 4",
                "7 8|A title~chr,pos,7,8,9~c,5,3,NA,1~c,9,0,2,1&chr,pos,7,8,9~c,5,4.0,,1~c,9,7,2,",
                "1-a b|chr pos X1.a b~r1 c 5 3 NA~r2 c 9 0 2&chr pos X1.a b~r1 c 5 4 0~r2 c 9 7 2",
                "a b|chr start end strand coverage1 numCs1 numTs1 coverage2 numCs2 numTs2~"
                        + "c 5 5 + 4 3 1 NA NA NA~c 9 9 + 7 0 7 2 2 0",
                "a b|#SI:b;a~#DS:FALSE~c 5 5 + NA NA NA 4 3 1~c 10 10 - 2 2 0 7 0 7",
                "a b|CHR POS A_M A_N B_M B_N~c 5 3 4 0 0~c 9 0 7 2 2",
                "2 1|c 5 5 * NA NA NA 4 3 1~c 9 9 * 2 2 0 7 0 7",
                "M n_1|pos cov.n_1 M_meth_reads M_cov meth.n_1 chr context~"
                        + "5 0 3 4 0 c CG~7 1 1 1 1 c CHH~9 2 0 7 2 c CG"
            })
    void everyLayoutGivesEachSampleItsCounts(String samples, String tables) throws IOException {
        Run run = split(samples, tables);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Ingested.of(folder.resolve("s.1.evc")).sites()).containsExactly("c:5 3/4", "c:9 0/7");
        assertThat(Ingested.of(folder.resolve("s.2.evc")).sites()).containsExactly("c:9 2/2");
        assertThat(run.err().contains("in the sheet's order")).isEqualTo(tables.contains("coverage1"));
    }

    @Test
    void theColumnsOfTheSiteCanBeNamed() throws IOException {
        String table = "x y a_m a_n~4 c 3 4";
        assertThat(split("a", table).err()).contains("--columns chrom=1,position=2");
        assertThat(split("a", table, "--columns", "chrom=y,start=1").status()).isZero();
        assertThat(Ingested.of(folder.resolve("s.1.evc")).sites()).containsExactly("c:5 3/4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a z|chr pos a b~c 5 3 0&chr pos a b~c 5 4 1|no column of its own for the sample 'z'; it has a, b",
                "a|chr pos a a~c 5 3 0&chr pos a a~c 5 4 1|several columns for the sample 'a'",
                "a|chr pos a~c 5 3~c 9 1&chr pos a~c 5 4~c 8 1|:3: the row is not of the site on line 3",
                "a|chr pos a~c 5 3~c 9 1&chr pos a~c 5 4|:3: it goes on after the last row",
                "a|chr pos a~c 5 3&chr pos a~c 5 4~c 9 1|:3: it goes on after the last row",
                "a|chr pos a~c 5 4&chr pos a~c 5 3|:2: the sample 'a' has 4 methylated reads of 3",
                "a|chr pos a~c 5 0.75&chr pos a~c 5 4|:2: the count '0.75' in column 3",
                "a|chr pos a~c 5 NA&chr pos a~c 5 4|:2: the count 'NA' in column 3",
                "a|chr pos a b~c 5 3 1~c 9 1&chr pos a b~c 5 4 1~c 9 1 1|:3: the row has 3 columns",
                "a|chr pos a~c 5 3~c 5 1&chr pos a~c 5 4~c 5 1|duplicate position c:5",
                "a|chr pos a~c 5 0&chr pos a~c 5 0|has no reads of the sample 'a'",
                "a|chrom start end a~c 0 1000 3&chrom start end a~c 0 1000 4|spans 1000 bases",
                "a|chr pos a b~c 5 3 1|has no two counts of any sample",
                "a|c 5 5 + 4 3 1 2 1 1|numbers its 2 samples without naming them",
                "a|c 5 5 + 4 9 9~c 9 9 + 4 3 1|:1: the row is not methylKit's",
                "a|c NA 5 + 4 3 1~c 9 9 + 4 3 1|:1: the row is not methylKit's",
                "a|chr pos a_m a_n~c NA 3 4~c 9 1 1|:2: the position 'NA'",
                "a|#SI:a~#CT:CHH~c 5 5 + 4 3 1|give --context CHH"
            })
    void badTablesAreRefusedAndLeaveNothing(String samples, String tables, String message) throws IOException {
        Run run = split(samples, tables);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isDirectoryNotContaining("glob:**.evc");
    }

    @Test
    void methylKitsUnitedTableGivesItsKnownTotals() throws IOException {
        Run.ok(
                "split",
                "--samples",
                Files.writeString(folder.resolve("s.csv"), "sample\ntest1\ntest2\nctrl1\nctrl2\n"),
                "-o",
                folder.resolve("s"),
                "--no-merge-strands",
                "--count-matrix",
                Shared.file("data/producers/methylKit/test1_test2_ctrl1_ctrl2.txt.bgz"));
        StoreInfo info = Ingested.of(ReadOptions.builder().mergeStrands(false), folder.resolve("s.1.evc"))
                .info();
        // The sums of numCs, and of numCs and numTs, by awk. The coverage has 12 more reads, which show neither base.
        assertThat(List.of(info.sites(), info.methylatedReads(), info.reads())).containsExactly(963L, 36_144L, 78_726L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 500, 1 << 20})
    void theSpoolGivesBackEachSamplesRowsWhateverItsChunks(int chunkBytes) {
        Random random = new Random(chunkBytes);
        List<List<String>> expected =
                Stream.<List<String>>generate(ArrayList::new).limit(5).toList();
        try (SampleSpool spool = new SampleSpool(folder, folder.resolve("spool"), expected.size(), chunkBytes)) {
            for (int row = 0; row < 6000; row++) {
                String contig = row < 5000 ? "c" : "c" + random.nextInt(3);
                int position = random.nextBoolean() ? row : random.nextInt(Rows.MAX_POSITION);
                byte strand = (byte) Sorter.STRANDS.charAt(random.nextInt(4));
                spool.site(contig, position, strand);
                for (int sample = random.nextInt(5); sample < expected.size(); sample++) {
                    int depth = 1 + random.nextInt(random.nextBoolean() ? 30 : Rows.MAX_DEPTH);
                    spool.counts(sample, depth / 3, depth);
                    expected.get(sample)
                            .add(List.of(contig, position, strand, depth / 3, depth)
                                    .toString());
                }
            }
            spool.flush();
            for (int sample = 0; sample < expected.size(); sample++) {
                List<String> found = new ArrayList<>();
                spool.replay(
                        sample,
                        (contig, rows) -> IntStream.range(0, rows.size)
                                .forEach(i -> found.add(List.of(
                                                contig,
                                                rows.position[i],
                                                rows.strand[i],
                                                rows.methylated[i],
                                                rows.depth[i])
                                        .toString())));
                assertThat(found).isEqualTo(expected.get(sample));
            }
        }
    }
}
