package org.evimeth.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SortedRanges;
import org.evimeth.call.data.Study;
import org.evimeth.check.Exclusions;
import org.evimeth.check.PlaceCheck;
import org.evimeth.check.StudyCheck;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.InputException;
import org.evimeth.io.Lazy;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.TestOptions;
import org.evimeth.output.ExplorationTables;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.matrix.BinnedCounts;
import org.evimeth.output.matrix.MatrixWriter;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.quality.Exploration;
import org.evimeth.output.report.ExplorationReport;
import org.evimeth.output.report.LocusFigure;
import org.evimeth.output.tables.CallFile;
import org.evimeth.output.tables.CallKind;
import org.jspecify.annotations.Nullable;

/** The steps of each of the {@link Views}. */
final class ViewJobs {
    private ViewJobs() {}

    static Views.Job matrix(CallOptions options, Progress progress) {
        List<Interval> regions = options.readRegions(progress);
        int tiles = TestOptions.tiles(options.values, !regions.isEmpty());
        Exclusions asked = exclusions(options, progress);
        IdleAliases.warn(options, progress);

        return (experiment, outputs, remarks) -> {
            ContigMatch match = experiment.match(asked.aliases(), remarks);
            Exclusions exclusions = asked.matched(match, remarks);
            Filters filters = filters(options, options.values.get(TestOptions.MIN_SAMPLES), exclusions);
            CountMatrix counts = counts(experiment, experiment.settle(exclusions, filters, remarks));
            MatrixWriter writer =
                    MatrixWriter.ofCounts(outputs, counts.study(), counts.segments(), options.threads(), remarks);
            if (!regions.isEmpty()) {
                writeRegions(writer, counts.study().contigs(), match.intervals("--regions", regions, remarks));
            } else if (tiles > 0) {
                writer.writeTiles(tiles);
            } else {
                writer.writeSites();
            }
        };
    }

    /** A region on a contig without sites keeps its row, after all the others. */
    private static void writeRegions(MatrixWriter writer, List<Contig> known, List<Interval> regions) {
        ContigCatalogue.requireOverlap(regions, known, "--regions");
        List<Contig> contigs = new ArrayList<>(known);
        Set<String> keys = new HashSet<>(ContigCatalogue.index(known).keySet());
        for (Interval region : regions) {
            if (keys.add(ContigNames.key(region.contig()))) {
                contigs.add(new Contig(region.contig(), region.end()));
            }
        }
        SortedRanges sorted = new SortedRanges(regions, contigs);
        writer.writeRanges(
                Lazy.list(
                        sorted.size(),
                        i -> new Segment(
                                sorted.contigOf(i),
                                sorted.get(i).start(),
                                sorted.get(i).end(),
                                sorted.get(i).strand())),
                contigs.stream().map(Contig::name).toList());
    }

    static Views.Job explore(int samples, CallOptions options, Progress progress) {
        if (samples < 2) {
            throw new InputException("explore compares samples, so it needs at least two");
        }
        Annotations annotations = Annotations.load(options.values.all(OutputOptions.ANNOTATE), progress);
        int least = options.values.isGiven(TestOptions.MIN_SAMPLES)
                ? options.values.get(TestOptions.MIN_SAMPLES)
                : (samples + 1) / 2;
        Exclusions asked = exclusions(options, progress);
        IdleAliases.warn(options, progress);

        return (experiment, outputs, remarks) -> {
            ContigMatch match = experiment.match(asked.aliases(), remarks);
            Exclusions exclusions = asked.matched(match, remarks);
            Filters filters = filters(options, Math.max(2, least), exclusions);
            annotations.rename(match);
            CountMatrix counts = counts(experiment, experiment.settle(exclusions, filters, remarks));
            StudyCheck.findings(counts.study()).forEach(remarks::warning);
            annotations.warnIfForeign(counts.study().contigs());
            Exploration found =
                    Exploration.of(counts.study(), counts.segments(), experiment.samples(), options.threads(), remarks);
            ExplorationTables.write(outputs, found, annotations);
            ExplorationReport.write(outputs, found, annotations, remarks.warnings());
        };
    }

