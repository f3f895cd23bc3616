package org.evimeth.cli;

import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Views;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.TestOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(
            names = "--min-samples",
            paramLabel = "N",
            description =
                    "Use a site only if this many samples, and at least 2, have reads there. Default: half of them.")
    private @Nullable Integer minSamples;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return ViewArguments.options(
                ControlOptions.SNPS,
                ControlOptions.SPIKE_IN,
                ControlOptions.KEEP_SPIKE_INS,
                TestOptions.INTERVALS,
                OutputOptions.ANNOTATE);
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        if (minSamples != null) {
            options.minSamples(minSamples == 1 ? 2 : minSamples);
        }
        running.run(progress ->
                ViewArguments.announce(Views.explore(study.sheet(), options, output.prefix(), progress), progress));
    }
}
