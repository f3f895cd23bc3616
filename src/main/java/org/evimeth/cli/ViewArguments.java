package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.evimeth.io.Progress;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section;
import org.evimeth.option.TestOptions;
import org.evimeth.study.SampleSheet;
import picocli.CommandLine.Option;

/** The samples of a command that compares no groups. */
final class ViewArguments {
    @Option(
            names = "--samples",
            required = true,
            paramLabel = "SHEET",
            description = "A sample sheet with the columns sample and file. It needs no group.")
    private Path samples;

    SampleSheet sheet() {
        return SampleSheet.readUngrouped(samples);
    }

    /** The declared options that all such commands take, and some more. */
    static List<org.evimeth.option.Option<?>> options(org.evimeth.option.Option<?>... more) {
        return Options.join(
                Options.join(
                        Options.of(Section.Stage.READ),
                        TestOptions.MIN_DEPTH,
                        TestOptions.MAX_DEPTH,
                        TestOptions.EXCLUDE,
                        RunOptions.THREADS,
                        RunOptions.TMP_DIR),
                more);
    }

    static void announce(List<Path> files, Progress progress) {
        progress.notice("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
}
