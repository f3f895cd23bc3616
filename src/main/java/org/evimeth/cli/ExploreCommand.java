package org.evimeth.cli;

import java.util.List;
import java.util.Map;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Views;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.TestOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code evimeth explore}. */
@Command(
        name = "explore",
        description = "Report on the samples before any test: quality, clustering, outliers and variable regions.",
        footerHeading = "%nExamples:%n",
        footer = {"  evimeth explore --samples samples.csv --annotate genes.gtf --exclude chrX,chrY -o out/first"})
final class ExploreCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ViewArguments study;

    @Mixin
    private OutputArguments output;

    @Mixin
    private RunArguments running;

    @Override
    public List<Option<?>> options() {
        return ViewArguments.options(
                DesignOptions.GROUP_COLUMN,
                ControlOptions.SNPS,
                ControlOptions.SPIKE_IN,
                ControlOptions.KEEP_SPIKE_INS,
                TestOptions.INTERVALS,
                TestOptions.MIN_SAMPLES,
                OutputOptions.ANNOTATE);
    }

    @Override
    public Map<Option<?>, String> help() {
        return Map.of(
                TestOptions.MIN_SAMPLES,
                "Use a site only if this many samples, and at least 2, have reads there. Default: half of them.");
    }

    @Override
    public void run() {
        CallOptions options = running.options();

        running.run(progress -> ViewArguments.announce(
                Views.explore(study.sheet(progress), options, output.prefix(), progress), progress));
    }
}
