package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.api.Pipeline;
import org.evimeth.option.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth scan}. */
@Command(name = "scan", description = "Stage 2 of call: compute the evidence in one shard of the genome.")
final class ScanCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ModelArguments fitted;

    @Option(names = "--shard", paramLabel = "K", description = "Which shard, from 1 (default: 1).")
    private int shard = 1;

    @Option(names = "--shards", paramLabel = "N", description = "How many shards there are (default: 1).")
    private int shards = 1;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SHARD",
            description = "The shard, such as 1.evs.")
    private Path output;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return List.of(RunOptions.THREADS);
    }

    @Override
    public void run() {
        running.run(progress ->
                Pipeline.scan(fitted.model, fitted.counts, shard, shards, running.options(), output, progress));
    }
}
