package org.evimeth.api;

import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.Locatable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.data.Filters;
import org.evimeth.check.Exclusions;
import org.evimeth.check.RepeatedWarnings;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.StrandCheck;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.ContigMatch;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.DesignOptions;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/**
 * Methylation counts of sites by samples, with the table of the samples.
 *
 * <pre>{@code
 * try (Experiment experiment = Experiment.read(Path.of("samples.csv"))) {
 *     Results results = experiment.filterDepth(5, 500).test(new CallOptions().fdr(0.01));
 *     results.regions().filter(RegionResult::called).forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>An experiment never changes: filtering and subsetting return another, and any thread may use either. Ranges are
 * 1-based and inclusive, and their contigs match by any alias, so that {@code 1} is {@code chr1}.
 *
 * <p>The counts are kept in a temporary folder, and only a bounded part of them is in memory at once. An experiment
 * shares that folder with everything that is derived from it. As with a {@link Stream}, closing any of these
 * experiments closes all of them, and their {@link Results}.
 */
public final class Experiment implements AutoCloseable {
    private final Workspace workspace;
    private final SampleSheet sheet;
    private final Stores stores;
    private final Selection selection;
    private final List<String> warnings;

    private Experiment(
            Workspace workspace, SampleSheet sheet, Stores stores, Selection selection, List<String> warnings) {
        workspace.requireOpen();
        this.workspace = workspace;
        this.sheet = sheet;
        this.stores = stores;
        this.selection = selection;
        this.warnings = warnings;
    }

    /** Reads the samples of a CSV or TSV file with the columns {@code sample}, {@code group} and {@code file}. */
    public static Experiment read(Path sheet) {
        return read(SampleSheet.read(sheet));
    }

    /** Reads the samples' CpGs, detecting each file's format. {@link SampleSheet#ofFiles} makes a sheet of files. */
    public static Experiment read(SampleSheet sheet) {
        return read(sheet, new CallOptions(), Progress.SILENT);
    }

    /**
     * Reads the samples' files.
     *
     * @param options of which only {@link CallOptions#reading}, {@code count-matrix}, {@link CallOptions#threads}
     *     and {@link CallOptions#tmpDir} apply here
     * @throws InputException if a file is missing or malformed, or the samples' sites cannot be matched
     */
    public static Experiment read(SampleSheet sheet, CallOptions options, Progress progress) {
        options.checkReading();
        options.requireFiles(sheet);
        return Workspace.fill(options, workspace -> read(workspace, sheet, options, progress));
    }

    static Experiment read(Workspace workspace, SampleSheet sheet, CallOptions options, Progress progress) {
        return of(workspace, sheet, remarks -> Stores.read(sheet, options, workspace.scratch(), remarks), progress);
    }

    /** Reads only the samples that are not count stores already. */
    static Experiment reusingStores(SampleSheet sheet, CallOptions options, Progress progress) {
        options.checkReading();
        options.requireFiles(sheet);
        return Workspace.fill(
                options,
                workspace -> of(
                        workspace,
                        sheet,
                        remarks -> Stores.readNew(sheet, options, workspace.scratch(), remarks),
                        progress));
    }

    /** Uses count stores where they lie, as they were read. Each sample has one. */
    static Experiment ofStores(SampleSheet sheet, CallOptions options, Progress progress) {
        sheet.requireFiles();
        List<Path> files =
                sheet.samples().stream().map(sample -> sample.files().get(0)).toList();
        return Workspace.fill(
                options,
                workspace -> of(
                        workspace,
                        sheet,
                        remarks -> {
                            Stores stores = Stores.open(files, List.of());
                            RepeatedWarnings.of(stores.infos()).forEach(remarks::warning);
                            return stores;
                        },
                        progress));
    }

    private static Experiment of(
            Workspace workspace, SampleSheet sheet, Function<Remarks, Stores> opener, Progress progress) {
        Remarks remarks = new Remarks(progress);
        sheet.warnings().forEach(remarks::warning);
        Stores stores = workspace.own(opener.apply(remarks));
        Experiment experiment = new Experiment(workspace, sheet, stores, Selection.ALL, remarks.warnings());
        StrandCheck.require(experiment.sampleNames(), stores.all(), progress);
        return experiment;
    }

    /** Starts an experiment of counts that are in memory. */
    public static ExperimentBuilder builder() {
        return new ExperimentBuilder();
    }

    /** The sample table. A sample's index here is its index in {@link SiteCounts}. */
    public List<Sample> samples() {
        return sheet.samples();
    }

    /** The samples' names, in order. */
    public List<String> sampleNames() {
        return samples().stream().map(Sample::name).toList();
    }

    /** What reading warned of. Each may make the results misleading. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The contigs on which the samples have sites, in genome order, less those outside a {@link #subset}. Each is
     * whole; without a reference or alignments to give its length, it ends at its last site.
     */
    public List<Locatable> contigs() {
        return matrix().contigs().stream()
                .<Locatable>map(contig -> new Interval(contig.name(), 1, contig.length()))
                .toList();
    }

    /** Every site at which any sample has reads, in genome order. The stream reads as it goes, and needs no closing. */
    public Stream<SiteCounts> sites() {
        return matrix().sites();
    }

    /** The sites inside a range. */
    public Experiment subset(Locatable range) {
        return subset(List.of(range));
    }

