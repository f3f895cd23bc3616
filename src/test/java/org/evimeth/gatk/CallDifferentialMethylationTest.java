package org.evimeth.gatk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.api.Example;
import org.evimeth.io.Version;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallDifferentialMethylationTest {
    private static final String TOOL = "CallDifferentialMethylation ";
    private static final String PAIR = "-I:control EX/control_1.cov.gz -I:treatment EX/treatment_1.cov.gz ";

    @TempDir
    Path folder;

    /** Runs a command line in which EX is the example's folder and TMP that of the test. */
    private Run run(String line) {
        return Run.of(Arrays.stream(line.strip().split(" +")).map(this::expand).toArray());
    }

    private String expand(String text) {
        return text.replace("EX/", Example.FOLDER.toAbsolutePath() + "/").replace("TMP/", folder + "/");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), expand(text));
    }

    private void assertSame(String gatk, String call) throws IOException {
        for (String line : List.of(TOOL + gatk + " -O TMP/gatk/s", "call " + call + " --output TMP/call/s")) {
            Run run = run(line);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).isEmpty();
        }
        Example.assertSameOutputs(folder.resolve("gatk"), folder.resolve("call"));
    }

    @Test
    void everyOptionGivesTheBytesOfCall() throws IOException {
        write("sizes", "chr1\t900000\nchr2\t900000\nchr10\t900000\n");
        String options = " --samples EX/samples.csv --control treatment --treatment control --fdr 0.1 --fdr-method bh"
                + " --test classic --window 4 --min-depth 2 --max-depth 60 --min-samples 2 --min-delta 0.05"
                + " --regions EX/islands.bed --annotate EX/genes.gtf --annotate EX/islands.bed --chrom-sizes TMP/sizes"
                + " --hub hg38 --context cg --no-merge-strands --modification 5hmc --min-mapq 1 --min-base-quality 2"
                + " --duplicates keep --ignore 3 --ignore-3prime 4 --ignore-r2 5 --ignore-3prime-r2 6 --taps"
                + " --keep-improper-pairs --min-probability 0.7 --threads 2 --tmp-dir TMP/scratch --quiet";
        assertSame(
                "-L chr1 -L chr2 -XL chr1:1-5000" + options,
                "--intervals chr1 --intervals chr2 --exclude chr1:1-5000" + options);
    }

    @Test
    void anyTestTakesAWindow() throws IOException {
        String options = "--samples EX/samples.csv --test fisher --window 5 --intervals chr1 --no-tracks";
        assertSame(options, options);
    }

    @Test
    void aReferenceAndAFormatReachTheReader() throws IOException {
        write("genome.fa", ">chr1\n" + "ACGT".repeat(5) + "\n");
        write("a.bed", "chr1\t1\t2\t1\t9\nchr1\t2\t3\t2\t9\nchr1\t5\t6\t3\t9\n");
        write("b.bed", "chr1\t1\t2\t7\t9\nchr1\t2\t3\t8\t9\nchr1\t5\t6\t9\t9\n");
        String options = " --format bed --bed-columns methylated=4,depth=5 --no-tracks";
        assertSame(
                "-I:control TMP/a.bed -I:treatment TMP/b.bed -R TMP/genome.fa" + options,
                "--control-file TMP/a.bed --treatment-file TMP/b.bed --reference TMP/genome.fa" + options);
        assertThat(Table.read(folder.resolve("gatk/s.sites.tsv.gz")).column("control_depth"))
                .containsExactly("18", "9");
    }

    @Test
    void tagsAreTheRowsOfASheet() throws IOException {
        write("sheet.csv", """
                sample,group,file,batch
                n1,normal,EX/control_1.cov.gz,A
                n1,normal,EX/control_2.cov.gz,A
                control_3,normal,EX/control_3.cov.gz,B
                treatment_1,tumour,EX/treatment_1.cov.gz,A
                treatment_2,tumour,EX/treatment_2.cov.gz,B
                treatment_3,tumour,EX/treatment_3.cov.gz,B
                """);
        write("batch-b.list", "# Two tumours\nEX/treatment_2.cov.gz\n\nEX/treatment_3.cov.gz\n");
        write("arguments", """
                # The normals
                -I:normal,batch=A,sample=n1 EX/control_1.cov.gz
                --input:normal,Sample=n1,batch=A EX/control_2.cov.gz
                -I:normal,batch=B EX/control_3.cov.gz --covariate batch
                """);
        assertSame(
                "--arguments_file TMP/arguments -I:tumour,batch=A EX/treatment_1.cov.gz"
                        + " -I:tumour,batch=B TMP/batch-b.list"
                        + " --control normal --omnibus false",
                "--samples TMP/sheet.csv --control normal --covariate batch");
    }

    @Test
    void everyFormOfIntervalSelectsTheSameSites() throws IOException {
        StringBuilder counts = new StringBuilder();
        for (int position = 1; position <= 20; position++) {
            counts.append("chr1\t" + position + "\t" + position + "\t50\t1\t1\n");
        }
        write("a.cov", counts.toString());
        write("b.cov", counts.toString());
        write("x.bed", "chr1\t2\t5\nchr1\t18\t99\n");
        write("x.list", "# comment\nchr1:3-4\n\nchr1:5\nchr1:19+\nchr9\n");
        write("x.intervals", "1:3-5\r\n1:19-1,000\r\n");
        write("x.interval_list", "@HD\tVN:1.6\n@SQ\tSN:chr1\tLN:99\nchr1\t3\t5\t+\ta b\nchr1\t19\t99\t-\t.\n");
        String study = TOOL + "-I:control TMP/a.cov -I:treatment TMP/b.cov --no-tracks -O TMP/s ";
        for (String place : List.of("TMP/x.bed", "TMP/x.list", "TMP/x.intervals", "TMP/x.interval_list")) {
            assertThat(testedPositions(study + "-L " + place)).containsExactly("3", "4", "5", "19", "20");
            assertThat(testedPositions(study + "-L chr1:1-6 -L chr1:18+ -XL " + place))
                    .containsExactly("1", "2", "6", "18");
        }
    }

    private List<String> testedPositions(String line) throws IOException {
        Run run = run(line);
        assertThat(run.status()).as(run.err()).isZero();
        return Table.read(folder.resolve("s.sites.tsv.gz")).column("end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | -O TMP/out/s                                      | is required
            1 | PAIR                                              | 'output' is required
            1 | PAIR -O TMP/out/                                  | not a folder
            1 | PAIR -O TMP/out/s --samples EX/samples.csv        | cannot be used in conjunction
            1 | PAIR -O TMP/out/s --min-dept 3                    | did you mean --min-depth?
            1 | PAIR -O TMP/out/s --fdr 2                         | --fdr must be
            1 | PAIR -O TMP/out/s --fdr much                      | much
            1 | PAIR -O TMP/out/s --fdr=0.1                       | embedded '='
            1 | PAIR -O TMP/out/s --omnibus maybe                 | maybe
            1 | PAIR -O TMP/out/s --context CpA                   | choose CG, CHG, CHH
            1 | PAIR -O TMP/out/s --test wilcoxon                 | choose fseb
            1 | PAIR -O TMP/out/s -L chr1 -L chr2:10-x            | is not a range
            1 | PAIR -O TMP/out/s -I EX/control_2.cov.gz          | needs its group
            1 | -I:a,sample=s TMP/1 -I:b,sample=s TMP/2 -O TMP/out/s | same tag and attributes
            2 | PAIR -O TMP/out/s -I:control TMP/none.cov         | no such file
            2 | PAIR -O TMP/out/s -I:control TMP/none.list        | none.list
            2 | PAIR -O TMP/out/s --arguments_file TMP/none       | none
            2 | PAIR -O TMP/out/s -I:control,format=x EX/control_2.cov.gz | unknown format 'x'
            2 | PAIR -O TMP/out/s -L TMP/backwards.list           | backwards.list:2:
            2 | PAIR -O TMP/out/s -XL TMP/bed.intervals           | bed.intervals:1:
            2 | PAIR -O TMP/out/s -L TMP/empty.interval_list      | holds no intervals
            """)
    void refusesWithAStatusAndNoStackTrace(int status, String arguments, String message) throws IOException {
        write("backwards.list", "chr1\nchr1:9-3\n");
        write("bed.intervals", "chr1\t2\t5\n");
        write("empty.interval_list", "@HD\tVN:1.6\n");
        Run run = run(TOOL + arguments.replace("PAIR", PAIR));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err()).contains("evimeth: ", message).doesNotContain("\tat ");
        assertThat(folder.resolve("out/s.summary.json")).doesNotExist();
    }

    @Test
    void printsItsHelpAndVersion() {
        assertThat(run(TOOL + "--version").out()).isEqualToIgnoringNewLines("evimeth " + Version.current());
        assertThat(run(TOOL + "-h").out().replaceAll("\\s+", " ")).contains("fseb, classic, fisher, score", "--window");
    }
}
