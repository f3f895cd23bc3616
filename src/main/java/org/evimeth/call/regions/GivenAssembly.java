package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.regions.BlockRegions.Part;
import org.evimeth.genome.Interval;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Normal;

/** Puts given regions together from their parts, block by block. It holds only the regions that are still open. */
final class GivenAssembly {
    private final RegionPlan plan;
    private final int readsLength;
    private final Consumer<Finding> action;

    /** By contig and then region, as one number. */
    private final TreeMap<Long, List<Part>> open = new TreeMap<>();

    private int nextListed;

    private GivenAssembly(RegionPlan plan, int readsLength, Consumer<Finding> action) {
        this.plan = plan;
        this.readsLength = readsLength;
        this.action = action;
    }

    /** Passes on every region, in the order of the output. */
    static void forEach(RegionPlan plan, List<List<Part>> blocks, int readsLength, Consumer<Finding> action) {
        GivenAssembly assembly = new GivenAssembly(plan, readsLength, action);
        blocks.forEach(assembly::add);
        assembly.closeBefore(Long.MAX_VALUE);
        assembly.passEmptyBefore(plan.listed());
    }

    /** A region's parts are in consecutive blocks, so one that comes before a block's first part is whole. */
    private void add(List<Part> block) {
        if (!block.isEmpty()) {
            closeBefore(key(block.get(0)));
        }
        for (Part part : block) {
            open.computeIfAbsent(key(part), key -> new ArrayList<>(1)).add(part);
        }
    }

    private static long key(Part part) {
        return (long) part.contig() << Integer.SIZE | part.region();
    }

    private void closeBefore(long key) {
        SortedMap<Long, List<Part>> whole = open.headMap(key);
        whole.forEach((place, parts) -> {
            int region = place.intValue();
            passEmptyBefore(Math.min(region, plan.listed()));
            nextListed++;
            action.accept(finding(
                    (int) (place >> Integer.SIZE),
                    region,
                    parts.stream().filter(part -> part.sites() > 0).toList()));
        });
        whole.clear();
    }

    private void passEmptyBefore(int region) {
        for (; nextListed < region; nextListed++) {
            action.accept(finding(plan.contigOf(nextListed), nextListed, List.of()));
        }
    }

    /**
     * The mean of the parts' e-values, and Bonferroni's bound on their p-values, are valid however the parts depend.
     */
    private Finding finding(int contig, int region, List<Part> parts) {
        long[] reads = new long[readsLength];
        double logSum = Double.NEGATIVE_INFINITY;
        double rank = Double.NEGATIVE_INFINITY;
        double strongest = Double.NEGATIVE_INFINITY;
        Spread spread = Spread.NONE;
        Effect effect = Effect.NONE;
        int sites = 0;
        for (Part part : parts) {
            reads = Assembly.sum(reads, part.reads());
            logSum = LogMath.add(logSum, part.logRatio() + Math.log(part.sites()));
            strongest = Math.max(strongest, Math.abs(part.deviate()));
            rank = Math.max(rank, part.rank());
            spread = spread.with(sites, part.spread(), part.sites());
            effect = effect.with(sites, part.effect(), part.sites());
            sites += part.sites();
        }
        double logE = logSum - Math.log(sites);
        double deviate = parts.isEmpty()
                ? Double.NaN
                : parts.size() == 1
                        ? strongest
                        : Normal.fromLogTail(Normal.logTail(strongest) + Math.log(parts.size()));
        Interval at = plan.interval(contig, region);
        return new Finding(
                contig,
                at.start(),
                at.end(),
                at.name(),
                at.strand(),
                sites,
                reads,
                logE,
                rank,
                deviate,
                spread,
                effect);
    }
}
