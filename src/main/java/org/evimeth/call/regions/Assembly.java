package org.evimeth.call.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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

    private final List<ScannedBlock> blocks;
    private final List<List<Candidate>> candidates;
    private final ExcessEValues excesses;

    /** The first block of each contig, and then the number of blocks. */
    private final int[] contigStarts;

    /**
     * A candidate, with its sites and reads counted from the start of its contig.
     *
     * @param sitesOffset the sites before its block
     */
    private record Placed(Extent extent, int sitesOffset, long[] readsOffset, Candidate candidate) {}

    /** {@code candidates} has those of each block. They are asked for in every pass, and never held for long. */
    Assembly(List<ScannedBlock> blocks, List<List<Candidate>> candidates, double fdr) {
        this.blocks = blocks;
        this.candidates = candidates;
        double[] weights = new double[Cutoffs.FOLDS];
        blocks.forEach(block -> weights[block.fold()] += block.regions().weights);

        excesses = new ExcessEValues(
                action -> candidates.forEach(own -> own.forEach(candidate -> action.accept(candidate.sums()))),
                candidates.stream().mapToInt(List::size).sum(),
                weights,
                fdr);
        contigStarts = IntStream.rangeClosed(0, blocks.size())
                .filter(i -> i == 0
                        || i == blocks.size()
                        || blocks.get(i).contig() != blocks.get(i - 1).contig())
                .toArray();
    }

    /** Passes on the local regions, in genome order. Candidates that touch across the end of a block are joined. */
    void forEachRegion(Consumer<Finding> action) {
        List<Placed> pieces = new ArrayList<>();
        Runnable close = () -> {
            pieces.stream()
                    .map(Placed::extent)
                    .reduce(Extent::through)
                    .filter(whole -> !whole.isDomain())
                    .ifPresent(whole -> action.accept(finding(whole, pieces)));
            pieces.clear();
        };
        for (int contig = 0; contig < contigStarts.length - 1; contig++) {
            forEachPlaced(contig, next -> {
                if (!pieces.isEmpty()) {
                    Extent last = pieces.get(pieces.size() - 1).extent;
                    if (last.after() > next.sitesOffset || !last.touches(next.extent)) {
                        close.run();
                    }
                }
                pieces.add(next);
            });
            close.run();
        }
    }

    /** The candidate domains, in genome order. */
    List<Finding> domains() {
        List<Finding> domains = new ArrayList<>();
        for (int contig = 0; contig < contigStarts.length - 1; contig++) {
            List<Extent> extents = new ArrayList<>();
            forEachPlaced(contig, next -> extents.add(next.extent));
            Queue<Extent> joined = new ArrayDeque<>(DomainJoiner.join(extents));
            List<Placed> pieces = new ArrayList<>();
            forEachPlaced(contig, next -> {
                pieces.add(next);
                if (next.extent.after() == joined.element().after()) {
                    Extent whole = joined.remove();
                    if (whole.isDomain()
                            && pieces.stream()
                                            .mapToInt(piece -> piece.extent.sites())
                                            .sum()
                                    >= LEAST_COVERED * whole.sites()) {
                        domains.add(finding(whole, pieces));
                    }
                    pieces.clear();
                }
            });
        }
        return domains;
    }

    private void forEachPlaced(int contig, Consumer<Placed> action) {
        int sites = 0;
        double support = 0;
        long[] reads = new long[blocks.get(contigStarts[contig]).regions().reads.length];
        for (int index = contigStarts[contig]; index < contigStarts[contig + 1]; index++) {
            for (Candidate candidate : candidates.get(index)) {
                action.accept(new Placed(candidate.extent().shifted(sites, support), sites, reads, candidate));
            }
            ScannedBlock block = blocks.get(index);
            sites += block.sites();
            support += block.regions().support;
            reads = sum(reads, block.regions().reads);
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
