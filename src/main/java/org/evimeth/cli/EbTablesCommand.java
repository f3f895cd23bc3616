package org.evimeth.cli;

import java.io.PrintWriter;
import java.util.List;
import org.evimeth.option.RunOptions;
import org.evimeth.simulation.papers.PaperTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evimeth eb tables}. */
@Command(
        name = "tables",
        description = "Run the papers' experiments, and print our figures with theirs in brackets, as Markdown.")
final class EbTablesCommand implements Runnable, DeclaredOptions.Taker {
    @Spec
    private CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
    private long seed = 1;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return List.of(RunOptions.THREADS);
    }

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PaperTables.write(
                seed,
                RunOptions.threads(DeclaredOptions.values(spec)),
                table -> out.append(table).append('\n').flush());
    }
}