    static Views.Job plot(Locus locus, CallOptions options, Progress progress) {
        Annotations annotations = Annotations.load(options.values.all(OutputOptions.ANNOTATE), progress);
        Interval named = locus.resolve(annotations);
        // The calls are read now, so that a bad file fails early; and again if the samples name the contig otherwise.
        LocusFigure.Called early = called(locus, named, progress);
        Exclusions asked = exclusions(options, progress);
        return (experiment, outputs, remarks) -> {
            ContigMatch match = experiment.match(asked.aliases(), remarks);
            Exclusions exclusions = asked.matched(match, remarks);
            annotations.rename(match);
            Interval wanted = new Interval(match.name(named.contig()), named.start(), named.end(), named.name());
            LocusFigure.Called called = wanted.equals(named) ? early : called(locus, wanted, progress);
            CountMatrix counts = counts(experiment, filters(options, 1, exclusions));
            Study study = counts.study();
            PlaceCheck.run(exclusions.places(), study.stores(), remarks);
            annotations.warnIfForeign(study.contigs());
            ContigCatalogue.requireOverlap(
                    List.of(wanted), study.contigs(), wanted.name().isEmpty() ? "--range" : "--gene");
            int index = ContigCatalogue.index(study.contigs()).getOrDefault(ContigNames.key(wanted.contig()), -1);
            Contig contig = study.contigs().get(index);
            int end = Math.max(
                    wanted.start() + 1,
                    Math.min(wanted.end(), wanted.end() == Integer.MAX_VALUE ? contig.length() : study.limit(index)));
            BinnedCounts bins = new BinnedCounts(
                    new RangeReader(study, counts.segments()),
                    new Segment(index, wanted.start(), end),
                    study.stores().size(),
                    LocusFigure.BINS);
            if (bins.sites() == 0) {
                remarks.warning(
                        "no sample has reads in the figure's range; check that the annotation is of the same assembly");
            }
            Interval range = new Interval(contig.name(), wanted.start(), end, wanted.name());
            OutputFile.write(
                    outputs,
                    "",
                    new Bytes().putText(LocusFigure.svg(range, experiment.samples(), bins, called, annotations)));
        };
    }

    /** The regions are needed. A run may have left out the sites, and an old release had no domains. */
    private static LocusFigure.@Nullable Called called(Locus locus, Interval range, Progress progress) {
        Path regions = locus.callFile(CallKind.REGIONS);
        Path sites = locus.callFile(CallKind.SITES);
        Path domains = locus.callFile(CallKind.DOMAINS);
        if (regions == null || sites == null || domains == null) {
            return null;
        }
        CallFile dmrs = CallFile.read(regions, range);
        if (!Files.exists(sites)) {
            progress.warning("the called sites are not drawn, as there is no " + sites);
        }
        return new LocusFigure.Called(
                dmrs,
                Files.exists(sites) ? CallFile.read(sites, range) : new CallFile(dmrs.groups(), List.of()),
                Files.exists(domains) ? CallFile.read(domains, range).calls() : List.of());
    }

    /** Checks the filters and reads their files, before any counts are. */
    static Exclusions exclusions(CallOptions options, Progress progress) {
        if (options.maxDepth() < options.values.get(TestOptions.MIN_DEPTH)) {
            throw new UsageException("--max-depth is below --min-depth");
        }
        return options.exclusions(progress);
    }

    static Filters filters(CallOptions options, int minSamples, Exclusions exclusions) {
        return new Filters(
                options.values.get(TestOptions.MIN_DEPTH),
                options.maxDepth(),
                minSamples,
                Place.intervalsOf(exclusions.included()),
                Place.intervalsOf(exclusions.excluded()));
    }

    static CountMatrix counts(Experiment experiment, Filters filters) {
        if (filters.minSamples() > experiment.samples().size()) {
            throw new UsageException("--min-samples is " + filters.minSamples() + ", but there are only "
                    + experiment.samples().size());
        }
        CountMatrix counts = experiment.matrix(filters);
        ContigCatalogue.requireOverlap(filters.intervals(), counts.study().contigs(), "--intervals");
        return counts;
    }
}
