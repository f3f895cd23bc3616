package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth fit}. */
@Command(name = "fit", description = "Stage 1 of call: learn the noise from count stores, and write the model.")
final class FitCommand implements Runnable, DeclaredOptions.Taker {
    @Mixin
    private StudyArguments study;

    @Option(
            names = "--counts",
            arity = "1..*",
            paramLabel = "STORE",
            description =
                    "Each sample's store from 'counts --output FILE.evc'. They are matched by the files that they "
                            + "were read from, or else taken in the sheet's order. Without this, the sheet's own"
                            + " files must be stores.")
    private List<Path> counts = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The model, such as study.evm.")
    private Path output;

    @Mixin
    private RunArguments running;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return Options.join(Options.of(Stage.READ, Stage.FIT), RunOptions.THREADS);
    }

    @Override
    public void run() {
        CallOptions options = running.options();
        running.run(progress -> Pipeline.fit(study.sheet(counts.isEmpty()), counts, options, output, progress));
    }
}
