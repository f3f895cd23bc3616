package org.evimeth.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evimeth.call.CohortOutcome;
import org.evimeth.call.Settings;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Study;
import org.evimeth.check.Exclusions;
import org.evimeth.check.StudyCheck;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalList;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OptionValues;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.TestOptions;
import org.evimeth.output.CohortRecord;
import org.evimeth.output.OutlierTables;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.report.OutlierReport;
import org.evimeth.output.workbook.OutlierWorkbook;
import org.evimeth.stages.OutlierSearch;
import org.evimeth.study.Cohort;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** The steps of {@link Views#outliers}. */
final class OutlierJob {
    /** What follows the prefix in the names of the files. */
    static final List<String> SUFFIXES =
            Ranges.join(OutlierTables.SUFFIXES, List.of(OutlierReport.SUFFIX, OutlierWorkbook.SUFFIX));

    /** A site is tested if this many have reads there, unless another number is given. */
    private static final int LEAST_SAMPLES = 4;

    private static final List<Option<?>> REPORTED = List.of(
            TestOptions.FDR,
            TestOptions.MIN_DELTA,
            TestOptions.MIN_SITES,
            TestOptions.MIN_DEPTH,
            TestOptions.MAX_DEPTH,
            TestOptions.MIN_SAMPLES,
            TestOptions.REGIONS,
            TestOptions.INTERVALS,
            TestOptions.EXCLUDE,
            ControlOptions.SNPS,
            DesignOptions.COVARIATE,
            OutputOptions.ANNOTATE);

    private OutlierJob() {}

    static Views.Job of(SampleSheet sheet, CallOptions options, Progress progress) {
        Remarks early = new Remarks(progress);
        OptionValues values = options.recorded();
        if (!values.isGiven(TestOptions.MIN_SAMPLES)) {
            values.set(TestOptions.MIN_SAMPLES, LEAST_SAMPLES);
        }
        Cohort cohort = Cohort.read(sheet, values.all(DesignOptions.COVARIATE), early);
        List<Interval> named = options.readRegions(early);
        if (values.find(TestOptions.TILES) != null) {
            throw new UsageException("outliers takes --regions, but not --tiles");
        }
        Annotations annotations = Annotations.load(values.all(OutputOptions.ANNOTATE), early);
        Exclusions asked = ViewJobs.exclusions(options, early);
        IdleAliases.warn(options, early);
        return (experiment, outputs, remarks) -> {
            remarks.recall(early.warnings());
            ContigMatch match = experiment.match(asked.aliases(), remarks);
            Exclusions exclusions = asked.matched(match, remarks);
            Filters filters = ViewJobs.filters(options, values.get(TestOptions.MIN_SAMPLES), exclusions);
            Study study = ViewJobs.counts(experiment, experiment.settle(exclusions, filters, remarks))
                    .study();
            StudyCheck.findings(study).forEach(remarks::warning);
            annotations.rename(match);
            annotations.warnIfForeign(study.contigs());
            List<Interval> regions = placed(match.intervals("--regions", named, remarks), study, remarks);
            Settings settings = TestOptions.settings(values, List.of(), List.of(), regions);
            CohortOutcome outcome = OutlierSearch.run(study, cohort, settings, options.threads(), remarks);
            Map<String, @Nullable Object> reported = new LinkedHashMap<>();
            REPORTED.forEach(option -> reported.put(option.key(), values.json(option)));
            CohortRecord run = new CohortRecord(outcome, settings.fdr(), annotations, reported, remarks.warnings());
            OutlierReport.write(outputs, run, options.threads());
            OutlierWorkbook.write(outputs, run);
            OutlierTables.write(outputs, run);
            remarks.notice(OutlierReport.finding(run));
        };
    }

    /** Those of the regions that lie on the samples' contigs. */
    private static List<Interval> placed(List<Interval> regions, Study study, Progress progress) {
        ContigCatalogue.requireOverlap(regions, study.contigs(), "--regions");
        Set<String> known = ContigCatalogue.index(study.contigs()).keySet();
        List<Interval> placed = new IntervalList();
        regions.stream()
                .filter(region -> known.contains(ContigNames.key(region.contig())))
                .forEachOrdered(placed::add);
        if (placed.size() < regions.size()) {
            progress.warning(regions.size() - placed.size() + " of the " + regions.size()
                    + " --regions lie on contigs without reads, and are not tested");
        }
        return placed;
    }
}
