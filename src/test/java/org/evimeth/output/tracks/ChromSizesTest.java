package org.evimeth.output.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;
import org.evimeth.output.Heard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChromSizesTest {
    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    private List<Contig> apply(String text) throws IOException {
        return ChromSizes.read(Files.writeString(folder.resolve("sizes"), text))
                .applyTo(List.of(new Contig("chr1", 50), new Contig("MT", 5), new Contig("extra", 7)), heard);
    }

    @Test
    void aliasesMatchAndAMissingContigKeepsItsLength() throws IOException {
        assertThat(apply("# hg\nchrM 16\n\n1\t100\t6\t60\t61\nchr9\t3\n"))
                .containsExactly(new Contig("chr1", 100), new Contig("MT", 16), new Contig("extra", 7));
        assertThat(heard.warnings()).singleElement().asString().contains("lacks 1 of", "extra");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chr1|sizes:1: expected", "chr1 1e6|sizes:1: the length is", "chr1 3000000000|sizes:1: the length is",
                "chr1 60;chr1 61|sizes:2: chr1 has already", ";|holds no contig", "chr1 49|same assembly"
            })
    void badFilesAreRefused(String rows, String message) {
        assertThatThrownBy(() -> apply(rows.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
