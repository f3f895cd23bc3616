package org.evimeth.cli;

import java.nio.file.Path;
import org.evimeth.api.Pipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth scan}. */
@Command(name = "scan", description = "Stage 2 of call: compute the evidence in one shard of the genome.")
final class ScanCommand implements Runnable {
    @Mixin
    private ModelArguments fitted;

    @Option(names = "--shard", paramLabel = "K", description = "Which shard, from 1 (default: 1).")
    private int shard = 1;

    @Option(names = "--shards", paramLabel = "N", description = "How many shards there are (default: 1).")
    private int shards = 1;

    @Option(names = "--output", required = true, paramLabel = "SHARD", description = "The shard, such as 1.evs.")
    private Path output;

    @Mixin
    private RunArguments running;

    @Override
    public void run() {
        running.run(progress ->
                Pipeline.scan(fitted.model, fitted.counts, shard, shards, running.newOptions(), output, progress));
    }
}
