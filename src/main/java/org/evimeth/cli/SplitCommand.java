package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section;
import org.evimeth.study.SampleSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evimeth split}. */
@Command(
        name = "split",
        description = "Turn a table of all samples into a count store for each, for fit.",
        footerHeading = "%nExample:%n",
        footer = "  evimeth split --samples samples.csv --count-matrix out/sites -o stores/study")
final class SplitCommand implements Runnable, DeclaredOptions.Taker {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--samples",
            required = true,
            paramLabel = "SHEET",
            description = "The samples to take. They are written as PREFIX.1.evc onwards, in its order.")
    private Path samples;

    @Mixin
    private OutputArguments output;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return Options.join(
                Options.of(Section.Stage.READ),
                DesignOptions.COUNT_MATRIX,
                DesignOptions.SAMPLE_COLUMN,
                RunOptions.THREADS,
                RunOptions.TMP_DIR);
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        SampleSheet sheet = DesignOptions.sheetColumns(DeclaredOptions.values(spec))
                .ungrouped()
                .withoutFiles()
                .read(samples);
        running.run(progress -> {
            List<Path> stores = Pipeline.split(sheet, options, output.prefix(), progress);
            progress.notice("Wrote " + stores.size() + " stores, from " + stores.get(0) + " on");
        });
    }
}
