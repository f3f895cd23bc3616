package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.sites.SiteTests;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Interval;
import org.evimeth.io.UsageException;
import org.evimeth.stats.series.ClassicFseb;
import org.jspecify.annotations.Nullable;

/**
 * The options of a run, which every front fills in. A new instance holds the defaults. Each setter is named after its
 * command-line option, checks its value, and returns this instance.
 */
public final class CallOptions {
    private static final int MAX_THREADS = 1024;

    @Nullable
    String control;

    @Nullable
    String treatment;

    final List<String> covariates = new ArrayList<>();
    boolean omnibus;
    ReadOptions reading = ReadOptions.DEFAULTS;
    double fdr = 0.05;
    FdrMethod fdrMethod = FdrMethod.AUTO;
    String test = SiteTests.FSEB;
    int window = 10;
    int minDepth = 1;
    int maxDepth = Integer.MAX_VALUE;
    int minSamples = 1;
    double minDelta;

    @Nullable
    Path regions;

    List<Interval> regionRanges = List.of();
    final List<Interval> intervalRanges = new ArrayList<>();
    final List<Interval> excludedRanges = new ArrayList<>();
    final List<String> intervals = new ArrayList<>();
    final List<String> exclusions = new ArrayList<>();
    final List<Path> annotations = new ArrayList<>();

    @Nullable
    Path chromSizes;

    @Nullable
    String hub;

    boolean tracks = true;
    int threads = Runtime.getRuntime().availableProcessors();

    @Nullable
    Path tmpDir;

    /** The defaults. */
    public CallOptions() {}

    /** Options with the same values, which can be changed without changing these. */
    public CallOptions copy() {
        CallOptions copy = new CallOptions();
        copy.control = control;
        copy.treatment = treatment;
        copy.covariates.addAll(covariates);
        copy.omnibus = omnibus;
        copy.reading = reading;
        copy.fdr = fdr;
        copy.fdrMethod = fdrMethod;
        copy.test = test;
        copy.window = window;
        copy.minDepth = minDepth;
        copy.maxDepth = maxDepth;
        copy.minSamples = minSamples;
        copy.minDelta = minDelta;
        copy.regions = regions;
        copy.regionRanges = regionRanges;
        copy.intervalRanges.addAll(intervalRanges);
        copy.excludedRanges.addAll(excludedRanges);
        copy.intervals.addAll(intervals);
        copy.exclusions.addAll(exclusions);
        copy.annotations.addAll(annotations);
        copy.chromSizes = chromSizes;
        copy.hub = hub;
        copy.tracks = tracks;
        copy.threads = threads;
        copy.tmpDir = tmpDir;
        return copy;
    }

    /** The group that {@code delta} subtracts. Not needed if it is named {@code control}. */
    public CallOptions control(String group) {
        control = group;
        return this;
    }

    /** The group that is compared with the control. Not needed if it is named {@code treatment}. */
    public CallOptions treatment(String group) {
        treatment = group;
        return this;
    }

    /** Adjusts for one more column of the sheet; {@code :numeric} or {@code :factor} after its name fixes its kind. */
    public CallOptions covariate(String column) {
        covariates.add(column);
        return this;
    }

    /** Whether to test for any difference among three or more groups. */
    public CallOptions omnibus(boolean anyDifference) {
        omnibus = anyDifference;
        return this;
    }

    /** How files become counts: the reference, format, context and alignment filters. */
    public CallOptions reading(ReadOptions options) {
        reading = options;
        return this;
    }

    /** The false discovery rate of the calls; 0.05 by default. */
    public CallOptions fdr(double rate) {
        require(rate > 0 && rate < 1, "--fdr must be above 0 and below 1");
        fdr = rate;
        return this;
    }

    /** How the false discovery rate is controlled. */
    public CallOptions fdrMethod(FdrMethod method) {
        fdrMethod = method;
        return this;
    }

