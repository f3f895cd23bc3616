package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.regions.BlockRegions.Candidate;
import org.evimeth.genome.Strand;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.ExcessEValues;

/** Puts local regions and domains together from what the blocks found. The evidence of joined candidates adds up. */
final class Assembly {
    /** Candidates that are parts of a domain cover at least this share of its sites. */
    private static final double LEAST_COVERED = 0.25;

    final List<Finding> regions = new ArrayList<>();
    final List<Finding> domains = new ArrayList<>();
    private final ExcessEValues excesses;

    /** A candidate, with its sites and reads counted from the start of its contig. */
    private record Placed(Extent extent, long[] readsOffset, Candidate candidate) {}

    Assembly(List<ScannedBlock> blocks, double fdr) {
        List<ExcessEValues.Sums> sums = new ArrayList<>();
        double[] weights = new double[Cutoffs.FOLDS];
        for (ScannedBlock block : blocks) {
            weights[block.fold()] += block.regions().weights;
            block.regions().candidates.forEach(candidate -> sums.add(candidate.sums()));
        }
        excesses = new ExcessEValues(sums, weights, fdr);
        int first = 0;
        for (int after = 1; after <= blocks.size(); after++) {
            if (after == blocks.size()
                    || blocks.get(after).contig() != blocks.get(first).contig()) {
                joinContig(blocks.subList(first, after));
                first = after;
            }
        }
    }

    private void joinContig(List<ScannedBlock> blocks) {
        List<Extent> local = new ArrayList<>();
        List<Placed> placed = new ArrayList<>();
        List<Extent> extents = new ArrayList<>();
        int sites = 0;
        double support = 0;
        long[] reads = new long[blocks.get(0).regions().reads.length];
        for (ScannedBlock block : blocks) {
            for (Candidate candidate : block.regions().candidates) {
                Extent extent = candidate.extent().shifted(sites, support);
                extents.add(extent);
                int last = local.size() - 1;
                if (last >= 0
                        && local.get(last).after() <= sites
                        && local.get(last).touches(extent)) {
                    local.set(last, local.get(last).through(extent));
                } else {
                    local.add(extent);
                }
                placed.add(new Placed(extent, reads, candidate));
            }
            sites += block.sites();
            support += block.regions().support;
            reads = sum(reads, block.regions().reads);
        }
        forEach(local, placed, (whole, pieces) -> {
            if (!whole.isDomain()) {
                regions.add(finding(whole, pieces));
            }
        });
        forEach(DomainJoiner.join(extents), placed, (whole, pieces) -> {
            if (whole.isDomain()
                    && pieces.stream().mapToInt(piece -> piece.extent.sites()).sum() >= LEAST_COVERED * whole.sites()) {
                domains.add(finding(whole, pieces));
            }
        });
    }

    /** Passes on each joined extent with the candidates inside it. */
    private static void forEach(List<Extent> joined, List<Placed> placed, BiConsumer<Extent, List<Placed>> action) {
        int first = 0;
        for (Extent whole : joined) {
            int after = first;
            while (after < placed.size() && placed.get(after).extent.after() <= whole.after()) {
                after++;
            }
            action.accept(whole, placed.subList(first, after));
            first = after;
        }
    }

    /** Decoys are not joined across blocks, so a joined region is ranked against them by its best piece alone. */
    private Finding finding(Extent whole, List<Placed> pieces) {
        double logE = Double.NEGATIVE_INFINITY;
        double rank = Double.NEGATIVE_INFINITY;
        double deviate = 0;
        Spread spread = Spread.NONE;
        Effect effect = Effect.NONE;
        int sites = 0;
        for (Placed piece : pieces) {
            logE = LogMath.add(logE, excesses.logEvidence(piece.candidate.sums()));
            rank = Math.max(rank, piece.candidate.rank());
            deviate = Math.max(deviate, piece.candidate.deviate());
            spread = spread.with(sites, piece.candidate.spread(), piece.extent.sites());
            effect = effect.with(sites, piece.candidate.effect(), piece.extent.sites());
            sites += piece.extent.sites();
        }
        Placed first = pieces.get(0);
        Placed last = pieces.get(pieces.size() - 1);
        long[] reads = sum(last.readsOffset, last.candidate.readsAfter());
        for (int i = 0; i < reads.length; i++) {
            reads[i] -= first.readsOffset[i] + first.candidate.readsBefore()[i];
        }
        return new Finding(
                whole.contig(),
                whole.start(),
                whole.end(),
                "",
                Strand.NONE,
                whole.sites(),
                reads,
                logE,
                rank,
                deviate,
                spread,
                effect);
    }

    static long[] sum(long[] a, long[] b) {
        long[] sum = new long[a.length];
        Arrays.setAll(sum, i -> a[i] + b[i]);
        return sum;
    }
}
