package org.evimeth.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.io.InputException;
import org.evimeth.output.Heard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a bar stands for a tab, and a tilde ends a line. */
class BedFileTest {
    private static final List<Interval> REGIONS = List.of(
            new Interval("chr1", 32_845, 37_413, "r\u00e9gion un"), new Interval("chr2", 100_000, 100_500, "b"));

    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    private List<Interval> read(String text, Charset charset) throws IOException {
        return BedFile.read(
                Files.writeString(
                        folder.resolve("regions"), text.replace('|', '\t').replace('~', '\n'), charset),
                heard);
    }

    private static Stream<String> layouts() {
        return Stream.of(
                "chr1|32845|37413|r\u00e9gion un~chr2 1e+05 100500 b",
                "chr1,32845,37413,r\u00e9gion un~,,,~chr2,100000,100500,b~Total,,5068,",
                "Table 2: regions of interest;;;~Chromosome;Start;End;Name~"
                        + "chr1;32845,0;37.413;r\u00e9gion un~chr2;100000;100500;b~;;5068;Total",
                "\"\",\"name\",\"seqnames\",\"start\",\"end\"~"
                        + "\"1\",\"r\u00e9gion un\",\"chr1\",\"32,845\",\"37,413\"~\"2\",\"b\",\"chr2\",1e+05,100500",
                "585|chr1|32845|37413|r\u00e9gion un|1075~585|chr2|100000|100500|b|7",
                "#bin|chrom|chromStart|chromEnd|name~585|chr1|32845|37413|r\u00e9gion un~585|chr2|100000|100500|b",
                "585|463|13|6|17|chr1|32845|37413|-2489|+|r\u00e9gion un~585|4|1|6|7|chr2|100000|100500|-2|+|b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr1|5|9|a|0|-",
                "strand,chrom,start,end~-,chr1,5,9",
                "585|chr1|5|9|a|0|-",
                "585|4|1|6|7|chr1|5|9|-2|-|a"
            })
    void aStrandIsReadWhereTheLayoutHasOne(String text) throws IOException {
        assertThat(read(text, StandardCharsets.UTF_8))
                .extracting(Interval::strand)
                .containsExactly(Strand.BOTTOM);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameRegions(String text) throws IOException {
        assertThat(read(text, StandardCharsets.UTF_8))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("strand")
                .containsExactlyElementsOf(REGIONS);
        assertThat(heard.warnings()).hasSize(text.contains("Total") ? 1 : 0);
        assertThat(read(text, StandardCharsets.UTF_8)).isEqualTo(read(text, Charset.forName("windows-1252")));
        assertThat(heard.warnings()).last().asString().contains("Windows-1252");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aMutatedFileGivesRegionsOrAnInputError(String text) throws IOException {
        Random random = new Random(text.length());
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder changed = new StringBuilder(text);
            changed.setCharAt(random.nextInt(text.length()), "|~,;\" -.e#09x".charAt(random.nextInt(13)));
            try {
                assertThat(read(changed.toString(), StandardCharsets.UTF_8)).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(folder.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "chr1|x|200~chr1|300|400@:1: the start 'x'",
                "chr1:100-200~chr1|300|400@:1: a BED row needs",
                "chr1,100,200~chr1,300@:2: a BED row needs",
                "chr1;1,23E+08;123456789@:1: the start '1,23E+08' was rounded",
                "chr1;100.000;100500@may have a thousands separator",
                "chr1;100,5;200@is not a whole number",
                "chrom,start,end@holds no intervals"
            })
    void aDamagedRowIsNeverTakenForATitle(String text, String message) {
        assertThatThrownBy(() -> read(text, StandardCharsets.UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSiteSetSurvivesItsEncoding() {
        int[] positions = IntStream.concat(
                        IntStream.of(0, 127, 128, Integer.MAX_VALUE), new Random(1).ints(500, 0, 1 << 24))
                .sorted()
                .distinct()
                .toArray();
        assertThat(SiteSet.decode(new SiteSet(Map.of("1", positions)).encode()).on("chr1"))
                .isEqualTo(positions);
    }
}
