package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evimeth.call.Studies.row;
import static org.evimeth.call.Studies.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input to {@code call}: the right status, a message that names the cause, and nothing left behind. */
class RefusalsTest {
    @TempDir
    Path folder;

    private Path good;

    @BeforeEach
    void writeAGoodSample() {
        good = write(folder.resolve("good.cov"), row("chr1", 10, 3, 9), row("chr1", 20, 3, 9));
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.map(file -> folder.relativize(file).toString()))
                    .noneMatch(name -> name.startsWith("out/") || name.contains(".evimeth"));
        }
    }

    private Object[] call(Object... options) {
        List<Object> args = new ArrayList<>(List.of("call", "--output", folder.resolve("out/study")));
        args.addAll(List.of(options));
        return args.toArray();
    }

    private String refusedBeside(Path file) {
        return Run.refused(call("--control-file", good, "--treatment-file", file));
    }

    @Test
    void badFiles() throws IOException {
        byte[] gzip = Files.readAllBytes(Path.of("test-resources/example/control_1.cov.gz"));
        Path truncated = Files.write(folder.resolve("cut.cov.gz"), Arrays.copyOf(gzip, gzip.length / 2));
        assertThat(refusedBeside(truncated)).contains("cut.cov.gz", "truncated");
        assertThat(refusedBeside(folder.resolve("absent.cov"))).contains("absent.cov");
        assertThat(refusedBeside(write(folder.resolve("empty.cov")))).contains("empty.cov");
        assertThat(refusedBeside(write(folder.resolve("text.cov"), row("chr1", 10, 3, 9), "chr1\t20\t20\t50\tx\t1")))
                .contains("text.cov:2:");
        assertThat(refusedBeside(write(folder.resolve("minus.cov"), row("chr1", 10, 3, 9), "chr1\t20\t20\t50\t-1\t1")))
                .contains("minus.cov:2:");
    }

    @Test
    void samplesWithNothingInCommonShowBothSetsOfContigs() {
        assertThat(refusedBeside(write(folder.resolve("other.cov"), row("NC_000001.11", 10, 3, 9))))
                .contains("no site in common", "chr1", "NC_000001.11");
    }

    /** The sheet's files do not exist, which shows that the design is checked first. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "control control | a b | | a comparison needs two groups",
                "control tumour | a b | | sheet.csv:3: unknown group 'tumour'",
                "control treatment treatmnet | a b c | | sheet.csv:4: unknown group 'treatmnet'",
                "wt ko | a b | --control wild --treatment ko | unknown group 'wild'",
                "control control treatment treatment | a a b b | --covariate x | 'x' is confounded",
                "control control treatment treatment | 1.5 1.5 2 2 | --covariate x | 'x' is confounded",
                "control control treatment treatment | a a a a | --covariate x | 'x' has one value",
                "control control treatment treatment | a b NA b | --covariate x | sheet.csv:4: the covariate 'x'",
                "control control treatment treatment | a b a b | --covariate y | no column 'y'",
                "control control treatment treatment | a b a b | --covariate x:numeric | sheet.csv:2: 'a' in 'x'",
                "control control treatment treatment | a b a b | --covariate x --covariate X | 'x' is confounded",
                "control control treatment | a b a | --covariate x | no residual degree of freedom",
                "control control treatment | a b a | --min-samples 2 | 'treatment' has only 1",
                "control control treatment | a b a | --omnibus | three or more groups",
                "a b c | a b a | --omnibus | needs replicates"
            })
    void badDesigns(String groups, String values, String options, String message) {
        List<String> rows = new ArrayList<>(List.of("sample,group,file,x"));
        for (int i = 0; i < groups.split(" ").length; i++) {
            rows.add("s" + i + "," + groups.split(" ")[i] + ",s" + i + ".cov," + values.split(" ")[i]);
        }
        List<Object> args =
                new ArrayList<>(List.of("--samples", write(folder.resolve("sheet.csv"), rows.toArray(String[]::new))));
        args.addAll(options == null ? List.of() : List.of(options.split(" ")));
        assertThat(Run.refused(call(args.toArray()))).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "--fdr, 1.5",
        "--fdr, NaN",
        "--threads, 0",
        "--test, wald",
        "--min-delta, 20",
        "--intervals, chr1:9-2",
        "--samples, x"
    })
    void badUsage(String option, String value) {
        Path other = write(folder.resolve("other.cov"), row("chr1", 10, 1, 9));
        Run run = Run.of(call("--control-file", good, "--treatment-file", other, option, value));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(option).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--regions | chr1 5 x | given.bed:2: the end 'x'",
                "--exclude | chr1 9 5 | given.bed:2: the end 5 is not after",
                "--intervals | chr1 5 | given.bed:2: a BED row needs",
                "--regions | chr7 5 9 | --regions names only contigs without sites (chr7)",
                "--intervals | chr1 500 900 | no site in common that passes the filters"
            })
    void badIntervals(String option, String line, String message) {
        Path other = write(folder.resolve("other.cov"), row("chr1", 10, 1, 9));
        Path bed = write(folder.resolve("given.bed"), "# a comment", line);
        assertThat(Run.refused(call("--control-file", good, "--treatment-file", other, option, bed)))
                .contains(message);
    }
}
