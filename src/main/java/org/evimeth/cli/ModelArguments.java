package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** A fitted study, as the later stages take it. */
final class ModelArguments {
    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "The model that fit wrote.")
    Path model;

    @Option(
            names = "--counts",
            required = true,
            arity = "1..*",
            paramLabel = "STORE",
            description = "The samples' stores, in any order.")
    List<Path> counts;
}
