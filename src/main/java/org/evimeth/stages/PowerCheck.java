package org.evimeth.stages;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.evimeth.call.ReadSpan;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Filters;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.power.Forecast;
import org.evimeth.power.PowerPlan;
import org.evimeth.power.Rates;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.ResolvedDesign;

/** What may spoil a forecast, before and after it is made. */
public final class PowerCheck {
    private PowerCheck() {}

    /** Refuses or warns of a plan that does not suit the pilot or the settings, before any counts are read. */
    public static void before(PowerPlan plan, PilotDesign pilot, Settings settings, Progress progress) {
        Forecast.Pairing pairing = plan.pairing(pilot);
        checkPairs(plan, pairing, progress);
        if (plan.replicates().get(0) < settings.filters().minSamples()) {
            throw new UsageException("--min-samples is above the smallest of --replicates");
        }
        ResolvedDesign design = new ResolvedDesign(pilot.design());
        if (design.residualDf() == 0) {
            progress.warning("the pilot has no replicates, so how people vary is a guess, and no read is taken to span"
                    + " two sites; for long reads that is far too hopeful");
        }
        if (design.units() < design.samples().size()) {
            progress.warning("a subject's repeats are summed, so each planned sample stands for as many: --depth and"
                    + " --sample-cost are those of all of them together");
        }
        warnOfOptions(plan, settings, progress);
        for (int replicates : plan.replicates()) {
            Fit.check(TrialCaller.design(replicates, pairing != Forecast.Pairing.NONE), settings, new Progress() {
                @Override
                public void warning(String message) {
                    progress.warning("with --replicates " + replicates + ", " + message);
                }
            });
        }
    }

    private static void checkPairs(PowerPlan plan, Forecast.Pairing pairing, Progress progress) {
        if (pairing != Forecast.Pairing.NONE && plan.replicates().get(0) < 2) {
            throw new UsageException("pairs need --replicates of at least 2");
        }
        if (pairing == Forecast.Pairing.LEARNT) {
            if (plan.pairCorrelation().isPresent()) {
                throw new UsageException(
                        "the pilot's own pairs show how partners differ, so leave out --pair-correlation");
            }
            progress.notice("The pilot's samples are paired, so the planned ones are too");
        } else if (plan.paired() && plan.pairCorrelation().isEmpty()) {
            progress.warning("partners are guessed to share half of their variation; give --pair-correlation, or name"
                    + " the column of a pilot's own pairs with --covariate");
        }
    }

    private static void warnOfOptions(PowerPlan plan, Settings settings, Progress progress) {
        if (settings.minSites() > plan.regionSites()
                || !settings.isLargeEnough(plan.deltas().get(0))) {
            progress.warning(
                    "--min-sites or --min-delta is above what is planted, so some of that can hardly be called");
        }
        if (settings.readSpan() != ReadSpan.AUTO && !plan.replicates().contains(1)) {
            progress.warning("--read-span has no effect with replicates, which measure what long reads share");
        }
    }

    /** Warns of what a forecast's figures alone would not make plain. */
    static void after(Forecast forecast, Settings settings, Progress progress) {
        double asked = forecast.plan().changedShare();
        double planted = forecast.basis().changedShare();
        if (planted > 1.5 * asked) {
            progress.warning(
                    "a single region is " + percent(planted) + " of these sites, which is above --changed-share");
        }
        Filters filters = settings.filters();
        forecast.rates().stream()
                .filter(rates -> rates.depth() < filters.minDepth() || rates.depth() > filters.maxDepth())
                .findFirst()
                .ifPresent(
                        rates -> progress.warning("--min-depth or --max-depth leaves most sites untested at a depth of "
                                + Math.round(rates.depth())));
        warnOfFalseCalls(forecast, forecast.rates(), "the simulated studies", progress);
        warnOfFalseCalls(forecast, forecast.audit().rates(), "the audit", progress);
    }

    private static void warnOfFalseCalls(Forecast forecast, List<Rates> rates, String where, Progress progress) {
        Map<String, Function<Rates, Rates.Mean>> kinds =
                new TreeMap<>(Map.of("regions", Rates::falseShare, "sites", Rates::siteFalseShare));
        kinds.forEach((kind, share) -> rates.stream()
                .filter(own -> forecast.isFarAboveFdr(share.apply(own)))
                .max(Comparator.comparingDouble(own -> share.apply(own).value()))
                .ifPresent(worst -> progress.warning("in " + where + ", up to "
                        + percent(share.apply(worst).value())
                        + " of the called " + kind + " were false, far above --fdr; that was with " + worst.replicates()
                        + " a group"
                        + (worst.replicates() == 1 ? ", which calls whatever two people differ in" : ""))));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, share < 0.1 ? "%.2g%%" : "%.0f%%", 100 * share);
    }
}
