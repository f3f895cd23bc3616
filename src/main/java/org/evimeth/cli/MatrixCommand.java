package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Views;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.TestOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth matrix}. */
@Command(
        name = "matrix",
        description = "Write every sample's counts and levels side by side, for R or Python.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  evimeth matrix --samples samples.csv -o out/sites",
            "  evimeth matrix --samples samples.csv --tiles 1000 -o out/tiles"
        })
final class MatrixCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ViewArguments study;

    @Mixin
    private OutputArguments output;

    @Option(
            names = "--regions",
            paramLabel = "BED",
            description = "A row for each of these intervals, not for each site.")
    private @Nullable Path regions;

    @Option(names = "--tiles", paramLabel = "N", description = "A row for each window of N bases that has a site.")
    private @Nullable Integer tiles;

    @Option(
            names = "--min-samples",
            paramLabel = "N",
            description = "Keep a site only if this many samples have reads there. Default: 1.")
    private int minSamples = 1;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return ViewArguments.options(
                ControlOptions.SNPS, ControlOptions.SPIKE_IN, ControlOptions.KEEP_SPIKE_INS, TestOptions.INTERVALS);
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        options.minSamples(minSamples);
        Optional.ofNullable(regions).ifPresent(options::regions);
        Optional.ofNullable(tiles).ifPresent(options::tiles);
        running.run(progress ->
                ViewArguments.announce(Views.matrix(study.sheet(), options, output.prefix(), progress), progress));
    }
}
