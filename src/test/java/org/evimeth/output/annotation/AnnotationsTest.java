package org.evimeth.output.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;
import org.evimeth.option.OutputChoice;
import org.evimeth.output.Heard;
import org.evimeth.output.OutputSettings;
import org.evimeth.output.Results;
import org.evimeth.output.Table;
import org.evimeth.output.annotation.Annotation.Feature;
import org.evimeth.output.annotation.Annotation.IslandContext;
import org.evimeth.output.annotation.Annotation.NearestGene;
import org.evimeth.output.tables.Tuning;
import org.evimeth.output.tables.Unsigned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a bar stands for a tab. */
class AnnotationsTest {
    private static final String GTF = """
            #!genome-build test
            1|x|exon|10001|11000|.|+|.|gene_id "G1"; transcript_id "T1";
            1|x|gene|10001|20000|.|+|.|note "a; gene_name wrong"; gene_id "G1"; level 2; gene_name "A;1";
            1|x|gene|50001|60000|.|-|.|gene_id G2
            1|x|CDS|50001|50100|.|-|0|gene_id G2; transcript_id T2
            """;
    private static final String GTF_WITHOUT_GENES = """
            chr1|x|exon|10001|11000|.|+|.|gene_id "G1"; transcript_id "T1"; gene_name "A;1";
            chr1|x|exon|59901|60000|.|-|.|gene_id "G2"; transcript_id "T2";
            chr1|x|exon|19901|20000|.|+|.|gene_id "G1"; transcript_id "T1"; gene_name "A;1";
            chr1|x|exon|50001|50100|.|-|.|gene_id "G2"; transcript_id "T2";
            chr1|x|transcript|52001|59000|.|-|.|gene_id "G2"; transcript_id "T3";
            chr1|x|exon|900001|900100|.|-|.|gene_id "G2"; transcript_id "T2_copy";
            """;
    private static final String GFF3 = """
            ##gff-version 3
            chr1|x|region|1|999999|.|+|.|ID=chr1
            chr1|x|ncRNA_gene|10001|20000|.|+|.|ID=G1;Name=A%3B1
            chr1|x|lnc_RNA|10501|20000|.|+|.|ID=T1;Parent=G1
            chr1|x|exon|10001|11000|.|+|.|Parent=T1
            ###
            chr1|x|mRNA|50001|60000|.|-|.|ID=G2
            chr1|x|exon|50001|50100|.|-|.|.
            ##FASTA
            >chr1
            ACGT
            """;

    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
            out.write(text.replace('|', '\t').getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private Annotations load(Path... files) {
        return Annotations.load(List.of(files), heard);
    }

    private static Annotation at(Annotations annotations, int base) {
        return annotations.at("chr1", base, base + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {GTF, GTF_WITHOUT_GENES, GFF3})
    void everyDialectGivesTheSameGenes(String text) throws IOException {
        Annotations genes = load(file("genes.gz", text));
        assertThat(at(genes, 9999).gene()).isEqualTo(new NearestGene("G1", "A;1", -1));
        assertThat(at(genes, 10_600).gene()).isEqualTo(new NearestGene("G1", "A;1", 600));
        assertThat(at(genes, 60_000).gene()).isEqualTo(new NearestGene("G2", "G2", -1));
        assertThat(at(genes, 58_999).gene()).isEqualTo(new NearestGene("G2", "G2", 1000));
        assertThat(genes.at("chr1", 59_000, 60_000).gene().distance()).isZero();
        assertThat(List.of(8000, 10_500, 59_499, 61_999))
                .allMatch(base -> at(genes, base).feature() == Feature.PROMOTER);
        assertThat(List.of(10_501, 10_999, 50_000, 50_099))
                .allMatch(base -> at(genes, base).feature() == Feature.EXON);
        assertThat(List.of(11_000, 50_100, 59_498))
                .allMatch(base -> at(genes, base).feature() == Feature.INTRON);
        assertThat(List.of(7999, 20_000, 49_999, 62_000))
                .allMatch(base -> at(genes, base).feature() == Feature.INTERGENIC);
        assertThat(genes.at("chr2", 0, 1)).isEqualTo(new Annotation(null, Feature.INTERGENIC, null, null));
    }

    @Test
    void nearestGenesAndOverlapsMatchBruteForce() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> spans = new ArrayList<>();
        StringBuilder gtf = new StringBuilder();
        StringBuilder bed = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            int start = random.nextInt(20_000);
            int end = start + 1 + random.nextInt(i % 20 == 0 ? 10_000 : 100);
            spans.add(new int[] {start, end, i % 2 == 0 ? start : end - 1});
            gtf.append("1|x|gene|" + (start + 1) + "|" + end + "|.|" + "+-".charAt(i % 2) + "|.|gene_id " + i + "\n");
            bed.append("1|" + start + "|" + end + "|" + i + "\n");
        }
        Annotations annotations = load(file("a.gtf", gtf.toString()), file("b.bed", bed.toString()));
        for (int query = 0; query < 2000; query++) {
            int start = random.nextInt(30_000);
            int end = start + 1 + random.nextInt(60);
            List<String> overlaps = new ArrayList<>();
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < spans.size(); i++) {
                int[] span = spans.get(i);
                if (span[0] < end && span[1] > start) {
                    overlaps.add(String.valueOf(i));
                }
                for (int base = start; base < end; base++) {
                    least = Math.min(least, Math.abs(base - span[2]));
                }
            }
            Annotation found = annotations.at("chr1", start, end);
            int gene = Integer.parseInt(found.gene().id());
            boolean upstream = (start < spans.get(gene)[2]) == (gene % 2 == 0);
            assertThat(found.gene().distance()).isEqualTo(upstream ? -least : least);
            assertThat(found.overlaps()).containsExactlyInAnyOrderElementsOf(overlaps);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "5999,OPEN_SEA",
        "6000,SHELF",
        "7999,SHELF",
        "8000,SHORE",
        "9999,SHORE",
        "10000,ISLAND",
        "10999,ISLAND",
        "11000,SHORE",
        "12999,SHORE",
        "13000,SHELF",
        "14999,SHELF",
        "15000,OPEN_SEA"
    })
    void shoresAndShelvesAreTwoKilobasesWide(int base, IslandContext expected) throws IOException {
        assertThat(at(load(file("cgi.bed", "chr1|10000|11000\n")), base).islandContext())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "cpgIslandExt.bed,x,true",
        "hg38.CGI.bed.gz,x,true",
        "table.bed,CpG: 111,true",
        "table.bed,CpG:_111,true",
        "enhancers.bed,e1,false",
        "cpg_sites.bed,cg001,false",
        "island_shores.bed,x,false",
        "mcgill.bed,x,false"
    })
    void islandsAreKnownByName(String name, String feature, boolean islands) throws IOException {
        assertThat(at(load(file(name, "chr1|0|5|" + feature + "\n")), 1).islandContext() != null)
                .isEqualTo(islands);
    }

    @Test
    void bothBedFilesGetTheColumns() throws IOException {
        Annotations annotations = load(
                file("a.gtf", GTF), file("peaks.bed", "track name=p\n1|9000|9500\n1|9100|9200|x,y\n1|9300|9400\n"));
        OutputSettings settings = new OutputSettings(
                List.of(new Contig("chr1", 1_000_000)),
                "a",
                "b",
                annotations,
                null,
                null,
                Unsigned.NONE,
                OutputChoice.DEFAULT,
                Tuning.NONE,
                "",
                "");
        Results.write(
                folder.resolve("x"),
                settings,
                List.of(Results.block(0, 0, 1000)),
                List.of(Results.region(0, 9000, 9900, "", true), Results.region(0, 30_000, 30_001, "", true)),
                1);
        assertThat(Table.read(folder.resolve("x.dmr.bed")).rows())
                .map(row -> String.join("\t", List.of(row.split("\t")).subList(19, 25)))
                .containsExactly("A;1\tG1\t-101\tpromoter\tpeaks,x;y\tNA", "A;1\tG1\t20000\tintergenic\t.\tNA");
        Table dmcs = Table.read(folder.resolve("x.dmc.bed"));
        assertThat(dmcs.column("tss_distance"))
                .isNotEmpty()
                .isEqualTo(dmcs.column("start").stream()
                        .map(Integer::parseInt)
                        .map(start -> String.valueOf(start < 35_000 ? start - 10_000 : 59_999 - start))
                        .toList());
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void aFileOfAnotherGenomeGetsAWarning() throws IOException {
        load(file("a.gtf", GTF), file("b.bed", "NC_1|0|5\n")).warnIfForeign(List.of(new Contig("chr1", 9)));
        assertThat(heard.warnings()).singleElement().asString().contains("b.bed shares no contig", "NC_1", "chr1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "1|x|gene|5|4|.|+|.|gene_id a>a.gtf:2: the end, 4, is before",
                "1|x|gene|0|4|.|+|.|gene_id a>a.gtf:2: the start is",
                "1|x|gene|1|99999999999999999999|.|+|.|gene_id a>a.gtf:2: the end is",
                "1|x|gene|1|4|.|plus|.|gene_id a>a.gtf:2: the strand is",
                "1|x|gene|1|4>a.gtf:2: GTF and GFF3 have 9",
                "1|x|gene|1|4|.|+|.|.>a.gtf:2: the gene has no",
                "1|x|exon|1|4|.|+|.|transcript_id t>a.gtf:2: the exon has no gene_id",
                "1|x|region|1|4|.|+|.|ID=1>a.gtf: holds no gene",
                "1|9|4>a.gtf:2: ",
                "''>a.gtf: holds no annotation"
            })
    void badRowsAreRefusedByLine(String row, String message) {
        assertThatThrownBy(() -> load(file("a.gtf", "#\n" + row + "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