    /** The test that decides sites: {@code fseb}, {@code classic}, {@code fisher}, {@code score} or a plugin's name. */
    public CallOptions test(String name) {
        test = SiteTests.canonical(name);
        return this;
    }

    /** The sites on either side that give classic FSEB and the intervals their prior; 10 by default. */
    public CallOptions window(int sites) {
        require(sites >= 0 && sites <= ClassicFseb.MAX_WINDOW, "--window must be from 0 to " + ClassicFseb.MAX_WINDOW);
        window = sites;
        return this;
    }

    /** A sample with fewer reads at a site is missing there. */
    public CallOptions minDepth(int reads) {
        require(reads >= 0, "--min-depth cannot be negative");
        minDepth = Math.max(1, reads);
        return this;
    }

    /** A sample with more reads at a site is missing there. */
    public CallOptions maxDepth(int reads) {
        require(reads >= 1, "--max-depth must be at least 1");
        maxDepth = reads;
        return this;
    }

    /** A site is tested if each compared group has this many samples there. */
    public CallOptions minSamples(int samples) {
        require(samples >= 1, "--min-samples must be at least 1");
        minSamples = samples;
        return this;
    }

    /** The least absolute {@code delta} of a call, as a fraction. */
    public CallOptions minDelta(double fraction) {
        require(fraction >= 0 && fraction <= 1, "--min-delta must be a fraction from 0 to 1");
        minDelta = fraction;
        return this;
    }

    /** Tests the intervals of this BED file instead of searching for regions. */
    public CallOptions regions(Path bed) {
        regions = bed;
        regionRanges = List.of();
        return this;
    }

    /** Tests these ranges instead of searching for regions. An htsjdk {@code Interval} or feature keeps its name. */
    public CallOptions regions(Collection<? extends Locatable> ranges) {
        require(!ranges.isEmpty(), "--regions needs at least one range");
        regionRanges = Locatables.intervals(ranges);
        regions = null;
        return this;
    }

    /**
     * Adds to what is tested a contig, a range such as {@code chr1:1001-2000} (1-based, inclusive), a BED file, a
     * {@code .list} or {@code .intervals} file of contigs and ranges, or a Picard {@code .interval_list}.
     */
    public CallOptions intervals(String place) {
        intervals.add(place);
        return this;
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
        exclusions.add(place);
        return this;
    }

    /** Annotates the calls with one more GTF, GFF3 or BED file. */
    public CallOptions annotate(Path file) {
        annotations.add(file);
        return this;
    }

    /** A file of contig names and lengths, for the tracks. */
    public CallOptions chromSizes(Path file) {
        chromSizes = file;
        return this;
    }

    /** Writes a UCSC track hub for this assembly, such as {@code hg38}. */
    public CallOptions hub(String assembly) {
        require(assembly.matches("[\\w.-]+"), "--hub takes the name of a UCSC assembly, such as hg38");
        hub = assembly;
        return this;
    }

    /** Whether to write bigWig and bigBed files and the IGV session; they are written by default. */
    public CallOptions tracks(boolean write) {
        tracks = write;
        return this;
    }

    /** The number of threads; by default, that of the processors. It never changes a result. */
    public CallOptions threads(int count) {
        require(count >= 1 && count <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS);
        threads = count;
        return this;
    }

    /** The folder for temporary files; by default, that of the output, or the JVM's for an {@link Experiment}. */
    public CallOptions tmpDir(Path folder) {
        tmpDir = folder;
        return this;
    }

    /** Everything that {@code intervals} has named, with its files read. */
    List<Interval> readIntervals() {
        return Ranges.join(PlaceReader.read(intervals, "--intervals"), intervalRanges);
    }

    /** Everything that {@code exclude} has named, with its files read. */
    List<Interval> readExclusions() {
        return Ranges.join(PlaceReader.read(exclusions, "--exclude"), excludedRanges);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new UsageException(problem);
        }
    }
}
