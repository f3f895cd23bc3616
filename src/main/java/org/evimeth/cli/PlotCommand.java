package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Locus;
import org.evimeth.api.Views;
import org.evimeth.io.UsageException;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth plot}. */
@Command(
        name = "plot",
        description = "Draw a gene or a range as an SVG figure: each sample's levels, the calls and the genes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  evimeth plot --samples samples.csv --annotate genes.gtf --gene TP53 --calls out/study -o tp53.svg",
            "  evimeth plot --samples samples.csv --range chr17:7,661,000-7,690,000 -o range.svg"
        })
final class PlotCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private ViewArguments study;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The figure, such as tp53.svg.")
    private Path output;

    @Option(names = "--gene", paramLabel = "NAME", description = "A gene of --annotate, by its name or identifier.")
    private @Nullable String gene;

    @Option(
            names = {"--range", "--region"},
            paramLabel = "PLACE",
            description = "Instead of a gene: a range such as chr1:1001-2000.")
    private @Nullable String range;

    @Option(
            names = "--flank",
            paramLabel = "N",
            description = "The bases to add on either side. Default: 1000 for a gene and its promoters, else 0.")
    private @Nullable Integer flank;

    @Option(names = "--calls", paramLabel = "PREFIX", description = "Show the calls of the run that had this --output.")
    private @Nullable Path calls;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return ViewArguments.options(DesignOptions.GROUP_COLUMN, OutputOptions.ANNOTATE);
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        Locus locus = locus();
        running.run(progress ->
                ViewArguments.announce(Views.plot(study.sheet(progress), locus, options, output, progress), progress));
    }

    private Locus locus() {
        if ((gene == null) == (range == null)) {
            throw new UsageException("give either --gene or --range");
        }
        Locus locus = gene != null ? Locus.gene(gene) : Locus.range(Objects.requireNonNull(range));
        locus = flank == null ? locus : locus.flank(flank);
        return calls == null ? locus : locus.calls(calls);
    }
}
