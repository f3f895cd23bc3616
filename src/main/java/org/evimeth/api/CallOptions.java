package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.evimeth.call.FdrMethod;
import org.evimeth.check.Exclusions;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.formats.MatrixFiles;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.genome.BedFile;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.InputOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Options;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.RunOptions;
import org.evimeth.option.TestOptions;
import org.evimeth.study.SampleSheet;

/**
 * The options of a run, which every front fills in. A new instance holds the defaults. Each setter is named after its
 * command-line option, checks its value, and returns this instance.
 */
public final class CallOptions {
    final OptionValues values;
    final List<Interval> intervalRanges = new ArrayList<>();
    final List<Interval> excludedRanges = new ArrayList<>();
    List<Interval> regionRanges = List.of();

    /** The defaults. */
    public CallOptions() {
        this(new OptionValues());
    }

    CallOptions(OptionValues values) {
        this.values = values;
    }

    /** Options with the same values, which can be changed without changing these. */
    public CallOptions copy() {
        CallOptions copy = new CallOptions(values.copy());
        copy.intervalRanges.addAll(intervalRanges);
        copy.excludedRanges.addAll(excludedRanges);
        copy.regionRanges = regionRanges;
        return copy;
    }

    /**
     * Sets any option of {@code evimeth call} as its command line does, as in {@code option("min-depth", "5")}. A
     * switch takes {@code true} or {@code false}, and an option that can be repeated gains a value.
     */
    public CallOptions option(String name, String value) {
        values.parse(Options.named(name), value);
        return this;
    }

    /** The group that {@code delta} subtracts. Not needed if it is named {@code control}. */
    public CallOptions control(String group) {
        return set(DesignOptions.CONTROL, group);
    }

    /** The group that is compared with the control. Not needed if it is named {@code treatment}. */
    public CallOptions treatment(String group) {
        return set(DesignOptions.TREATMENT, group);
    }

    /** Adjusts for one more column of the sheet; {@code :numeric} or {@code :factor} after its name fixes its kind. */
    public CallOptions covariate(String column) {
        return set(DesignOptions.COVARIATE, column);
    }

    /** Whether to test for any difference among three or more groups. */
    public CallOptions omnibus(boolean anyDifference) {
        return set(DesignOptions.OMNIBUS, anyDifference);
    }

    /** How files become counts: the reference, format, context and alignment filters. */
    public CallOptions reading(ReadOptions options) {
        values.reading(options);
        return this;
    }

    /** The false discovery rate of the calls; 0.05 by default. */
    public CallOptions fdr(double rate) {
        return set(TestOptions.FDR, rate);
    }

    /** How the false discovery rate is controlled. */
    public CallOptions fdrMethod(FdrMethod method) {
        return set(TestOptions.FDR_METHOD, method);
    }

    /** The test that decides sites: {@code fseb}, {@code classic}, {@code fisher}, {@code score} or a plugin's name. */
    public CallOptions test(String name) {
        return set(TestOptions.TEST, name);
    }

    /** The sites on either side that give classic FSEB and the intervals their prior; 10 by default. */
    public CallOptions window(int sites) {
        return set(TestOptions.WINDOW, sites);
    }

    /** A sample with fewer reads at a site is missing there. */
    public CallOptions minDepth(int reads) {
        return set(TestOptions.MIN_DEPTH, reads);
    }

    /** A sample with more reads at a site is missing there. */
    public CallOptions maxDepth(int reads) {
        return set(TestOptions.MAX_DEPTH, reads);
    }

    /** A site is tested if each compared group has this many samples there. */
    public CallOptions minSamples(int samples) {
        return set(TestOptions.MIN_SAMPLES, samples);
    }

    /** The least absolute {@code delta} of a call, as a fraction. */
    public CallOptions minDelta(double fraction) {
        return set(TestOptions.MIN_DELTA, fraction);
    }

    /** Tests the intervals of this BED file instead of searching for regions. */
    public CallOptions regions(Path bed) {
        regionRanges = List.of();
        return set(TestOptions.REGIONS, bed);
    }

    /**
     * Tests these ranges instead of searching for regions. An htsjdk {@code Interval} or feature keeps its name, but
     * not its strand.
     */
    public CallOptions regions(Collection<? extends Locatable> ranges) {
        if (ranges.isEmpty()) {
            throw new UsageException("--regions needs at least one range");
        }
        regionRanges = Locatables.intervals(ranges);
        values.reset(TestOptions.REGIONS);
        return this;
    }

    /**
     * Adds to what is tested a contig, a range such as {@code chr1:1001-2000} (1-based, inclusive), a BED file, a
     * {@code .list} or {@code .intervals} file of contigs and ranges, or a Picard {@code .interval_list}.
     */
    public CallOptions intervals(String place) {
        return set(TestOptions.INTERVALS, place);
    }

    /** Adds a range to what is tested. */
    public CallOptions intervals(Locatable range) {
        intervalRanges.add(Locatables.interval(range));
        return this;
    }

    /** Leaves out a range. */
    public CallOptions exclude(Locatable range) {
        excludedRanges.add(Locatables.interval(range));
        return this;
    }

    /** Leaves out a place, in any form that {@link #intervals(String)} takes. */
    public CallOptions exclude(String place) {
        return set(TestOptions.EXCLUDE, place);
    }

    /** Tests windows of this many bases instead of searching for regions. */
    public CallOptions tiles(int width) {
        return set(TestOptions.TILES, width);
    }

