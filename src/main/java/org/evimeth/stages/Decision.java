package org.evimeth.stages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.Outcome.Calls;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.call.SiteValue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.regions.GivenDecider;
import org.evimeth.call.regions.RegionDecider;
import org.evimeth.call.regions.ScannedBlock;
import org.evimeth.call.sites.CallEstimator;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.call.sites.SiteDecider;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.genome.Strand;
import org.evimeth.io.Lazy;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stored.RegionSpool;
import org.evimeth.stored.Shard;

/**
 * The decide stage: controls the FDR over all shards together. The decided regions go to a temporary file. The sites
 * stay in the shards' files, and are decided again, block by block, each time they are asked for.
 */
public final class Decision {
    /** Blocks are decided and written together until they have so many sites, since a small contig may be a block. */
    private static final int LEAST_SITES_OF_BATCH = 2048;

    private final Model model;

    private final List<List<Place>> batches = new ArrayList<>();
    private final Map<String, Long> dropped = new LinkedHashMap<>();
    private final Regions regions;
    private final SiteDecider decider;
    private final CallEstimator estimator;
    private final long sites;

    /** A block without its regions, which are not kept once they are decided. */
    private record Place(Shard.Sites sites, int fold) {}

    /**
     * The decided regions and the called domains, in genome order, and whether {@code q_bh} is an estimate of its own.
     */
    private record Regions(List<Region> regions, List<Region> domains, Control control, boolean hasBh) {}

    /** Decides from all of a run's shards, in order. {@code spool} is a temporary file that must outlast this. */
    public Decision(Model model, List<Shard> shards, Path spool, int threads, Progress progress) {
        this.model = model;

        Settings settings = model.settings();
        Cutoffs cutoffs = new Cutoffs();
        List<ScannedBlock> blocks = new ArrayList<>();
        int inBatch = LEAST_SITES_OF_BATCH;
        for (Shard shard : shards) {
            cutoffs.addAll(shard.cutoffs());
            for (Filters.Drop drop : Filters.Drop.values()) {
                dropped.merge(drop.key(), shard.dropped().getOrDefault(drop.key(), 0L), Long::sum);
            }
            for (Shard.Entry entry : shard.entries()) {
                ScannedBlock block = entry.block();
                blocks.add(block);
                if (inBatch >= LEAST_SITES_OF_BATCH) {
                    batches.add(new ArrayList<>());
                    inBatch = 0;
                }
                batches.get(batches.size() - 1).add(new Place(entry.sites(), block.fold()));
                inBatch += block.sites();
            }
        }
        // Most studies have none of these, and their summaries need not say so.
        dropped.remove(Filters.Drop.SITES_ON_SPIKE_INS.key(), 0L);
        dropped.remove(Filters.Drop.SITES_AT_SNPS.key(), 0L);
        dropped.remove(Filters.Drop.SITES_TOO_SPARSE_FOR_EXACT.key(), 0L);
        progress.stage("Controlling the FDR", batches.size());
        sites = blocks.stream().mapToLong(ScannedBlock::sites).sum();
        Notes.ofSparseSites(dropped.getOrDefault(Filters.Drop.SITES_TOO_SPARSE_FOR_EXACT.key(), 0L), sites)
                .ifPresent(progress::warning);
        decider = new SiteDecider(model, model.evidence().calibration(cutoffs, sites, settings.fdr()));
        Parallel.Both<Regions, CallEstimator> decided =
                Parallel.both(threads, () -> decideRegions(shards, blocks, spool), () -> tallySites(threads, progress));
        regions = decided.first();
        estimator = decided.second();
    }

    private CallEstimator tallySites(int threads, Progress progress) {
        CallEstimator.Builder estimates = new CallEstimator.Builder(model.settings(), model.design(), sites);
        Parallel.<List<Runnable>>ordered(
                threads,
                batches.size(),
                () -> batch -> {
                    List<Runnable> steps = read(batch, (scanned, fold) -> {
                        Runnable tally = decider.tally(scanned, fold);
                        return () -> {
                            tally.run();
                            estimates.add(scanned);
                        };
                    });
                    steps.add(() -> progress.advance(1));
                    return steps;
                },
                steps -> steps.forEach(Runnable::run));
        return estimates.build(decider.close(sites));
    }

    private Regions decideRegions(List<Shard> shards, List<ScannedBlock> scanned, Path spool) {
        List<Shard.Entry> entries =
                shards.stream().flatMap(shard -> shard.entries().stream()).toList();
        if (model.settings().searches()) {
            RegionDecider found = new RegionDecider(
                    scanned,
                    Lazy.list(entries.size(), i -> entries.get(i).candidates().read()),
                    model);
            return new Regions(
                    RegionSpool.write(spool, found::decide), found.domains(), found.control(), found.hasBh());
        }
        GivenDecider given = new GivenDecider(
                Lazy.list(entries.size(), i -> entries.get(i).parts().read()), scanned, model);
        return new Regions(RegionSpool.write(spool, given::decide), List.of(), given.control(), given.hasBh());
    }

