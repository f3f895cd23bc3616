package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section;
import org.evimeth.option.TestOptions;
import org.evimeth.study.Sample;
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

    @Option(
            names = "--counts",
            arity = "1..*",
            paramLabel = "STORE",
            description =
                    "Each sample's store from 'counts --output FILE.evc', in the sheet's order, in place of its files.")
    private List<Path> counts = new ArrayList<>();

    SampleSheet sheet() {
        SampleSheet sheet = SampleSheet.readUngrouped(samples);
        if (counts.isEmpty()) {
            return sheet;
        }
        if (counts.size() != sheet.samples().size()) {
            throw new UsageException("--counts gives " + counts.size() + " stores, but the sheet has "
                    + sheet.samples().size() + " samples");
        }
        List<Sample> stored = new ArrayList<>();
        for (Sample sample : sheet.samples()) {
            // A store holds only the tagged reads already.
            Map<String, String> columns = new LinkedHashMap<>(sample.columns());
            columns.keySet().removeIf("read_tag"::equalsIgnoreCase);
            stored.add(new Sample(
                    sample.name(), sample.group(), List.of(counts.get(stored.size())), Optional.empty(), columns));
        }
        return SampleSheet.of(stored);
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
