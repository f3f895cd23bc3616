package org.evimeth.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.evimeth.call.Settings;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Study;
import org.evimeth.check.Exclusions;
import org.evimeth.check.StudyCheck;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.io.Words;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Options;
import org.evimeth.option.Section;
import org.evimeth.option.TestOptions;
import org.evimeth.output.PowerRecord;
import org.evimeth.output.PowerTables;
import org.evimeth.output.report.PowerReport;
import org.evimeth.output.report.PowerWords;
import org.evimeth.power.Forecast;
import org.evimeth.power.PowerPlan;
import org.evimeth.simulation.Preset;
import org.evimeth.stages.PowerAnalysis;
import org.evimeth.stages.PowerCheck;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;

/** The steps of {@link Power}. */
final class PowerJob implements Views.Job {
    /** What follows the prefix in the names of the files. */
    static final List<String> SUFFIXES = Ranges.join(List.of(PowerReport.SUFFIX), PowerTables.SUFFIXES);

    private static final List<Option<?>> PLACES =
            List.of(TestOptions.REGIONS, TestOptions.INTERVALS, TestOptions.EXCLUDE);

    private final PowerPlan plan;
    private final CallOptions options;
    private final Optional<Preset> preset;
    private final Remarks early;
    private final PilotDesign design;
    private final Exclusions asked;
    private final List<Interval> regions;
    private @Nullable PowerRecord run;

    /** Reads the small inputs, so that a bad one fails before any counts are read. */
    PowerJob(PowerPlan plan, SampleSheet sheet, CallOptions options, Optional<Preset> preset, Progress progress) {
        this.plan = plan;
        this.options = options.copy();
        this.preset = preset;
        early = new Remarks(progress);
        OptionValues values = options.values;
        design = PilotDesign.read(
                DesignOptions.sheetColumns(values).applyTo(sheet), DesignOptions.choices(values), early);
        regions = options.readRegions(early);
        asked = ViewJobs.exclusions(options, early);
        IdleAliases.warn(options, early);
        PowerCheck.before(plan, design, TestOptions.settings(values, List.of(), List.of(), regions), early);
        preset.ifPresent(guess -> early.warning("there is no pilot, so the figures are guesses from a preset for human "
                + guess + "; --samples gives one"));
    }

    /** Refuses the options that only a pilot could use. */
    static void requireNoPilotOptions(CallOptions options) {
        OptionValues values = options.recorded();
        for (Option<?> option : Options.of(Section.Stage.READ, Section.Stage.FIT)) {
            if (values.isGiven(option)
                    && (PLACES.contains(option)
                            || !TestOptions.SECTION.options().contains(option))) {
                throw new UsageException(option.flag() + " needs a pilot, from --samples");
            }
        }
    }

    @Override
    public void write(Experiment experiment, OutputSet outputs, Remarks remarks) {
        remarks.recall(early.warnings());
        ContigMatch match = experiment.match(asked.aliases(), remarks);
        Exclusions exclusions = asked.matched(match, remarks);
        List<Interval> given = match.intervals("--regions", regions, remarks);
        List<Interval> included = Place.intervalsOf(exclusions.included());
        if (!given.isEmpty()) {
            Study whole =
                    ViewJobs.counts(experiment, places(List.of(), exclusions)).study();
            ContigCatalogue.requireOverlap(given, whole.contigs(), "--regions");
        }
        // The subsample is taken inside given regions, or it could miss most of a panel.
        Filters places = places(included.isEmpty() ? given : included, exclusions);
        Study study = ViewJobs.counts(experiment, experiment.settle(exclusions, places, remarks))
                .study();
        if (preset.isEmpty()) {
            StudyCheck.findings(study).forEach(remarks::warning);
        }

        Settings settings = TestOptions.settings(options.values, List.of(), List.of(), given);
        Forecast forecast = new PowerAnalysis(
                        plan, settings, options.tmpDirOr(outputs.folder()), options.threads(), remarks)
                .run(study, design, preset);
        PowerRecord done = new PowerRecord(forecast, givenOptions(), remarks.warnings());
        PowerReport.write(outputs, done);
        PowerTables.write(outputs, forecast);
        remarks.notice(PowerWords.finding(forecast));
        run = done;
    }

    /** Depths change from one design to the next, so their limits apply to the simulated studies. */
    private static Filters places(List<Interval> included, Exclusions exclusions) {
        return new Filters(1, Integer.MAX_VALUE, 1, included, Place.intervalsOf(exclusions.excluded()));
    }

    private List<String> givenOptions() {
        OptionValues values = options.recorded();
        return Options.of(Section.Stage.READ, Section.Stage.FIT).stream()
                .filter(values::isGiven)
                .flatMap(option -> (values.json(option) instanceof List<?> all
                                ? all.stream()
                                : Stream.of(values.json(option)))
                        .map(value ->
                                Words.withoutFolders(option.flag() + (Boolean.TRUE.equals(value) ? "" : " " + value))))
                .toList();
    }

    /** The result, once {@link #write} has run. */
    Power.Result result(List<Path> files) {
        return new Power.Result(Objects.requireNonNull(run), files);
    }
}
