package org.evimeth.gatk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.Spelling;
import org.evimeth.io.UsageException;
import org.evimeth.io.Version;
import org.evimeth.option.TestOptions;
import org.jspecify.annotations.Nullable;

/** {@code call} as a GATK-style tool. An instance parses one command line, and then runs it. */
@CommandLineProgramProperties(
        summary = "Finds differentially methylated sites and regions, as 'evimeth call' does. For example:\n"
                + "evimeth CallDifferentialMethylation -I:normal a.cov.gz -I:tumour b.cov.gz --control normal"
                + " -O out/study",
        oneLineSummary = "Finds differentially methylated sites and regions",
        programGroup = CallDifferentialMethylation.Methylation.class)
public final class CallDifferentialMethylation {
    private final CommandLineArgumentParser parser;

    @SuppressWarnings("UnusedVariable") // Barclay reads it, for --help, --version and --arguments_file.
    @ArgumentCollection
    private final SpecialArgumentsCollection special = new SpecialArgumentsCollection();

    @ArgumentCollection
    private final SampleArguments samples = new SampleArguments();

    @SuppressWarnings("UnusedVariable") // Barclay fills these, and hands their values back by name.
    @ArgumentCollection
    private final DeclaredArguments declared = new DeclaredArguments();

    @Argument(
            fullName = "output",
            shortName = "O",
            doc = "The start of every output's path, as in results/study. Missing folders are made.")
    private @Nullable String output;

    @Argument(fullName = "quiet", shortName = "QUIET", doc = "Print only warnings and errors.")
    private boolean quiet;

    /** A tool that has no arguments yet. */
    public CallDifferentialMethylation() {
        parser = new CommandLineArgumentParser(this);
    }

    /**
     * Takes the arguments. Bad ones are a {@link UsageException}, and an unreadable list or arguments file is an
     * {@link InputException}.
     *
     * @return false if they asked only for the help or the version, which has then been printed
     */
    public boolean parse(List<String> arguments, PrintWriter out, PrintWriter err) {

        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        boolean runnable;
        try {
            runnable = parser.parseArguments(
                    new PrintStream(messages, true, StandardCharsets.UTF_8), arguments.toArray(String[]::new));
        } catch (CommandLineException | OptionException e) {
            if (e.getCause() instanceof IOException unreadable) {
                throw new InputException(String.valueOf(unreadable.getMessage()));
            }
            throw new UsageException(message(e, parser) + "\nSee 'evimeth CallDifferentialMethylation --help'.");
        }
        // Barclay looks for the version in a jar's manifest, which not every class path has.
        String text = messages.toString(StandardCharsets.UTF_8);
        (runnable ? err : out).print(text.replace(parser.getVersion(), "evimeth " + Version.current()));
        if (!runnable && text.contains(TestOptions.TEST.flag())) {
            // The fields' help is fixed, so it cannot know the plugins.
            out.println("With the plugins on the class path, --test is one of "
                    + String.join(", ", TestOptions.TEST.choices()) + ".");
        }
        return runnable;
    }

    private static String message(RuntimeException refusal, CommandLineArgumentParser parser) {
        String message = String.valueOf(refusal.getMessage());
        String ending = " is not a recognized option";
        if (!message.endsWith(ending)) {
            return message;
        }
        String name = message.substring(0, message.length() - ending.length());
        return Spelling.unknownOption(
                (name.length() == 1 ? "-" : "--") + name,
                parser.getNamedArgumentDefinitions().stream()
                        .map(argument -> "--" + argument.getLongName())
                        .toList());
    }

    /** Whether only warnings and errors are to be printed. */
    public boolean quiet() {
        return quiet;
    }

    /** Runs what was parsed. */
    public Summary run(Progress progress) {
        Path prefix = OutputSet.prefix(Objects.requireNonNullElse(output, ""));
        CallOptions options = DeclaredArguments.optionsOf(parser);
        return Pipeline.call(samples.sheet(options), options, prefix, progress);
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
