package org.evimeth.gatk;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import joptsimple.OptionException;
import org.broadinstitute.barclay.argparser.Argument;
import org.broadinstitute.barclay.argparser.ArgumentCollection;
import org.broadinstitute.barclay.argparser.CommandLineArgumentParser;
import org.broadinstitute.barclay.argparser.CommandLineException;
import org.broadinstitute.barclay.argparser.CommandLineProgramGroup;
import org.broadinstitute.barclay.argparser.CommandLineProgramProperties;
import org.broadinstitute.barclay.argparser.SpecialArgumentsCollection;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.api.Summary;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.io.Version;
import org.jspecify.annotations.Nullable;

/** {@code call} as a GATK-style tool. An instance parses one command line, and then runs it. */
@CommandLineProgramProperties(
        summary = "Finds differentially methylated sites and regions, as 'evimeth call' does. For example:\n"
                + "evimeth CallDifferentialMethylation -I:normal a.cov.gz -I:tumour b.cov.gz --control normal"
                + " -O out/study",
        oneLineSummary = "Finds differentially methylated sites and regions",
        programGroup = CallDifferentialMethylation.Methylation.class)
public final class CallDifferentialMethylation {
    private final TestDescriptor tests = new TestDescriptor();

    @SuppressWarnings("UnusedVariable") // Barclay reads it, for --help, --version and --arguments_file.
    @ArgumentCollection
    private final SpecialArgumentsCollection special = new SpecialArgumentsCollection();

    @ArgumentCollection
    private final SampleArguments samples = new SampleArguments();

    @ArgumentCollection
    private final FilterArguments filters = new FilterArguments();

    @ArgumentCollection
    private final ReadingArguments reading = new ReadingArguments();

    @Argument(
            fullName = "output",
            shortName = "O",
            doc = "The start of every output's path, as in results/study. Missing folders are made.")
    private @Nullable String output;

    @Argument(fullName = "annotate", optional = true, doc = "Genes or features for the calls: GTF, GFF3 or BED.")
    private List<File> annotations = new ArrayList<>();

    @Argument(
            fullName = "chrom-sizes",
            optional = true,
            doc = "Contig lengths for the tracks, if no reference or alignment gives them.")
    private @Nullable File chromSizes;

    @Argument(fullName = "hub", optional = true, doc = "Also write a UCSC track hub for this assembly.")
    private @Nullable String hub;

    @Argument(fullName = "no-tracks", doc = "Write no bigWig, bigBed or IGV session.")
    private boolean noTracks;

    @Argument(fullName = "tmp-dir", optional = true, doc = "The folder for temporary files; else that of the output.")
    private @Nullable File tmpDir;

    @Argument(fullName = "threads", optional = true, doc = "The number of threads; else that of the processors.")
    private @Nullable Integer threads;

    @Argument(fullName = "quiet", shortName = "QUIET", doc = "Print only warnings and errors.")
    private boolean quiet;

    /**
     * Takes the arguments. Bad ones are a {@link UsageException}, and an unreadable list or arguments file is an
     * {@link InputException}.
     *
     * @return false if they asked only for the help or the version, which has then been printed
     */
    public boolean parse(List<String> arguments, PrintWriter out, PrintWriter err) {
        CommandLineArgumentParser parser = new CommandLineArgumentParser(this, List.of(tests), Set.of());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        boolean runnable;
        try {
            runnable = parser.parseArguments(
                    new PrintStream(messages, true, StandardCharsets.UTF_8), arguments.toArray(String[]::new));
        } catch (CommandLineException | OptionException e) {
            if (e.getCause() instanceof IOException unreadable) {
                throw new InputException(String.valueOf(unreadable.getMessage()));
            }
            throw new UsageException(e.getMessage() + "\nSee 'evimeth CallDifferentialMethylation --help'.");
        }
        // Barclay looks for the version in a jar's manifest, which not every class path has.
        String text = messages.toString(StandardCharsets.UTF_8);
        (runnable ? err : out).print(text.replace(parser.getVersion(), "evimeth " + Version.current()));
        return runnable;
    }

    /** Whether only warnings and errors are to be printed. */
    public boolean quiet() {
        return quiet;
    }

    /** Runs what was parsed. */
    public Summary run(Progress progress) {
        if (output == null || output.endsWith("/") || output.endsWith(File.separator)) {
            throw new UsageException("-O is the start of file names, as in results/study, and not a folder");
        }
        CallOptions options = new CallOptions().reading(reading.toOptions()).tracks(!noTracks);
        samples.applyTo(options);
        filters.applyTo(options);
        tests.getResolvedInstances().forEach(test -> test.applyTo(options));
        annotations.forEach(file -> options.annotate(file.toPath()));
        Optional.ofNullable(chromSizes).map(File::toPath).ifPresent(options::chromSizes);
        Optional.ofNullable(hub).ifPresent(options::hub);
        Optional.ofNullable(tmpDir).map(File::toPath).ifPresent(options::tmpDir);
        Optional.ofNullable(threads).ifPresent(options::threads);
        return Pipeline.call(samples.sheet(), options, Path.of(output), progress);
    }

    /** The group under which Barclay files the tool. */
    public static final class Methylation implements CommandLineProgramGroup {
        @Override
        public String getName() {
            return "Methylation";
        }

        @Override
        public String getDescription() {
            return "Tools that analyse DNA methylation";
        }
    }
}
