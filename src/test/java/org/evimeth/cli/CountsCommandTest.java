package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.counts.Ingested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountsCommandTest {
    private static final String REPORT = "chr10 8 + 1 0 CG CGA~chr2 5 + 1 1 CG CGA~chr2 6 - 0 1 CG CGA";
    private static final String MERGED = "chr2\t5\t5\t33.3333\t1\t2\nchr10\t8\t8\t100\t1\t0\n";

    @TempDir
    Path folder;

    private static String counts(Object... arguments) {
        List<Object> all = new ArrayList<>(List.of("counts", "--output", "-"));
        all.addAll(List.of(arguments));
        return Run.ok(all.toArray()).out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"new folder/out.cov", "out.cov.gz", "out.evc"})
    void everyOutputIsAnInputWithTheSameCounts(String name) {
        Path output = folder.resolve(name);
        Run.ok("counts", Ingested.table(folder, REPORT), "--output", output);
        assertThat(counts(output)).isEqualTo(MERGED);
    }

    @Test
    void aStoreCanBeMergedLaterAndBeALane() {
        Path report = Ingested.table(folder, REPORT);
        Path store = folder.resolve("separate.evc");
        Run.ok("counts", report, "--no-merge-strands", "--output", store);
        assertThat(counts(store, "--no-merge-strands"))
                .isEqualTo(counts(report, "--no-merge-strands"))
                .hasLineCount(3);
        assertThat(counts(store)).isEqualTo(MERGED);
        assertThat(counts(store, report)).startsWith("chr2\t5\t5\t33.3333\t2\t4\n");
        assertThat(Run.refused("counts", store, "--context", "CHH", "--output", "-"))
                .contains("holds CG sites");
    }

    @Test
    void anUnsortedPipeIsReadOnce() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assumeTrue(Files.exists(Path.of("/usr/bin/mkfifo")), "needs mkfifo");
        new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor();
        Thread writer = new Thread(() -> {
            try {
                Files.writeString(pipe, "chr2 6 - 0 1 CG CGA\nchr10 8 + 1 0 CG CGA\nchr2 5 + 1 1 CG CGA\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.setDaemon(true);
        writer.start();
        assertThat(counts(pipe)).isEqualTo(MERGED);
    }

    @Test
    void aFailureLeavesNothingBehind() {
        Path bad = Ingested.table(folder, REPORT + "~chr2 9 + x 1 CG CGA");
        assertThat(Run.refused("counts", bad, "--output", folder.resolve("out.cov")))
                .contains(bad + ":4: ");
        assertThat(folder.toFile().list()).hasSize(1);
        assertThat(Run.of("counts", bad, "--output", bad).status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--format=cov",
                "--format=bed",
                "--bed-columns=depth=5",
                "--bed-columns=percent=4,methylated=5",
                "--min-probability=2",
                "--ignore=-1",
                "--threads=0"
            })
    void badOptionsAreUsageErrors(String option) {
        Run run = Run.of("counts", Ingested.table(folder, REPORT), "--output", "-", option);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(option.substring(0, option.indexOf('=')));
    }

    @ParameterizedTest
    @CsvSource({
        "bismark_pe.bam,bismark_pe.expected.cov.gz",
        "bismark_se.bam,bismark_se.expected.cov.gz",
        "bwameth.bam,bwameth.expected.bedGraph"
    })
    void alignmentsGiveTheProducersCountsInAnyOrder(String name, String expected) throws IOException {
        Path bam = Shared.file("data/bam/" + name);
        List<Path> files = new ArrayList<>(List.of(bam));
        for (SAMFileHeader.SortOrder order :
                List.of(SAMFileHeader.SortOrder.coordinate, SAMFileHeader.SortOrder.queryname)) {
            files.add(folder.resolve(order + ".bam"));
            try (SamReader reader = SamReaderFactory.makeDefault()
                    .validationStringency(ValidationStringency.SILENT)
                    .open(bam)) {
                SAMFileHeader header = reader.getFileHeader().clone();
                header.setSortOrder(order);
                try (SAMFileWriter writer =
                        new SAMFileWriterFactory().makeBAMWriter(header, false, files.get(files.size() - 1))) {
                    reader.forEach(writer::addAlignment);
                }
            }
        }
        String reference = name.startsWith("bwameth") ? "--reference=" + Shared.file("data/bam/bwameth.fa") : "--quiet";
        for (Path file : files) {
            assertThat(counts(file, "--no-merge-strands", reference))
                    .isEqualTo(counts(Shared.file("data/bam/" + expected)));
        }
    }

    @Test
    void realFilesOfEveryLayoutGiveTheSameMergedCounts() {
        Path reference = Shared.file("data/bam/bwameth.fa");
        String expected = counts(Shared.file("data/bam/bwameth.bam"), "--reference", reference);
        assertThat(Shared.file("data/formats").toFile().listFiles()).hasSize(8).allSatisfy(file -> {
            if (file.getName().startsWith("no_counts")) {
                assertThat(Run.refused("counts", file, "--output", "-")).contains("has no counts");
            } else {
                assertThat(counts(file, "--reference", reference)).isEqualTo(expected);
            }
        });
    }
}
