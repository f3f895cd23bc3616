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

/** {@code evimeth outliers}. */
@Command(
        name = "outliers",
        description = "Find the regions in which each person differs from the rest of a cohort.",
        footerHeading = "%nExamples:%n",
        footer = {"  evimeth outliers --samples cohort.csv --annotate genes.gtf -o out/cohort"})
final class OutliersCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ViewArguments study;

    @Mixin
    private OutputArguments output;

    @Mixin
    private RunArguments running;

    @Override
    public List<Option<?>> options() {
        return ViewArguments.options(
                DesignOptions.COVARIATE,
                ControlOptions.SNPS,
                ControlOptions.SPIKE_IN,
                ControlOptions.KEEP_SPIKE_INS,
                TestOptions.FDR,
                TestOptions.INTERVALS,
                TestOptions.MIN_SAMPLES,
                TestOptions.MIN_DELTA,
                TestOptions.MIN_SITES,
                TestOptions.REGIONS,
                OutputOptions.ANNOTATE);
    }

    @Override
    public Map<Option<?>, String> help() {
        return Map.of(TestOptions.MIN_SAMPLES, "Test a site only if this many samples have reads there. Default: 4.");
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        running.run(progress -> ViewArguments.announce(
                Views.outliers(study.sheet(progress), options, output.prefix(), progress), progress));
    }
}
