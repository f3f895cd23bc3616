package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the outputs make of strands, and of focal changes among broad ones. */
class FocalOutputsTest {
    @TempDir
    Path folder;

    private Path write(String name, Stream<String> lines) throws IOException {
        return Files.write(folder.resolve(name), lines.toList());
    }

    private List<String> column(String file, String name) throws IOException {
        return Table.read(folder.resolve(file)).column(name);
    }

    /** Thirty reads at each C of 2,000 CpGs, of which these are methylated on the top and on the bottom strand. */
    private Path report(String name, int top, int bottom) throws IOException {
        return write(
                name,
                IntStream.range(0, 2000)
                        .boxed()
                        .flatMap(cpg -> Stream.of(
                                "chr1\t" + (10 * cpg + 1) + "\t+\t" + top + "\t" + (30 - top) + "\tCG\tCGA",
                                "chr1\t" + (10 * cpg + 2) + "\t-\t" + bottom + "\t" + (30 - bottom) + "\tCG\tCGA")));
    }

    @Test
    void aRegionWithAStrandUsesThatStrandInCallsAndMatrices() throws IOException {
        Path sheet = write(
                "s.csv",
                Stream.of(
                        "sample,group,file",
                        "a,control," + report("a.txt", 24, 6),
                        "b,treatment," + report("b.txt", 6, 24)));
        Path bed = write(
                "r.bed",
                Stream.of(
                        "chr1\t0\t400\ttop\t0\t+",
                        "chr1\t0\t400\tbottom\t0\t-",
                        "chr1\t0\t400\tboth\t0\t.",
                        "chr1\t0\t20000\tlong\t0\t-"));
        Run.ok("call", "--samples", sheet, "--regions", bed, "--no-merge-strands", "--output", folder.resolve("apart"));
        assertThat(column("apart.regions.tsv.gz", "delta")).containsExactly("-0.6", "0.6", "0", "0.6");
        assertThat(column("apart.regions.tsv.gz", "n_sites")).containsExactly("40", "40", "80", "2000");
        assertThat(column("apart.dmr.bed", "strand")).containsExactly("+", "-", "-");
        assertThat(folder.resolve("apart.dmr.samples.tsv"))
                .content()
                .contains("chr1\t0\t400\t0.8\t0.2\nchr1\t0\t400\t0.2\t0.8\n");

        Run.ok("call", "--samples", sheet, "--regions", bed, "--output", folder.resolve("merged"));
        assertThat(column("merged.regions.tsv.gz", "delta")).containsOnly("0");
    }

    /** A domain of 3,000 sites from 100 kb on, with a peak at 250 kb. */
    private Path tumour(String name, boolean treated) throws IOException {
        Draws draws = new Draws(name.hashCode());
        return write(name, IntStream.range(1, 6000).mapToObj(site -> {
            double level = site % 400 < 40 ? 0.03 : 0.85;
            level *= !treated || site < 1000 || site >= 4000 ? 1 : site >= 2500 && site < 2520 ? 0.1 : 0.65;
            long methylated = draws.binomial(20, level);
            return "chr1\t" + 100 * site + "\t" + 100 * site + "\t" + 5 * methylated + "\t" + methylated + "\t"
                    + (20 - methylated);
        }));
    }

    @Test
    void theFocalRegionLeadsEveryOutput() throws IOException {
        Path sheet = write(
                "s.csv",
                Stream.of(
                        "sample,group,file",
                        "n1,control," + tumour("n1.cov", false),
                        "n2,control," + tumour("n2.cov", false),
                        "t1,treatment," + tumour("t1.cov", true),
                        "t2,treatment," + tumour("t2.cov", true)));
        Path genes = write(
                "genes.bed",
                Stream.of("NM_1 120000", "NM_2 251000", "NM_3 251100", "NM_4 330000")
                        .map(row -> {
                            String[] cells = row.split(" ", -1);
                            int start = Integer.parseInt(cells[1]);
                            return String.join(
                                    "\t",
                                    "chr1",
                                    cells[1],
                                    String.valueOf(start + 5000),
                                    cells[0],
                                    "0",
                                    "+",
                                    "0",
                                    "0",
                                    "0",
                                    "1",
                                    "5000,",
                                    "0,");
                        }));
        Path sets = write("sets.gmt", Stream.of("broad\t\tNM_1\tNM_4", "focal\t\tNM_2"));
        Run.ok("call", "--samples", sheet, "--annotate", genes, "--gene-sets", sets, "--output", folder.resolve("o"));

        int first = column("o.dmr.bed", "rank").indexOf("1");
        assertThat(Integer.parseInt(column("o.dmr.bed", "start").get(first))).isCloseTo(250_000, within(300));
        assertThat(column("o.dmr.bed", "domain").get(first)).isIn(column("o.domains.bed", "name"));
        assertThat(column("o.regions.tsv.gz", "name"))
                .contains(column("o.dmr.bed", "name").get(first));
        assertThat(folder.resolve("o.report.html"))
                .content()
                .contains("Three scales", "(1 focal)", "beyond its surroundings");
        assertThat(Files.readAllLines(folder.resolve("o.genes.tsv")).stream().map(row -> row.split("\t", 2)[0]))
                .startsWith("gene", "NM_2")
                .endsWith("NM_3");
        assertThat(Files.readAllLines(folder.resolve("o.gene_sets.tsv")).get(1))
                .startsWith("focal\t")
                .endsWith("\tNM_2");
        assertThat(Run.refused(
                        "plot",
                        "--samples",
                        sheet,
                        "--annotate",
                        genes,
                        "--gene",
                        "TP53",
                        "--output",
                        folder.resolve("p.svg")))
                .contains("NM_1", "transcripts", "GTF");
    }
}
