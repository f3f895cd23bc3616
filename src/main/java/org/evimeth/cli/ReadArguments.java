package org.evimeth.cli;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import picocli.CommandLine.Model.CommandSpec;

/** The declared options of a command that reads counts or alignments. */
final class ReadArguments {
    private ReadArguments() {}

    /** The options, checked. */
    static ReadOptions of(CommandSpec command) {
        ReadOptions options = DeclaredOptions.values(command).reading();
        Ingest.check(options);
        return options;
    }
}
