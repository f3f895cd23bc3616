package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is too large is refused before the work, and in a small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void tooManyComparisonsAreRefusedBeforeAnyFileIsRead() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("s.csv"),
                IntStream.range(0, 66)
                        .mapToObj(i -> "s%d,g%d,%1$d.cov\n".formatted(i, i / 2))
                        .collect(Collectors.joining("", "sample,group,file\n", "")));
        Run run = Run.of("call", "--samples", sheet, "--contrasts", "pairs", "-o", folder.resolve("x"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("528 comparisons of 33 groups, but the limit is 500");
    }

    @Test
    void aWorkbookIsMeasuredUnpacked() throws IOException {
        Path book = folder.resolve("s.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int mebibyte = 0; mebibyte <= 64; mebibyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(Run.refused("sheet", "--samples", book)).contains("unpacks to more than the limit of 64 MiB");
    }

    /** A header, a line for each contig, and the option that takes the file. */
    @ParameterizedTest
    @CsvSource({
        "'',c%d 5 5 50 1 1~,",
        "c 9 9 0 0 1~c 5 5 0 0 1~c2 1 1 0 0 1~,d%d 5 5 50 1 1~,",
        "'',@SQ SN:c%d LN:9~,",
        "'',>c%d~A~,--reference"
    })
    void theContigsOfEveryKindOfFileMustFitTheHeap(String header, String line, @Nullable String option)
            throws IOException, InterruptedException {
        Path file = Ingested.table(
                folder,
                header + IntStream.range(3, 80_000).mapToObj(line::formatted).collect(Collectors.joining()));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "counts",
                "-o",
                folder.resolve("x.cov").toString(),
                file.toString()));
        command.addAll(option == null ? List.of() : List.of(option, file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("has more contigs than the limit of 6", "JAVA_OPTS");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
