package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Side files that name the contigs otherwise give what those with the samples' own names do. */
class AliasesTest {
    private static final Path EXAMPLE = Path.of("test-resources/example");

    @TempDir
    Path folder;

    private static Run run(String command, Path output, Object... options) {
        return Run.ok(Stream.concat(
                        Stream.of(command, "--samples", EXAMPLE.resolve("samples.csv"), "--threads", 1, "-o", output),
                        Stream.of(options))
                .toArray());
    }

    private static Path write(Path file, String text, String first, String second) throws IOException {
        return Files.writeString(file, text.replace("chr1\t", first + "\t").replace("chr2\t", second + "\t"));
    }

    /** Runs every command that takes such files, and returns the messages of the first. */
    private static String runAll(Path out, String first, String second, List<Object> aliases) throws IOException {
        Files.createDirectory(out);
        String site = Run.ok("counts", EXAMPLE.resolve("control_1.cov.gz"), "-o", "-")
                .out()
                .split("\t", -1)[1];
        Path snps = write(
                out.resolve("v.vcf"), "##fileformat=VCFv4.2\nchr1\t" + site + "\t.\tC\tT\t.\t.\t.\n", first, second);
        // The genes of one contig come from two files, of which one keeps the samples' names.
        List<String> rows = Files.readAllLines(EXAMPLE.resolve("genes.gtf"));
        Path kept = Files.write(
                out.resolve("k.gtf"),
                rows.stream().filter(row -> row.contains("\"SIM1G2\"")).toList());
        Path genes = write(
                out.resolve("g.gtf"),
                String.join(
                        "\n",
                        rows.stream().filter(row -> !row.contains("\"SIM1G2\"")).toList()),
                first,
                second);
        Path bed = write(out.resolve("r.bed"), "chr1\t0\t90000\ta\nchr2\t0\t90000\tb\n", first, second);
        Path sizes = write(out.resolve("sizes"), "chr1\t9000000\nchr2\t8000000\n", first, second);
        List<Object> common = new ArrayList<>(aliases);
        common.addAll(List.of("--exclude", second + ":1-20000"));
        String messages = run(
                        "call",
                        out.resolve("x"),
                        with(
                                common,
                                "--snps",
                                snps,
                                "--annotate",
                                kept,
                                "--annotate",
                                genes,
                                "--annotate",
                                bed,
                                "--chrom-sizes",
                                sizes))
                .err();
        run("call", out.resolve("given"), with(common, "--regions", bed, "--intervals", bed, "--no-tracks"));
        run("matrix", out.resolve("m"), with(common, "--regions", bed, "--snps", snps));
        run("explore", out.resolve("e"), with(common, "--annotate", genes));
        run(
                "plot",
                out.resolve("p.svg"),
                with(common, "--annotate", genes, "--gene", "SIM2G1", "--calls", out.resolve("x")));
        Run.ok(with(
                List.of("intervals", EXAMPLE.resolve("control_1.cov.gz"), "--regions", bed, "-o", out.resolve("i.tsv")),
                aliases.toArray()));
        return messages;
    }

    private static Object[] with(List<Object> some, Object... more) {
        return Stream.concat(some.stream(), Stream.of(more)).toArray();
    }

    @ParameterizedTest
    @CsvSource({"NC_000001.11, NC_000002.12, false", "one, two, true"})
    void everyOutputIsThatOfTheSamplesOwnNames(String first, String second, boolean needsFile) throws IOException {
        Path aliases = Files.writeString(folder.resolve("a.txt"), "# ucsc\tother\nchr1\tone\nchr2\ttwo\n");
        Path plain = folder.resolve("plain");
        Path other = folder.resolve("other");
        assertThat(runAll(plain, "chr1", "chr2", List.of()))
                .contains("1 variants hit 1 sites")
                .doesNotContain("by an alias");
        assertThat(runAll(other, first, second, needsFile ? List.of("--aliases", aliases) : List.of()))
                .contains(
                        "1 variants hit 1 sites",
                        "v.vcf: matched 1 of its contigs by an alias, as '" + first + "' to 'chr1'")
                .doesNotContain("no effect", "shares no contig");
        List<String> results = Stream.of(plain.toFile().list())
                .filter(name -> name.matches("(x|given|m|e|p|i)\\..*") && !name.matches(".*(json|html|xlsx|xml)"))
                .toList();
        assertThat(results)
                .contains("x.genes.tsv", "x.dmr.bed", "given.regions.tsv.gz", "m.depth.tsv.gz", "p.svg", "i.tsv");
        for (String name : results) {
            assertThat(other.resolve(name)).hasSameBinaryContentAs(plain.resolve(name));
        }
    }

    @Test
    void aliasesThatDoNothingAndMixedAssembliesGetWarnings() throws IOException {
        Path aliases = Files.writeString(folder.resolve("a.txt"), "chrI\tone\n");
        assertThat(run("matrix", folder.resolve("a"), "--aliases", aliases).err())
                .contains("names none of the samples' contigs", "no variants, annotations or places are given");
        Path bed = Files.writeString(folder.resolve("r.bed"), "NC_000001.10\t0\t90000\nNC_000002.12\t0\t90000\n");
        assertThat(run("matrix", folder.resolve("b"), "--regions", bed).err())
                .contains("several assemblies: GRCh37, GRCh38");
    }

    @Test
    void aReferenceMayHaveTheAccessions() throws IOException {
        Path genome = Files.writeString(folder.resolve("g.fa"), ">NC_000001.11 chromosome 1\nAACGAA\n");
        Path counts = Files.writeString(folder.resolve("c.cov"), "chr1\t3\t3\t75\t3\t1\nchr1\t4\t4\t50\t1\t1\n");
        assertThat(Run.ok("counts", counts, "--reference", genome, "-o", "-").out())
                .matches("chr1\t3\t3\t66\\.\\d+\t4\t2\n");
    }
}
