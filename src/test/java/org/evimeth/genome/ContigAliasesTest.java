package org.evimeth.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContigAliasesTest {
    @TempDir
    Path folder;

    private static String known(String name, String... contigs) {
        return ContigAliases.KNOWN.into(Stream.of(contigs)).name(name);
    }

    private ContigAliases read(String text) throws IOException {
        return ContigAliases.of(Files.writeString(
                folder.resolve("aliases"), text.replace('~', '\n').replace('|', '\t')));
    }

    /** The values are those of NCBI's assembly reports. */
    @ParameterizedTest
    @CsvSource({
        "chr1, NC_000001.11, CM000663.2",
        "chr14, NC_000014.9, CM000676.2",
        "chrY, NC_000024.10, CM000686.2",
        "chrX, NC_000023.10, CM000685.1",
        "chr1, NC_060925.1, CP068277.2",
        "chrX, NC_060947.1, CP068255.2",
        "chrY, NC_060948.1, CP086569.2",
        "chr2, NC_000068.7, CM000995.2",
        "chr19, NC_000085.7, CM001012.3",
        "chrY, NC_000087.8, CM001014.3",
        "chrM, NC_012920.1, J01415.2",
        "MT, NC_005089.1, AY172335.1"
    })
    void aChromosomeIsKnownByItsAccessionsBothWays(String name, String refseq, String genbank) {
        assertThat(known(refseq, "chr3", name)).isEqualTo(name);
        assertThat(known(genbank, "chr3", name)).isEqualTo(name);
        assertThat(known(name, "chr3", refseq)).isEqualTo(refseq);
        assertThat(known(genbank, "chr3", refseq)).isEqualTo(refseq);
    }

    @Test
    void assembliesAndSpeciesStayApart() {
        assertThat(known("NC_000001.10", "NC_000001.11")).isEqualTo("NC_000001.10");
        assertThat(known("chr1", "NC_000001.11", "NC_000067.7")).isEqualTo("chr1");
        assertThat(known("CM000994.3", "NC_000001.11", "NC_000067.7")).isEqualTo("NC_000067.7");
        assertThat(known("NC_000001.11", "chr1", "NC_000001.11")).isEqualTo("NC_000001.11");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# ucsc|assembly|ensembl|genbank|refseq~chrI|one||GB1.1|RS1.1~chrII|two||GB2.1|RS2.1",
                "GB1.1|chrI|genbank~RS1.1|chrI|refseq~one|chrI|assembly,ensembl~RS2.1|chrII|refseq",
                "ucsc,name,genbank_id,refseq_id~\"chrI\",\"one\",\"GB1.1\",\"RS1.1\"~~chrII,two,GB2.1,RS2.1",
                "# Assembly name: x~one|assembled-molecule|I|Chromosome|GB1.1|=|RS1.1|Primary Assembly|900|na~"
                        + "two|assembled-molecule|II|Chromosome|GB2.1|=|RS2.1|Primary Assembly|800|na~"
                        + "bit|unlocalized-scaffold|I|Chromosome|GB3.1|<>|na|Primary Assembly|70|na"
            })
    void everyLayoutGivesAContigAllItsNames(String text) throws IOException {
        ContigAliases aliases = read(text);
        ContigMatch match = aliases.into(Stream.of("chrI", "chrII", "chr1"));
        assertThat(Stream.of("RS1.1", "GB1.1", "one", "RS2.1", "GB3.1", "na", "NC_000001.11")
                        .map(match::name))
                .containsExactly("chrI", "chrI", "chrI", "chrII", "GB3.1", "na", "chr1");
        assertThat(aliases.into(Stream.of("GB1.1")).name("RS1.1")).isEqualTo("GB1.1");
    }

    @Test
    void accessionsThatAReportCallsDifferentAreNoAliases() throws IOException {
        ContigAliases aliases = read("MT|assembled-molecule|MT|Mitochondrion|GB1.1|<>|RS1.1|non-nuclear");
        assertThat(aliases.into(Stream.of("GB1.1")).name("RS1.1")).isEqualTo("RS1.1");
        assertThat(aliases.into(Stream.of("chrM")).name("RS1.1")).isEqualTo("chrM");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "chr1~chr2; gives no contig a second name",
                "chr1|100|200~chr1|300|400; aliases:2: 'chr1' is also on line 1",
                "1|assembled-molecule|1|Chromosome|A.1|=|B.1~2|"
                        + "assembled-molecule|2; aliases:2: a row of an assembly report"
            })
    void otherFilesAreRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
