package org.evimeth.stages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Subsample;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.option.OptionValues;
import org.evimeth.option.TestOptions;
import org.evimeth.power.Forecast;
import org.evimeth.power.NewStudies;
import org.evimeth.power.Pilot;
import org.evimeth.power.PilotSites;
import org.evimeth.power.PowerPlan;
import org.evimeth.power.RandomSplits;
import org.evimeth.power.Rates;
import org.evimeth.power.Score;
import org.evimeth.power.Traits;
import org.evimeth.power.Trial;
import org.evimeth.power.Variation;
import org.evimeth.simulation.Preset;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.ResolvedDesign;

/** Learns from a pilot, calls many studies that resemble it, and audits the caller on the pilot's own people. */
public final class PowerAnalysis {
    private static final int SUBSAMPLE_SITES = 200_000;
    /** Memory goes with sites times samples, so this bounds it for the pilot. */
    private static final int SUBSAMPLE_COUNTS = 6 << 20;
    /** The most heap that one study takes. */
    private static final long BYTES_OF_A_TRIAL = 300L << 20;
    /** Under no difference a split has a false call or none, so an audit needs more runs than a recall does. */
    private static final int LEAST_SPLITS = 20;

    private final PowerPlan plan;
    private final Settings settings;
    private final Path folder;
    private final int threads;
    private final Progress progress;

    /**
     * Prepares an analysis.
     *
     * @param settings the caller's
     * @param folder for temporary files
     */
    public PowerAnalysis(PowerPlan plan, Settings settings, Path folder, int threads, Progress progress) {
        this.plan = plan;
        this.settings = settings;
        this.folder = folder;
        this.threads = threads;
        this.progress = progress;
    }

    /** Analyses a study whose samples are those of the design, in its order, and whose filters keep every depth. */
    public Forecast run(Study unordered, PilotDesign asked, Optional<Preset> guess) {
        progress.stage("Learning from the pilot", 0);
        int[] order = Fit.byCounts(unordered.stores());
        PilotDesign design = asked.reordered(order);
        Study study = new Study(
                ResolvedDesign.ungrouped(design.design().samples()),
                Arrays.stream(order).mapToObj(unordered.stores()::get).toList(),
                unordered.contigs(),
                unordered.filters());
        Fit.warnOfCopies(study, progress);
        int wanted = Math.min(SUBSAMPLE_SITES, SUBSAMPLE_COUNTS / order.length);
        List<SiteTable> tracts = Subsample.of(study, Integer.MAX_VALUE, wanted);
        if (tracts.isEmpty()) {
            throw new InputException("no site of the pilot passes the filters");
        }
        Pilot pilot = Pilot.of(tracts, study.contigs(), design);
        int sites = pilot.sites().size();
        long genome = guess.map(Preset::sites).orElseGet(() -> sites < wanted ? sites : Math.max(sites, sites(study)));
        Traits traits = design.forFit()
                .flatMap(fitted -> Fit.quietly(fitted, study.stores(), forPilot(study), threads))
                .map(model -> Traits.of(pilot, model))
                .orElseGet(() -> Traits.usual(pilot));
        Forecast.Pairing pairing = plan.pairing(design);
        double pairShare =
                pairing == Forecast.Pairing.ASSUMED ? plan.pairCorrelation().orElse(PowerPlan.GUESSED_CORRELATION) : 0;
        int copies = plan.copies(sites, genome);
        NewStudies studies = new NewStudies(
                new Variation(pilot, traits, threads), plan, settings.given(), copies, pairShare, threads);
        Forecast.Basis basis = new Forecast.Basis(
                guess.map(Preset::name),
                pilot.people(),
                pilot.freedom(),
                pilot.meanDepth(),
                traits.axes().size(),
                genome,
                (long) sites * copies,
                studies.changedShare(),
                pairing,
                pairShare);
        StoreInfo first = study.stores().get(0).info();
        StoreInfo description = StoreInfo.of(first.context(), first.strands());
        Forecast forecast = new Forecast(
                plan,
                settings.fdr(),
                basis,
                simulate(studies, caller(pilot.sites(), copies, description, pairing != Forecast.Pairing.NONE), basis),
                guess.isPresent() ? Forecast.Audit.NONE : audit(pilot, description));
        PowerCheck.after(forecast, settings, progress);
        return forecast;
    }

