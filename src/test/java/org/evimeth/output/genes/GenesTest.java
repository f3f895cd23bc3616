package org.evimeth.output.genes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.call.SiteBlock;
import org.evimeth.genome.Contig;
import org.evimeth.io.Progress;
import org.evimeth.output.Results;
import org.evimeth.output.Table;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.annotation.GeneModel;
import org.evimeth.output.tables.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenesTest {
    private static final Path EXAMPLE = Path.of("test-resources/example");

    /** One gene on the minus strand, whose second transcript starts 30 kb in; as GTF and as GFF3, children first. */
    private static final String GTF = """
            1 x exon 1001 1200 . - . gene_id~"g";~transcript_id~"a";
            1 x exon 60001 60100 . - . gene_id~"g";~transcript_id~"a";
            1 x exon 1101 1300 . - . gene_id~"g";~transcript_id~"b";
            1 x exon 30001 30100 . - . gene_id~"g";~transcript_id~"b";
            """;

    private static final String GFF3 = """
            1 x exon 1001 1200 . - . Parent=a
            1 x exon 1101 1300 . - . Parent=a,b
            1 x exon 60001 60100 . - . Parent=a
            1 x exon 30001 30100 . - . Parent=b
            1 x miRNA 5001 5020 . - . ID=c;Parent=b
            1 x mRNA 1001 60100 . - . ID=a;Parent=gene:g
            1 x mRNA 1101 30100 . - . ID=b;Parent=gene:g
            1 x gene 1001 60100 . - . ID=gene:g;gene_id=g
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gtf", "gff3"})
    void everyTranscriptHasAPromoter(String format) throws IOException {
        Path file = Files.writeString(
                folder.resolve("genes." + format),
                (format.equals("gtf") ? GTF : GFF3).replace(' ', '\t').replace('~', ' '));
        GeneModel gene =
                Annotations.load(List.of(file), Progress.SILENT).genes("chr1").get(0);
        assertThat(gene.tss()).containsExactly(30_099, 60_099);
        assertThat(gene.exons()).containsExactly(1000, 1300, 30_000, 30_100, 60_000, 60_100);
        assertThat(IntStream.of(999, 1000, 29_598, 29_599, 32_099, 32_100, 62_099, 62_100)
                        .mapToObj(at -> gene.feature(at, at + 1).name()))
                .containsExactly(
                        "INTERGENIC", "EXON", "INTRON", "PROMOTER", "PROMOTER", "INTRON", "PROMOTER", "INTERGENIC");
    }

    private Run call(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "call", "--samples", EXAMPLE.resolve("samples.csv"), "--output", folder.resolve("run")),
                        Stream.of(options))
                .toArray());
    }

    private List<Map<String, String>> rows(String suffix) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve("run" + suffix)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    private static long overlapping(Table table, String contig, int from, int to) {
        return table.rows().stream()
                .map(row -> row.split("\t", 4))
                .filter(cells ->
                        cells[0].equals(contig) && Integer.parseInt(cells[1]) < to && Integer.parseInt(cells[2]) > from)
                .count();
    }

    @Test
    void theTableOfGenesEqualsABruteForceCount() throws IOException {
        assertThat(call("--annotate", EXAMPLE.resolve("genes.gtf")).status()).isZero();
        List<Table> tables = new ArrayList<>();
        for (String suffix : List.of("sites.tsv.gz", "dmr.bed", "dmc.bed")) {
            tables.add(Table.read(folder.resolve("run." + suffix)));
        }
        List<String> expected = new ArrayList<>();
        for (String line : Files.readAllLines(EXAMPLE.resolve("genes.gtf"))) {
            String[] gene = line.split("\t", -1);
            if (gene[2].equals("gene")) {
                int start = Integer.parseInt(gene[3]) - 1;
                int end = Integer.parseInt(gene[4]);
                int promoter = gene[6].equals("+") ? start - 2000 : end - 501;
                List<Long> counts = new ArrayList<>();
                tables.forEach(table -> counts.add(
                        overlapping(table, gene[0], Math.min(start, promoter), Math.max(end, promoter + 2501))));
                tables.subList(1, 3)
                        .forEach(table -> counts.add(overlapping(table, gene[0], promoter, promoter + 2501)));
                if (counts.get(1) + counts.get(2) > 0) {
                    expected.add(gene[8].split("\"", -1)[3] + counts);
                }
            }
        }
        assertThat(rows(".genes.tsv"))
                .hasSizeGreaterThan(3)
                .map(row -> row.get("gene")
                        + Stream.of("n_sites", "n_dmrs", "n_dmcs", "n_promoter_dmrs", "n_promoter_dmcs")
                                .map(row::get)
                                .toList())
                .containsExactlyInAnyOrderElementsOf(expected);

        String hit = rows(".genes.tsv").stream().map(row -> row.get("gene")).collect(Collectors.joining("\t"));
        Path sets =
                Files.writeString(folder.resolve("sets.gmt"), "unknown\t\tTP53\n\nhit\tall of them\t" + hit + "\t\n");
        assertThat(call("--annotate", EXAMPLE.resolve("genes.gtf"), "--gene-sets", sets)
                        .status())
                .isZero();
        assertThat(rows(".gene_sets.tsv"))
                .map(row -> row.get("gene_set") + " " + row.get("n_hit"))
                .containsExactly("hit " + expected.size(), "unknown 0");
        assertThat(Double.parseDouble(rows(".gene_sets.tsv").get(0).get("q"))).isLessThan(0.05);
        assertThat(rows(".gene_sets.tsv").get(1)).containsEntry("p", "NA");

        call();
        assertThat(folder.toFile().list()).doesNotContain("run.genes.tsv", "run.gene_sets.tsv");
    }

    @Test
    void featuresAreCountedAsEachSiteIsAnnotated() {
        Annotations annotations = Annotations.load(
                List.of(EXAMPLE.resolve("genes.gtf"), EXAMPLE.resolve("islands.bed")), Progress.SILENT);
        SiteBlock block = Results.block(0, 0, 6000);
        Arrays.setAll(block.position(), i -> 44_000 + 3 * i);
        FeatureTally tally = new FeatureTally(List.of(new Contig("1", 1 << 30)), annotations, List.of());
        tally.prepare(List.of(block)).run();
        Map<String, Long> expected = new HashMap<>();
        for (int position : block.position()) {
            Annotation at = annotations.at("chr1", position, position + 1);
            Stream.of(at.feature(), at.islandContext())
                    .forEach(kind ->
                            expected.merge(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), 1L, Long::sum));
        }
        assertThat(tally.breakdowns().stream().flatMap(breakdown -> breakdown.shares().stream()))
                .hasSize(8)
                .allSatisfy(share -> assertThat(share.tested()).as(share.name()).isEqualTo(expected.get(share.name())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a b SIM1G1|sets.gmt:1: a GMT line needs",
                "a,b,SIM1G1;a,c,SIM1G2|sets.gmt:2: there is already",
                "a,b,7157|none of its 1 genes",
                "#|holds no gene set"
            })
    void badGeneSetsAreRefused(String text, String message) throws IOException {
        Path sets = Files.writeString(
                folder.resolve("sets.gmt"), text.replace(',', '\t').replace(';', '\n'));
        Run run = call("--annotate", EXAMPLE.resolve("genes.gtf"), "--gene-sets", sets);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(call("--gene-sets", sets).status()).isOne();
    }

    @Test
    void theManualListsEveryColumnInOrder() throws IOException {
        for (List<? extends Column<?>> columns : List.of(GeneColumns.GENES, GeneColumns.SETS)) {
            assertThat(Files.readString(Path.of("docs", "genes.md")))
                    .contains(columns.stream()
                            .map(column -> "| `" + column.name() + "` | " + column.meaning() + " |\n")
                            .collect(Collectors.joining()));
        }
    }
}
