package org.evimeth.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Summary;
import org.evimeth.io.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a stage runs, and what it prints. */
final class RunArguments {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    /** The declared options that the command was given. */
    CallOptions options() {
        return DeclaredOptions.callOptions(spec);
    }

    void run(Consumer<Progress> stage) {
        try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr(), quiet)) {
            stage.accept(progress);
        }
    }

    void runAndSummarise(Function<Progress, Summary> stage) {
        PrintWriter err = spec.commandLine().getErr();
        Summary summary;
        try (ConsoleProgress progress = new ConsoleProgress(err, quiet)) {
            summary = stage.apply(progress);
        }
        if (!quiet) {
            print(summary, err);
        }
    }

    /** Ends a run with its result and the files to open. */
    static void print(Summary summary, PrintWriter err) {
        err.println();
        summary.lines().forEach(err::println);
        err.println();
        int files = summary.files().size();
        err.println("Wrote " + files + (files == 1 ? " file" : " files") + ". Open first:");
        summary.filesToOpen().forEach(file -> err.println("  " + file));
    }
}
