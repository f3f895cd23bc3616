package org.evimeth.cli;

import java.nio.file.Path;
import org.evimeth.io.OutputSet;
import picocli.CommandLine.Option;

/** Where the results go. */
final class OutputArguments {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PREFIX",
            description = "The start of every output's path, as in results/study. Missing folders are made.")
    private String prefix;

    Path prefix() {
        return OutputSet.prefix(prefix);
    }
}
