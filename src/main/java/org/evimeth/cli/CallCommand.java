package org.evimeth.cli;

import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.option.Option;
import org.evimeth.option.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code evimeth call}. */
@Command(
        name = "call",
        description = "Find differentially methylated sites and regions.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  evimeth call --samples samples.csv --annotate genes.gtf -o results/study",
            "  evimeth call --samples samples.csv --control wt --treatment ko --covariate batch -o results/ko",
            "  evimeth call --control-file a.cov.gz --treatment-file b.cov.gz -o results/pair"
        })
final class CallCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private StudyArguments study;

    @Mixin
    private OutputArguments output;

    @Mixin
    private RunArguments running;

    @Override
    public List<Option<?>> options() {
        return Options.ALL;
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        running.runAndSummarise(progress -> Pipeline.call(study.sheet(true), options, output.prefix(), progress));
    }
}
