package org.evimeth.cli;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.store.CoverageText;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section.Stage;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code evimeth counts}. */
@Command(name = "counts", description = "Turn one sample's count tables or alignments into Bismark coverage.")
final class CountsCommand implements Runnable, DeclaredOptions.Taker {
    private static final int COMPRESSION_LEVEL = 2;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A count table, SAM, BAM, CRAM or count store. Several are lanes, and are summed.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "FILE.cov; FILE.cov.gz for bgzip; - for standard output; or FILE.evc for a count store, "
                    + "which other commands read without parsing.")
    private Path output;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return Options.join(Options.of(Stage.READ), RunOptions.THREADS, RunOptions.TMP_DIR);
    }

    @Override
    public void run() {
        ReadOptions options = ReadArguments.of(spec);
        int threads = RunOptions.threads(DeclaredOptions.values(spec));
        SampleSheet.of(List.of(new Sample("INPUT", "all", inputs, Optional.empty(), Map.of())))
                .requireFiles();
        SingleOutput target = new SingleOutput(output, inputs, DeclaredOptions.values(spec));
        try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr(), quiet);
                Scratch scratch = new Scratch(target.temporaryFolder())) {
            progress.stage(
                    "Reading",
                    inputs.stream().mapToLong(input -> input.toFile().length()).sum());
            Path store = scratch.newFile("evc");
            StoreInfo info = Ingest.toStore(inputs, options, store, scratch, threads, progress);
            progress.stage("Writing " + output, 0);
            write(store, target);
            summarise(info, progress);
        }
    }

    private void write(Path store, SingleOutput target) {
        try {
            if (target.isStandardOutput()) {
                PrintWriter out = spec.commandLine().getOut();
                CoverageText.write(store, (text, size) -> out.write(new String(text, 0, size, StandardCharsets.UTF_8)));
            } else if (target.isStream()) {
                write(store, output);
            } else {
                try (OutputSet outputs = target.open()) {
                    write(store, outputs.stage(""));
                    outputs.commit();
                }
            }
        } catch (IOException e) {
            throw new InputException(output, e);
        }
    }

    private void write(Path store, Path to) throws IOException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        try (OutputStream file = Files.newOutputStream(to)) {
            if (name.endsWith(".evc")) {
                Files.copy(store, file);
            } else if (name.endsWith(".gz") || name.endsWith(".bgz")) {
                writeCompressed(store, file);
            } else {
                CoverageText.write(store, (text, size) -> file.write(text, 0, size));
            }
        }
    }

    private static void writeCompressed(Path store, OutputStream file) throws IOException {
        try (OutputStream bgzf = new BlockCompressedOutputStream(file, (Path) null, COMPRESSION_LEVEL)) {
            CoverageText.write(store, (text, size) -> bgzf.write(text, 0, size));
        } catch (SAMException e) {
            throw new IOException(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
        }
    }

    private static void summarise(StoreInfo info, Progress progress) {
        info.dropped().forEach((key, count) -> progress.notice("dropped " + count + " " + key.replace('_', ' ')));
        progress.notice(String.format(
                Locale.ROOT,
                "%d %s sites from %d records; strands %s; mean depth %.1f; %.1f%% methylated",
                info.sites(),
                info.mark().site().replace("CpG", "CG"),
                info.rowsRead(),
                info.strands().name().toLowerCase(Locale.ROOT).replace("looks_", "look "),
                (double) info.reads() / info.sites(),
                100.0 * info.methylatedReads() / info.reads()));
    }
}
