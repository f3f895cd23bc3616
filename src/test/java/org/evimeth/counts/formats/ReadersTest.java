package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Random;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is particular to single formats, and the evidence that detection needs. */
class ReadersTest {
    @TempDir
    Path folder;

    private Ingested read(ReadOptions.Builder options, String text) {
        return Ingested.of(options, Ingested.table(folder, text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MC|c 10 20 2 6 4 0.667 ATGGACGATTTGAGGCGCTTA~c 10 10 1 1 1 1.000 ATGGACGATTT|c:11 3/4, c:21 2/3",
                "MC|c 4 5 m 9 + 4 5 255,0,0 9 33.33 3 6 0 0 0 0 0~c 4 5 m 1 - 4 5 255,0,0 1 0.00 0 1 0 0 0 0 0|c:5 3/9",
                "MC|c 4 5 m 1 - 4 5 255,0,0 1 0.00 0 1 0 0 0 0 0~c 4 5 m 9 + 4 5 255,0,0 9 33.33 3 6 0 0 0 0 0|c:5 3/9",
                "MC|c 4 5 -,-,C 4 . 4 5 255,0,0 4 25.00 1 1 3 0 0 0 0~"
                        + "c 4 5 m,h,C 4 . 4 5 255,0,0 4 75.00 3 1 1 0 0 0 0|c:5 3/8",
                "SUM|c 4 5 -,-,C 4 . 4 5 255,0,0 4 25.00 1 1 3 0 0 0 0~"
                        + "c 4 5 m,h,C 4 . 4 5 255,0,0 4 75.00 3 1 1 0 0 0 0|c:5 6/8",
                "MC|c 4 5 m,CGCG,2 2 + 4 5 255,0,0 2 50.00 1 1 0 0 0 0 0~"
                        + "c 4 5 m,CCGG,1 2 + 4 5 255,0,0 2 50.00 1 1 0 0 0 0 0|c:5 1/2",
                "M6A|c 4 5 a 4 - 4 5 255,0,0 4 25.00 1 3 0 0 0 0 0~"
                        + "c 7 8 m 2 + 7 8 255,0,0 2 50.00 1 1 0 0 0 0 0|c:5 1/4-",
                "M4C|c 7 8 21839 4 + 7 8 255,0,0 4 25.00 1 1 2 0 0 0 0~"
                        + "c 7 8 m 4 + 7 8 255,0,0 4 50.00 2 1 1 0 0 0 0|c:8 1/4+",
                "SUM|c 4 5 5mC 800 + 4 5 0,0,0 10 50.00 1 4 2 0 3|c:5 7/8",
                "MC|c 4 5 5mC 0 + 4 5 0,0,0 2 nan~c 8 9 5mC 692 + 8 9 0,0,0 13 33.33|c:9 3/9",
                "M6A|c 4 5 a 333 - 33.3 Total 3 1 2 2 0 0.9 0.1|c:5 1/3-",
                "MC|c 4 5 . 0.75 + 1 3 5 0 9 C/C 99 21~c 8 9 . 0.00 + 0 6 0 5 11 T/T 99 21|c:5 3/4",
                "MC|c 4 5 s 4 + 4 5 0,255,0 4 75 CG CG 30~c 8 9 s 4 + 8 9 0,255,0 4 0 CAG CAG 30|c:5 3/4"
            })
    void givesTheSitesThatTheRowsMean(Modification modification, String text, String sites) {
        assertThat(String.join(
                        ", ",
                        read(ReadOptions.builder().modification(modification), text)
                                .sites()))
                .isEqualTo(sites);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "c 5 5 17 3 9~c 9 9 2 8 1|column 4 is not the percent",
                "c 4 5 peak1 30 2~c 8 9 peak2 7 1|column 4 is not the percent",
                "c s e level unmethylated methylated~c 5 5 25 1 3~"
                        + "c 9 9 75 3 1|the header calls column 5 'unmethylated'",
                "c p strand methylated coverage context~c 5 + 3 4 CG~"
                        + "c 9 + 1 7 CG|the header calls column 5 'coverage'",
                "c 4 6 5 3~c 8 10 2 7|--columns chrom=1,start=2,end=3,methylated=4,unmethylated=5",
                "c 4 5 0.37 2~c 8 9 0.81 3|cannot tell the format",
                "c 4 5 x 0 + 4 5 0 3 55~c 8 9 y 0 + 8 9 0 2 13|cannot tell the format",
                "c 4 5 5hmC 692 + 4 5 0,0,0 13 33.33|'5hmC' (give --modification 5hmC)",
                "c 4 5 h 4 + 4 5 255,0,0 4 25.00|'h' (give --modification 5hmC)",
                "c 4 5 a 4 + 4 5 255,0,0 4 25.00 1 3 0 0 0 0 0|'a' (give --modification 6mA)",
                "c 4 5 h 333 + 33.3 Total 3 1 2 2 0 0.9 0.1|'h' (give --modification 5hmC)",
                "c 10 10 1 3 1 0.333 ATGGAGCATTT|only CpG calls are read"
            })
    void refusesWithAHint(String text, String message) {
        assertThatThrownBy(() -> read(ReadOptions.builder(), text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNamedFormatNeedsNoEvidence() {
        Ingested counts = read(ReadOptions.builder().format("bismark-cov"), "c 5 5 NA 3 9");
        assertThat(counts.sites()).containsExactly("c:5 3/12");
        assertThat(counts.info().warnings()).singleElement().asString().contains("do not follow");
    }

    @Test
    void nomeContextsComeFromTheBasesOfARowOrElseNeedTheReference() {
        String allc = "c 5 + GCAT 3 4 1~c 9 + GCGT 1 1 1~c 14 - ACGT 1 2 1~c 20 + TCTT 1 10 1";
        Ingested open = read(ReadOptions.builder().context(Context.GCH), allc);
        assertThat(open.sites()).containsExactly("c:5 3/4+");
        assertThat(open.info().conversionRate()).isEqualTo(0.9);
        assertThat(read(ReadOptions.builder().context(Context.HCG), allc).sites())
                .containsExactly("c:14 1/2-");
        assertThat(read(
                                ReadOptions.builder().context(Context.HCG),
                                "c 4 5 C HCG CG TACGT 0.500 2~c 8 9 C GCG CG TGCGT 1.000 2")
                        .sites())
                .containsExactly("c:5 1/2+");
        assertThatThrownBy(() -> read(ReadOptions.builder().context(Context.HCG), "c 5 + 3 1 CG CGA"))
                .hasMessageContaining("give --reference");
    }

    @Test
    void onlyTablesThatLackTheirUnmethylatedSitesAreWarnedOf() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int meanDepth = 2 << random.nextInt(7);
            double lowest = seed % 2 == 0 ? 0 : 0.8 * random.nextDouble();
            StringBuilder whole = new StringBuilder("chr pos N X~");
            StringBuilder cut = new StringBuilder(whole);
            for (int site = 1; site <= (seed % 2 == 0 ? 2000 : 10 + 10 * seed); site++) {
                int depth = 1 + random.nextInt(2 * meanDepth);
                double level = lowest + (1 - lowest) * Math.pow(random.nextDouble(), 2);
                long methylated =
                        random.doubles(depth).filter(draw -> draw < level).count();
                String row = "c " + 10 * site + " " + depth + " " + methylated + "~";
                whole.append(row);
                cut.append(methylated > 0 ? row : "");
            }
            assertThat(read(ReadOptions.builder(), whole.toString()).info().warnings())
                    .isEmpty();
            if (lowest == 0) {
                assertThat(read(ReadOptions.builder(), cut.toString()).info().warnings())
                        .singleElement()
                        .asString()
                        .contains("omit unmethylated");
            }
        }
    }
}