    private static long sites(Study study) {
        return IntStream.range(0, study.stores().size())
                .mapToLong(sample -> study.totals(sample).tested().sites())
                .max()
                .orElse(0);
    }

    /** People vary as they do, whatever the options with which they will be tested. */
    private static Settings forPilot(Study study) {
        return TestOptions.settings(new OptionValues(), List.of(), List.of(), List.of())
                .with(study.filters());
    }

    private TrialCaller caller(PilotSites sites, int copies, StoreInfo description, boolean paired) {
        Filters asked = settings.filters();
        Filters byDepth = new Filters(asked.minDepth(), asked.maxDepth(), asked.minSamples(), List.of(), List.of());
        return new TrialCaller(
                settings.with(byDepth).withGiven(sites.copiesOf(settings.given(), copies)),
                description,
                paired,
                folder);
    }

    private List<Rates> simulate(NewStudies studies, TrialCaller caller, Forecast.Basis basis) {
        List<Kind> kinds = new ArrayList<>();
        for (int replicates : plan.replicates()) {
            for (double depth : plan.depths().isEmpty() ? List.of(basis.depth()) : plan.depths()) {
                kinds.add(new Kind(replicates, depth, run -> studies.trial(replicates, depth, run)));
            }
        }
        List<Rates> rates =
                call("Calling simulated studies", caller, kinds, plan.deltas(), plan.runs(basis.studySites()));
        if (rates.stream().allMatch(kind -> kind.planted() == 0)) {
            throw new InputException("no run of the pilot's sites has room to change so much; lower --delta");
        }
        rates.stream()
                .filter(kind -> kind.planted() < 0.9 * studies.regions())
                .findFirst()
                .ifPresent(kind -> progress.warning("only " + Math.round(kind.planted()) + " of the "
                        + studies.regions() + " regions that --changed-share asks for have room for a difference of "
                        + kind.delta()));
        return rates;
    }

    private Forecast.Audit audit(Pilot pilot, StoreInfo description) {
        RandomSplits splits = new RandomSplits(pilot, plan, settings.given());
        List<Kind> kinds = splits.sizes().stream()
                .filter(size -> size >= settings.filters().minSamples())
                .map(size -> new Kind(size, pilot.meanDepth(), run -> splits.trial(size, run)))
                .toList();
        int runs = plan.runs()
                .orElse(Math.max(LEAST_SPLITS, plan.runs(pilot.sites().size())));
        TrialCaller caller = caller(pilot.sites(), 1, description, false);
        return new Forecast.Audit(
                splits.group(),
                splits.people(),
                kinds.isEmpty() ? List.of() : call("Auditing random splits", caller, kinds, splits.deltas(), runs));
    }

    /** A size and a depth, with its trial for each run. */
    private record Kind(int replicates, double depth, IntFunction<Trial> trials) {}

    private List<Rates> call(String stage, TrialCaller caller, List<Kind> kinds, List<Double> deltas, int runs) {
        progress.stage(stage, (long) kinds.size() * runs * deltas.size());
        int atOnce = (int) Math.max(
                1, Math.min(Math.min(threads, runs), Runtime.getRuntime().maxMemory() / BYTES_OF_A_TRIAL));
        List<List<Score>> scores = Parallel.map(
                atOnce,
                kinds.size() * runs,
                task -> caller.run(kinds.get(task / runs).trials.apply(task % runs), threads / atOnce, progress));
        List<Rates> rates = new ArrayList<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (int truth = 0; truth < deltas.size(); truth++) {
                int own = truth;
                rates.add(Rates.of(
                        kinds.get(kind).replicates,
                        kinds.get(kind).depth,
                        deltas.get(truth),
                        scores.subList(kind * runs, (kind + 1) * runs).stream()
                                .map(run -> run.get(own))
                                .toList()));
            }
        }
        return rates;
    }
}