    /** The sites inside any of the ranges. No counts are copied. */
    public Experiment subset(Collection<? extends Locatable> ranges) {
        return with(selection.within(Locatables.intervals(ranges)));
    }

    /** The sites outside all of the ranges. No counts are copied. */
    public Experiment exclude(Collection<? extends Locatable> ranges) {
        return with(selection.without(Locatables.intervals(ranges)));
    }

    /** Makes a sample missing at each site where it has fewer than {@code least} reads or more than {@code most}. */
    public Experiment filterDepth(int least, int most) {
        if (least < 0 || most < Math.max(1, least)) {
            throw new UsageException("no depth is from " + least + " to " + most);
        }
        return with(selection.withDepth(least, most));
    }

    /**
     * The sites that pass a test. This reads every site now, and writes those that pass to the temporary folder.
     *
     * <p>Choose by depth or position. Choosing sites by the difference between the groups, and then testing them, voids
     * the control of the false discovery rate.
     */
    public Experiment filter(Predicate<? super SiteCounts> keep) {
        Stores kept = workspace.own(Stores.open(matrix().write(keep), stores.reference()));
        return new Experiment(workspace, sheet, kept, selection, warnings);
    }

    /** The samples that pass a test, in their order here. At least one must. */
    public Experiment selectSamples(Predicate<? super Sample> keep) {
        return pick(IntStream.range(0, samples().size())
                .filter(sample -> keep.test(samples().get(sample)))
                .boxed()
                .toList());
    }

    /** The samples with these names, in this order. */
    public Experiment selectSamples(List<String> names) {
        List<String> known = sampleNames();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new UsageException("no sample is named '" + name + "'; they are " + String.join(", ", known));
            }
        }
        return pick(names.stream().map(known::indexOf).toList());
    }

    /** As {@link #test(CallOptions, Progress)}, silently. {@link Summary#warnings} still has the warnings. */
    public Results test(CallOptions options) {
        return test(options, Progress.SILENT);
    }

    /**
     * Tests sites and regions as {@code evimeth call} does. The options' filters apply on top of this experiment's, and
     * the false discovery rate is controlled over what remains.
     *
     * @param options which are copied; their {@link CallOptions#tmpDir} is not used, and their
     *     {@link CallOptions#reading} must be the default or what the experiment was read with
     * @param progress also hears the results being written
     * @throws InputException if the design cannot be fitted, or no site can be tested
     */
    public Results test(CallOptions options, Progress progress) {
        workspace.requireOpen();
        if (!options.reading().equals(ReadOptions.DEFAULTS)
                && !options.reading().equals(workspace.reading())) {
            throw new UsageException("the counts were read with other options; give these to Experiment.read");
        }
        if (!options.countMatrix().isEmpty() && !options.countMatrix().equals(workspace.countMatrix())) {
            throw new UsageException("the counts were not read from this --count-matrix; give it to Experiment.read");
        }
        for (int sample = 0; sample < stores.all().size(); sample++) {
            if (stores.all().get(sample).info().sites() == 0) {
                throw new InputException(
                        "the filter leaves the sample '" + sampleNames().get(sample) + "' no site");
            }
        }
        CallOptions narrowed = options.copy().reading(workspace.reading());
        narrowed.values.reset(DesignOptions.COUNT_MATRIX);
        workspace.countMatrix().forEach(file -> narrowed.values.set(DesignOptions.COUNT_MATRIX, file));
        selection.narrow(narrowed, stores);
        Remarks remarks = new Remarks(progress);
        remarks.recall(warnings);
        return new Results(workspace, sheet, stores, narrowed, remarks);
    }

    /** Removes the temporary folder. Closing again does nothing. */
    @Override
    public void close() {
        workspace.close();
    }

    private Experiment pick(List<Integer> indices) {
        SampleSheet picked = SampleSheet.of(indices.stream().map(samples()::get).toList());
        Stores kept = stores.picked(indices);
        List<String> remaining = new ArrayList<>(warnings);
        remaining.removeAll(RepeatedWarnings.of(stores.infos()));
        remaining.addAll(RepeatedWarnings.of(kept.infos()));
        return new Experiment(workspace, picked, kept, selection, List.copyOf(remaining));
    }

    private Experiment with(Selection narrower) {
        return new Experiment(workspace, sheet, stores, narrower, warnings);
    }

    /** Translates other files' contig names into the samples'. */
    ContigMatch match(ContigAliases aliases, Progress progress) {
        aliases.warnIfForeign(stores.contigNames(), progress);
        return aliases.into(stores.contigNames());
    }

    /** The filters with what the exclusions leave out of these samples. */
    Filters settle(Exclusions exclusions, Filters filters, Progress progress) {
        return exclusions.settle(filters, sampleNames(), stores.all(), progress);
    }

    /** The counts that both this experiment and some filters keep. */
    CountMatrix matrix(Filters filters) {
        Selection kept =
                selection.withDepth(filters.minDepth(), filters.maxDepth()).without(filters.exclusions());
        return new CountMatrix(
                workspace,
                sampleNames(),
                stores,
                filters.intervals().isEmpty() ? kept : kept.within(filters.intervals()),
                filters.minSamples(),
                filters.controls());
    }

    private CountMatrix matrix() {
        return new CountMatrix(workspace, sampleNames(), stores, selection);
    }
}
