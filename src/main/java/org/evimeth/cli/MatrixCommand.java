package org.evimeth.cli;

import java.util.List;
import java.util.Map;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Views;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.Option;
import org.evimeth.option.TestOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

    @Mixin
    private RunArguments running;

    @Override
    public List<Option<?>> options() {
        return ViewArguments.options(
                ControlOptions.SNPS,
                ControlOptions.SPIKE_IN,
                ControlOptions.KEEP_SPIKE_INS,
                TestOptions.INTERVALS,
                TestOptions.REGIONS,
                TestOptions.TILES,
                TestOptions.MIN_SAMPLES);
    }

    @Override
    public Map<Option<?>, String> help() {
        return Map.of(
                TestOptions.REGIONS,
                "A row for each of these intervals, not for each site.",
                TestOptions.TILES,
                "A row for each window of N bases that has a site.",
                TestOptions.MIN_SAMPLES,
                "Keep a site only if this many samples have reads there. Default: 1.");
    }

    @Override
    public void run() {
        CallOptions options = running.options();

        running.run(progress -> ViewArguments.announce(
                Views.matrix(study.sheet(progress), options, output.prefix(), progress), progress));
    }
}