    /** Tests the gene sets of one more GMT file for an excess of calls. It needs genes from {@link #annotate}. */
    public CallOptions geneSets(Path gmt) {
        return set(OutputOptions.GENE_SETS, gmt);
    }

    /** Annotates the calls with one more GTF, GFF3 or BED file. */
    public CallOptions annotate(Path file) {
        return set(OutputOptions.ANNOTATE, file);
    }

    /** A file of contig names and lengths, for the tracks. */
    public CallOptions chromSizes(Path file) {
        return set(OutputOptions.CHROM_SIZES, file);
    }

    /** Writes a UCSC track hub for this assembly, such as {@code hg38}. */
    public CallOptions hub(String assembly) {
        return set(OutputOptions.HUB, assembly);
    }

    /**
     * Chooses the kinds of file to write, in the words of {@code --outputs}, as in {@code outputs("dmr", "report")}.
     */
    public CallOptions outputs(String... kinds) {
        return set(OutputOptions.OUTPUTS, String.join(",", kinds));
    }

    /** Whether to write bigWig and bigBed files and the IGV session; they are written by default. */
    public CallOptions tracks(boolean write) {
        return set(OutputOptions.NO_TRACKS, !write);
    }

    /** The number of threads; by default, that of the processors. It never changes a result. */
    public CallOptions threads(int count) {
        return set(RunOptions.THREADS, count);
    }

    /** The folder for temporary files; by default, that of the output, or the JVM's for an {@link Experiment}. */
    public CallOptions tmpDir(Path folder) {
        return set(RunOptions.TMP_DIR, folder);
    }

    /** Whether the sheet must have a {@code group} column, as it must for all but a trend. */
    public boolean needsGroups() {
        return DesignOptions.sheetColumns(values).needsGroup();
    }

    /** Reads a sample sheet by the columns that these options name, as in {@code option("group-column", "strain")}. */
    public SampleSheet readSheet(Path sheet) {
        return DesignOptions.sheetColumns(values).read(sheet);
    }

    ReadOptions reading() {
        return values.reading();
    }

    /** The values of {@code --count-matrix}; none if the samples have their own files. */
    List<Path> countMatrix() {
        return values.all(DesignOptions.COUNT_MATRIX);
    }

    /** Refuses reading options that are malformed, or that do not go together. */
    void checkReading() {
        if (countMatrix().isEmpty()) {
            Ingest.check(reading());
        } else {
            MatrixFiles.check(countMatrix(), reading());
        }
    }

    /** Likewise for stores, which may have come from a table of all samples. */
    void checkReadingOfStores() {
        Ingest.check(
                MatrixFiles.namesOnlyTheSite(reading())
                        ? values.copy().reset(InputOptions.COLUMNS).reading()
                        : reading());
    }

    /** Checks that the samples' own files can be read, if they will be. */
    void requireFiles(SampleSheet sheet) {
        if (countMatrix().isEmpty()) {
            sheet.requireFiles();
        }
    }

    int threads() {
        return RunOptions.threads(values);
    }

    Path tmpDirOr(Path usual) {
        return Objects.requireNonNullElse(values.find(RunOptions.TMP_DIR), usual);
    }

    int maxDepth() {
        return Objects.requireNonNullElse(values.find(TestOptions.MAX_DEPTH), Integer.MAX_VALUE);
    }

    /** The files that these options name, and a command's other inputs. */
    List<Path> inputs(List<List<Path>> others) {
        List<Path> inputs = new ArrayList<>(values.files());
        others.forEach(inputs::addAll);
        return inputs;
    }

    /** The given regions, with their file read; none if regions are to be searched for. */
    List<Interval> readRegions(Progress progress) {
        Path bed = values.find(TestOptions.REGIONS);
        return bed == null ? regionRanges : BedFile.read(bed, progress);
    }

    /** Everything that {@code intervals} has named, with its files read. */
    List<Place> readIntervals(Progress progress) {
        return places(TestOptions.INTERVALS, intervalRanges, progress);
    }

    private List<Place> places(Option<String> option, List<Interval> ranges, Progress progress) {
        List<Place> named = PlaceReader.read(values.all(option), option.flag(), progress);
        return ranges.isEmpty()
                ? named
                : Ranges.join(
                        named, List.of(new Place(option.flag(), String.join(", ", Ranges.labels(ranges)), ranges)));
    }

    /** The places, SNPs and spike-ins that were asked for, with the files of places read. */
    Exclusions exclusions(Progress progress) {
        return new Exclusions(
                readIntervals(progress),
                places(TestOptions.EXCLUDE, excludedRanges, progress),
                values.all(ControlOptions.SNPS),
                values.all(ControlOptions.SPIKE_IN),
                values.get(ControlOptions.KEEP_SPIKE_INS),
                aliases());
    }

    /** The contigs' other names, with the user's file read. */
    ContigAliases aliases() {
        return ContigAliases.of(values.find(ControlOptions.ALIASES));
    }

    /** The values for the summary and the model, where words stand for the ranges that were given from memory. */
    OptionValues recorded() {
        OptionValues recorded = values.copy();
        Ranges.labels(intervalRanges).forEach(label -> recorded.set(TestOptions.INTERVALS, label));
        Ranges.labels(excludedRanges).forEach(label -> recorded.set(TestOptions.EXCLUDE, label));
        if (!regionRanges.isEmpty() && values.find(TestOptions.REGIONS) == null) {
            recorded.parse(TestOptions.REGIONS, Ranges.counted(regionRanges));
        }
        return recorded;
    }

    private <T> CallOptions set(Option<T> option, T value) {
        values.set(option, value);
        return this;
    }
}
