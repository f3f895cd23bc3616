package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnyTableTest {
    private static final List<String> SITES = List.of("c:101 3/4", "c:201 0/7", "c:301 5/5");

    @TempDir
    Path folder;

    private Ingested read(@Nullable String columns, String text) {
        return Ingested.of(ReadOptions.builder().columns(columns), Ingested.table(folder, text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr pos methylated unmethylated~c 101 3 1~c 201 0 7~c 301 5 0",
                "Coverage,Strand,Meth,Position,Chromosome~4,+,3,101,c~7,-,0,202,c~5,+,5,301,c~NA,+,NA,401,c",
                "#chrom start end n_mod depth~c 100 101 3 4~c 200 201 0 7~c 300 301 5 5",
                "chr start end meth unmeth~c 100 102 3 1~c 200 202 0 7~c 300 302 5 0",
                "chr start end M Cov~c 101 101 3 4~c 201 201 0 7~c 301 301 5 5",
                "seqnames start end M Cov~c 101 102 3 4~c 201 202 0 7~c 301 302 5 5",
                "chrom;pos;beta;total_reads~c;101;0,75;4~c;201;0;7~c;301;1;5",
                "chr start end percent methylated depth~c 100 101 75 3 4~c 200 201 0 0 7~c 300 301 100 5 5",
                "chr start end level unmethylated methylated~c 101 101 75 1 3~c 201 201 0 7 0~c 301 301 100 0 5",
                "chr pos context meth_pct cov~c 101 CGA 75 4~c 150 CHH 50 2~c 201 CG 0 7~c 301 CpG 100 5",
                "chrom start end beta coverage note~c 100 101 0.75 4 a~c 200 201 0.0 7 b~c 300 301 1.0 5 c",
                "chr,pos,meth,cov~c,101,3,4~c,151,,~c,201,0,7~c,301,5,5",
                "chr,pos,meth,cov,gene~c,101,3,4,~c,201,0,7,A~c,301,5,5,",
                "chr,pos,meth,cov,gene~c,101,3,4,A~c,201,0,7,A~c,301,5,5,",
                "id,chr,meth,cov,pos~a,c,NA,NA,51~b,c,3,4,101~d,c,0,7,201~e,c,5,5,301",
                "chr pos context meth cov~c 101 CDS 3 4~c 201 intron 0 7~c 301 NA 5 5",
                ",chr,pos,mc,cov~1,c,101,3,4~2,c,201,0,7~3,c,301,5,5"
            })
    void aPlainHeaderNeedsNoOption(String text) {
        Ingested counts = read(null, text);
        assertThat(counts.format()).isEqualTo("table");
        assertThat(counts.sites()).isEqualTo(SITES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chrom=1,position=2,methylated=3,depth=4|c 101 3 4~c 201 0 7~c 301 5 5",
                "chrom=4,start=1,unmethylated=B,depth=a|where a b what~100 4 1 c~200 7 7 c~300 5 0 c",
                "chrom=seq,position=at,fraction=x,depth=n|seq,at,x,n~c,101,0.75,4~c,201,0,7~c,301,1,5",
                "chrom=2,position=3,methylated=4,unmethylated=5|,a,b,c,d~1,c,101,3,1~2,c,201,0,7~3,c,301,5,0"
            })
    void columnsAreNamedByNumberOrByName(String columns, String text) {
        assertThat(read(columns, text).sites()).isEqualTo(SITES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "methylated=4,depth=5|chr pos context a b~c 101 CG 3 4~c 111 CHH 0 4|add context=3",
                "percent=3,depth=4|c 101 0.75 4~c 111 1 4|give fraction",
                "percent=3,depth=4|c 101 0.5 200~c 111 0 4|"
            })
    void doubtfulColumnsGetAWarning(String counts, String text, @Nullable String warning) {
        List<String> warnings =
                read("chrom=1,position=2," + counts, text).info().warnings();
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @Test
    void aLevelWithAnExponentIsAsExactAsItsDigits() {
        assertThat(read(null, "chr pos meth_pct cov~c 101 7.333E+01 30~c 201 3.333E+01 3")
                        .sites())
                .containsExactly("c:101 22/30", "c:201 1/3");
    }

    @Test
    void aNameMayHoldASpace() throws IOException {
        Path file =
                Files.writeString(folder.resolve("t"), "Seq,At,Meth %,N reads\nc,101,75,4\nc,201,0,7\nc,301,100,5\n");
        assertThat(Ingested.of(
                                ReadOptions.builder().columns("chrom=seq,position=at,percent=Meth %,depth=n reads"),
                                file)
                        .sites())
                .isEqualTo(SITES);
    }

    @Test
    void aCellWithASpaceShiftsNoColumn() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t"), "c\t101\texon 1\t3\t4\nc\t201\texon 2\t0\t7\nc\t301\texon 3\t5\t5\n");
        assertThat(Ingested.of(ReadOptions.builder().columns("chrom=1,position=2,methylated=4,depth=5"), file)
                        .sites())
                .isEqualTo(SITES);
    }

    @Test
    void besideKnownFormatsTheOptionSaysWhatItDid() {
        String coverage = "c 101 101 75 3 1~c 201 201 0 0 7~c 301 301 100 5 0";
        Ingested named = read("chrom=a,position=b,methylated=m,depth=n", coverage);
        assertThat(named.sites()).isEqualTo(SITES);
        assertThat(named.info().warnings()).singleElement().asString().contains("--columns has no effect");
        assertThat(read("chrom=1,position=2,methylated=5,unmethylated=6", coverage)
                        .info()
                        .warnings())
                .isEmpty();
        assertThat(read("chrom=1,start=2,methylated=5,unmethylated=6", coverage)
                        .info()
                        .warnings())
                .singleElement()
                .asString()
                .contains("looks like bismark-cov");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "|c 101 3 1~c 201 0 7|--columns chrom=1,position=2,methylated=3,unmethylated=4",
                "|chr start meth cov~c 101 3 4~c 201 0 7|"
                        + "--columns chrom=1,position=2,methylated=3,depth=4; position counts from 1",
                "|c 100 102 2 17~c 120 122 0 18|"
                        + "methylated=4,unmethylated=5 or --columns chrom=1,start=2,end=3,methylated=4,depth=5",
                "|chr pos percent cov~c 101 0.75 4~c 201 0.5 2|--columns chrom=1,position=2,fraction=3,depth=4",
                "|chr pos a_meth a_cov b_meth b_cov~c 101 3 4 1 2~c 201 0 7 2 2|--count-matrix",
                "chrom=1,position=2,methylated=m,depth=4|a b c d~c 101 3 4|methylated=m, but the header has a, b, c, d",
                "chrom=1,position=2,methylated=3,depth=9|c 101 3 4|the rows have 4 columns",
                "chrom=1,position=2,methylated=x,depth=4|a b x x~c 101 3 4|several columns have that name",
                "chrom=1,position=2,methylated=3,depth=4|c 101 3 4~c 201 NA 4|:2: the count 'NA' in column 3",
                "chrom=1,position=2,methylated=3,depth=4|c NA 3 4~c 201 0 7~c 301 5 5|:1: the position 'NA'",
                "|meth cov chr pos~3 4 c 101~#DIV/0! 7 c 201|:3: column 1 holds the spreadsheet's error #DIV/0!",
                "|chr pos meth cov~c NA 3 4~c 201 0 7~c 301 5 5|:2: the position 'NA'",
                "chrom=1,position=2,methylated=3,depth=4|c 0 3 4|give start",
                "|chr,pos,meth,cov,gene~c,101,3,4,~c,201,0,7,~c,301,5,5|:4: the row has 4 columns",
                "|chr pos context meth cov~c 101 CG 3 4~c 111 CA 0 4~c 121 CT 0 4|:3: the context 'CA'",
                "|chr pos context meth cov~c 101 HCG 3 4~c 111 GCH 0 4|:2: the context 'HCG'",
                "|chr start end meth cov~c 100 600 3 4|spans 500 bases"
            })
    void aRefusalShowsWhatToType(@Nullable String columns, String text, String message) {
        assertThatThrownBy(() -> read(columns, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chrom=1,methylated=3,depth=4",
                "chrom=1,position=2,start=3,methylated=4,depth=5",
                "chrom=1,position=2,depth=4",
                "chrom=1,position=2,methylated=2,depth=4",
                "chrom=0,position=2,methylated=3,depth=4",
                "chrom=1,pos=2,methylated=3,depth=4",
                "chrom=1,position=2,methylated=3,percent=4"
            })
    void malformedColumnsAreAUsageError(String columns) {
        Run run = Run.of("counts", "absent", "--columns", columns, "-o", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("--columns '" + columns + "'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "faults/named-columns/named.tsv||2642|3831",
                "faults/named-columns/named2.csv||2642|3831",
                "faults/bissnp-bed/bissnp.bed||2642|3831",
                "faults/five-columns/mu.bed|chrom=1,start=2,end=3,methylated=4,unmethylated=5|333|2858",
                "data/producers/methrix/C1.bedGraph.gz|chrom=1,position=2,methylated=3,unmethylated=4|2005|3197"
            })
    void publicTablesGiveTheirKnownTotals(String file, @Nullable String columns, long methylated, long reads) {
        StoreInfo info = Ingested.of(ReadOptions.builder().columns(columns), Shared.file(file))
                .info();
        assertThat(List.of(info.methylatedReads(), info.reads())).containsExactly(methylated, reads);
    }
}
