package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evimeth.check.StoreMatch;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section;
import org.evimeth.option.TestOptions;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.evimeth.study.SheetColumns;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
                    "Each sample's store from 'counts --output FILE.evc', in place of its files; matched as by fit.")
    private List<Path> counts = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    SampleSheet sheet(Progress progress) {
        SheetColumns named =
                DesignOptions.sheetColumns(DeclaredOptions.values(spec)).ungrouped();
        if (counts.isEmpty()) {
            return named.read(samples);
        }
        if (!named.opensFiles()) {
            throw new UsageException("give --counts or --count-matrix, not both");
        }
        SampleSheet sheet = named.withoutFiles().read(samples);
        List<Integer> order = StoreMatch.order(
                sheet, counts, counts.stream().map(ViewArguments::describe).toList(), progress);
        List<Sample> stored = new ArrayList<>();
        for (Sample sample : sheet.samples()) {
            // A store holds only the tagged reads already.
            Map<String, String> columns = new LinkedHashMap<>(sample.columns());
            columns.keySet().removeIf("read_tag"::equalsIgnoreCase);
            stored.add(new Sample(
                    sample.name(),
                    sample.group(),
                    List.of(counts.get(order.get(stored.size()))),
                    Optional.empty(),
                    columns));
        }
        return SampleSheet.of(stored);
    }

    private static StoreInfo describe(Path file) {
        try (CountStore store = CountStore.open(file)) {
            return store.info();
        }
    }

    /** The declared options that all such commands take, and some more. */
    static List<org.evimeth.option.Option<?>> options(org.evimeth.option.Option<?>... more) {
        return Options.join(
                Options.join(
                        Options.of(Section.Stage.READ),
                        DesignOptions.SAMPLE_COLUMN,
                        DesignOptions.COUNT_MATRIX,
                        TestOptions.MIN_DEPTH,
                        TestOptions.MAX_DEPTH,
                        TestOptions.EXCLUDE,
                        ControlOptions.ALIASES,
                        RunOptions.THREADS,
                        RunOptions.TMP_DIR),
                more);
    }

    static void announce(List<Path> files, Progress progress) {
        progress.notice("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
}
