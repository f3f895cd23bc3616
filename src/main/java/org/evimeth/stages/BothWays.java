package org.evimeth.stages;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.data.Bundle;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.regions.GivenDecider;
import org.evimeth.call.regions.GivenRegions;
import org.evimeth.call.regions.RegionDecider;
import org.evimeth.call.regions.ScannedBlock;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.call.sites.SiteDecider;
import org.evimeth.io.Parallel;
import org.evimeth.stats.fdr.Cutoffs;

/** Counts the calls with an ambiguous hidden axis kept, and with it removed. A genome is counted on a part. */
final class BothWays {
    private static final int SITES = 60_000;

    private record Scanned(ScannedBlock block, ScannedSites sites) {}

    private record Counts(long regions, long sites, long tested) {
        String words() {
            return String.format(
                    Locale.ROOT,
                    "%,d region%s and %,d site%s",
                    regions,
                    regions == 1 ? "" : "s",
                    sites,
                    sites == 1 ? "" : "s");
        }
    }

    private BothWays() {}

    /** Takes the model that each choice gives, and the weight that the run's own gives the axis. */
    static String warning(Study study, Function<AlignedFactor, Model> fit, double weight, int threads) {
        long step = (study.mostSites() + SITES - 1) / SITES;
        Model keeping = fit.apply(AlignedFactor.KEEP);
        int bundles = Bundle.plan(study, keeping.segments()).size();
        Counts kept = count(study, keeping, step, threads);
        Counts removed = count(study, fit.apply(AlignedFactor.REMOVE), step, threads);
        return "the samples differ all over the genome in a way that follows the comparison, and this design cannot"
                + " tell a true difference from a batch or a cell mixture. "
                + (step > 1 && bundles > 1
                        ? String.format(Locale.ROOT, "Among %,d sites from across the genome", kept.tested)
                        : "Here")
                + ", --aligned-factor keep calls " + kept.words() + ", and --aligned-factor remove calls "
                + removed.words()
                + ". This run removes " + Math.round(100 * weight) + "% of it; choose one if you know which it is";
    }

    private static Counts count(Study study, Model model, long step, int threads) {
        List<Bundle> bundles = Bundle.plan(study, model.segments());
        int[] turns = Bundle.turns(study, model.segments(), bundles);
        int[] chosen = IntStream.range(0, turns.length)
                .filter(bundle -> turns[bundle] % step == 0)
                .toArray();
        GivenRegions given = new GivenRegions(model);
        Cutoffs cutoffs = new Cutoffs();
        List<Scanned> scanned = Parallel.map(
                        threads,
                        chosen.length,
                        i -> new SegmentScanner(model, study, given, cutoffs)
                                .scan(bundles.get(chosen[i]), turns[chosen[i]], Scanned::new)
                                .blocks())
                .stream()
                .flatMap(List::stream)
                .toList();
        long tested = scanned.stream().mapToLong(one -> one.block.sites()).sum();
        SiteDecider sites = new SiteDecider(
                model,
                model.evidence().calibration(cutoffs, tested, model.settings().fdr()));
        scanned.forEach(one -> sites.tally(one.sites, one.block.fold()).run());
        return new Counts(regions(scanned.stream().map(Scanned::block).toList(), model), sites.close(tested), tested);
    }

    private static long regions(List<ScannedBlock> blocks, Model model) {
        long[] called = {0};
        Consumer<Region> counter = region -> called[0] += region.called() ? 1 : 0;
        if (model.settings().searches()) {
            new RegionDecider(
                            blocks,
                            blocks.stream()
                                    .map(block -> block.regions().candidates)
                                    .toList(),
                            model)
                    .decide(counter);
        } else {
            new GivenDecider(blocks.stream().map(block -> block.regions().parts).toList(), blocks, model)
                    .decide(counter);
        }
        return called[0];
    }
}