    /** Every candidate or given region, in genome order. */
    public List<Region> regions() {
        return regions.regions();
    }

    /** How the FDR of the regions is controlled. */
    public Control regionControl() {
        return regions.control();
    }

    /** The called domains, in genome order; none where the regions are given. */
    public List<Region> domains() {
        return regions.domains();
    }

    /** The number of batches of sites. */
    public int blocks() {
        return batches.size();
    }

    /** One batch of decided sites, cut up by contig; they are numbered in genome order. Any thread may call this. */
    public List<SiteBlock> block(int index) {
        return byContig(decide(index));
    }

    /** Passes every site to the sinks, finishes them, and counts the calls. */
    public Outcome write(List<SiteSink> sinks, int threads, Progress progress) {
        progress.stage("Writing results", batches.size());
        Calls[] dmcs = {Calls.NONE};
        Map<String, Long> siteCalls = new LinkedHashMap<>();
        Parallel.<List<Runnable>>ordered(
                threads,
                batches.size(),
                () -> index -> {
                    List<SiteDecider.Decided> decided = decide(index);
                    List<Runnable> steps = new ArrayList<>();
                    List<SiteBlock> blocks = byContig(decided);
                    sinks.forEach(sink -> steps.add(sink.prepare(blocks)));
                    Calls calls =
                            decided.stream().map(one -> calls(one.block())).reduce(Calls.NONE, Calls::plus);
                    Map<String, Long> passing = new LinkedHashMap<>();
                    decided.forEach(one -> countPassing(one, passing));
                    steps.add(() -> {
                        dmcs[0] = dmcs[0].plus(calls);
                        passing.forEach((test, count) -> siteCalls.merge(test, count, Long::sum));
                        progress.advance(1);
                    });
                    return steps;
                },
                steps -> steps.forEach(Runnable::run));
        Parallel.all(threads, sinks.stream().<Runnable>map(sink -> sink::finish).toArray(Runnable[]::new));
        return outcome(dmcs[0], siteCalls);
    }

    private List<SiteDecider.Decided> decide(int batch) {
        return read(batch, (scanned, fold) -> decider.decide(scanned, fold, estimator));
    }

    /** What {@code action} makes of each of a batch's blocks and its fold. */
    private <T> List<T> read(int batch, BiFunction<ScannedSites, Integer, T> action) {
        List<Place> places = batches.get(batch);
        List<ScannedSites> scanned =
                Shard.Sites.read(places.stream().map(Place::sites).toList());
        List<T> results = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            results.add(action.apply(scanned.get(i), places.get(i).fold));
        }
        return results;
    }

    private static List<SiteBlock> byContig(List<SiteDecider.Decided> decided) {
        return decided.stream().flatMap(one -> one.byContig().stream()).toList();
    }

    private static Calls calls(SiteBlock block) {
        Calls calls = Calls.NONE;
        double[] effect = block.get(SiteValue.ADJUSTED_DELTA);
        for (int i = 0; i < block.size(); i++) {
            if (block.called()[i]) {
                calls = calls.plus(effect[i]);
            }
        }
        return calls;
    }

    private void countPassing(SiteDecider.Decided decided, Map<String, Long> passing) {
        passing.merge(SiteStatistics.FSEB, (long) decided.fsebCalls(), Long::sum);
        for (int test = 0; model.design().groups().named() && test < SiteStatistics.BASELINES.size(); test++) {
            passing.merge(
                    SiteStatistics.BASELINES.get(test).name(),
                    (long) decider.passing(decided.block().baselines().get(test).logQ()),
                    Long::sum);
        }
    }

    private Outcome outcome(Calls dmcs, Map<String, Long> siteCalls) {
        double level = model.settings().logLevel();
        Calls dmrs = Calls.NONE;
        Calls focal = Calls.NONE;
        boolean stranded = false;
        long ebh = 0;
        long bh = 0;
        for (Region region : regions()) {
            dmrs = region.called() ? dmrs.plus(region.adjusted().delta()) : dmrs;
            focal = region.local().focal() ? focal.plus(region.adjusted().delta()) : focal;
            stranded |= region.strand() != Strand.NONE;
            ebh += region.logQEbh() <= level ? 1 : 0;
            bh += region.logQBh() <= level ? 1 : 0;
        }
        Map<String, Long> regionCalls = new LinkedHashMap<>();
        regionCalls.put("ebh", ebh);
        if (regions.hasBh()) {
            regionCalls.put("bh", bh);
        }
        List<String> notes = Notes.of(model, regions.hasBh());
        return new Outcome(
                sites,
                dropped,
                dmcs,
                siteCalls,
                decider.control(),
                regions().size(),
                dmrs,
                model.design().testedDf() == 1 && !stranded ? Optional.of(focal) : Optional.empty(),
                regionCalls,
                regions.control(),
                domains().stream()
                        .reduce(
                                Calls.NONE,
                                (calls, domain) -> calls.plus(domain.adjusted().delta()),
                                Calls::plus),
                notes);
    }
}
