package org.evimeth.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.call.levels.LevelOptions;
import org.evimeth.call.levels.Levels;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.BedFile;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.Interval;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.UsageException;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.Options;
import org.evimeth.option.RunOptions;
import org.evimeth.option.Section.Stage;
import org.evimeth.option.TestOptions;
import org.evimeth.output.tables.LevelTable;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code evimeth intervals}. */
@Command(name = "intervals", description = "Give one sample's sites or regions shrunken levels with intervals.")
final class IntervalsCommand implements Runnable, DeclaredOptions.Taker {
    private static final int REPLICATES = 200;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Counts or alignments. Several are summed as lanes.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "FILE.tsv; FILE.tsv.gz for bgzip with a tabix index; - for standard output.")
    private Path output;

    @Option(names = "--sites", paramLabel = "BED", description = "Report only the sites inside these intervals.")
    private @Nullable Path sites;

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "The sites on either side from which the prior is learnt (default: 10).")
    private int window = 10;

    @Mixin
    private EbIntervalArguments interval;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return Options.join(
                Options.of(Stage.READ),
                TestOptions.REGIONS,
                ControlOptions.ALIASES,
                RunOptions.THREADS,
                RunOptions.TMP_DIR);
    }

    @Override
    public Map<org.evimeth.option.Option<?>, String> help() {
        return Map.of(TestOptions.REGIONS, "Report each of these regions, pooling its reads.");
    }

    private @Nullable Path regions() {
        return DeclaredOptions.values(spec).find(TestOptions.REGIONS);
    }

    @Override
    public void run() {
        interval.check();
        LevelOptions options = new LevelOptions(
                interval.method(),
                interval.alpha(),
                interval.simultaneous(),
                window,
                interval.replicates(REPLICATES),
                interval.seed());
        ReadOptions readOptions = ReadArguments.of(spec);
        Path regions = regions();
        if (regions != null && sites != null) {
            throw new UsageException("give either --regions or --sites, not both");
        }
        Path bed = regions != null ? regions : sites;
        SingleOutput target = new SingleOutput(
                output, Stream.concat(inputs.stream(), Stream.ofNullable(bed)).toList(), DeclaredOptions.values(spec));
        if (target.isStream() && !target.isStandardOutput()) {
            throw new UsageException("--output must be an ordinary file, or - for standard output");
        }
        List<Interval> chosen = bed == null
                ? List.of()
                : BedFile.read(bed, new ConsoleProgress(spec.commandLine().getErr(), true));
        Path aliasFile = DeclaredOptions.values(spec).find(ControlOptions.ALIASES);
        if (aliasFile != null && bed == null) {
            throw new UsageException("--aliases needs --regions or --sites");
        }
        ContigAliases aliases = ContigAliases.of(aliasFile);
        try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr(), quiet);
                Scratch scratch = new Scratch(target.temporaryFolder());
                OutputSet outputs =
                        target.isStandardOutput() ? OutputSet.file(scratch.newFile("tsv"), List.of()) : target.open()) {
            progress.stage(
                    "Reading",
                    inputs.stream().mapToLong(input -> input.toFile().length()).sum());
            Path counts = scratch.newFile("evc");
            Ingest.toStore(inputs, readOptions, counts, scratch, interval.threads(), progress);
            try (CountStore store = CountStore.open(counts)) {
                List<String> contigs =
                        store.contigs().stream().map(StoredContig::name).toList();
                aliases.warnIfForeign(contigs.stream(), progress);
                List<Interval> own = aliases.into(contigs.stream()).intervals(String.valueOf(bed), chosen, progress);
                write(choose(store, own, progress), options, outputs, progress);
            }
            if (target.isStandardOutput()) {
                print(outputs.destination(""));
            } else {
                progress.notice("Wrote " + output);
            }
        }
    }

    private Levels choose(CountStore store, List<Interval> chosen, Progress progress) {
        if (regions() != null) {
            return Levels.ofRegions(store, chosen, progress);
        }
        return sites != null ? Levels.ofSites(store, chosen, progress) : Levels.ofAllSites(store);
    }

    private void write(Levels levels, LevelOptions options, OutputSet outputs, Progress progress) {
        String settings = "method=" + options.method() + " alpha=" + options.alpha() + " simultaneous="
                + options.simultaneous() + " window=" + options.window();
        if (options.method() != IntervalMethod.FSEB && options.method() != IntervalMethod.NAIVE) {
            settings += " replicates=" + options.replicates() + " seed=" + options.seed();
            progress.notice("The bootstrap takes milliseconds a row; --sites or --regions choose fewer rows");
        }
        try (LevelTable table = LevelTable.open(outputs, levels.contigs(), levels.pooled(), settings)) {
            levels.estimate(options, interval.threads(), progress, table::append);
            table.finish();
        }
        outputs.commit();
    }

    private void print(Path file) {
        try (Reader text = Files.newBufferedReader(file)) {
            text.transferTo(spec.commandLine().getOut());
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }
}
