package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.counts.ReadOptions;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section.Stage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code evimeth gather}. */
@Command(name = "gather", description = "Stage 3 of call: control the FDR over all shards, and write the results.")
final class GatherCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ModelArguments fitted;

    @Mixin
    private OutputArguments output;

    @Option(names = "--reference", paramLabel = "FASTA", description = "The genome that the IGV session opens.")
    private @Nullable String reference;

    @Mixin
    private RunArguments running;

    @Parameters(arity = "1..*", paramLabel = "SHARD", description = "All the shards that scan wrote, in any order.")
    private List<Path> shards;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return Options.join(Options.of(Stage.WRITE), ControlOptions.ALIASES, RunOptions.THREADS);
    }

    @Override
    public void run() {
        CallOptions options = running.options()
                .reading(ReadOptions.builder().reference(reference).build());
        running.runAndSummarise(
                progress -> Pipeline.gather(fitted.model, fitted.counts, shards, options, output.prefix(), progress));
    }
}
