package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.regions.BlockRegions.Candidate;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.ExcessEValues;

/** Puts whole regions together from what the blocks found. */
final class Assembly {
    private Assembly() {}

    /** A candidate, with its sites and reads counted from the start of its contig. */
    private record Placed(Extent extent, long[] readsOffset, Candidate candidate) {}

    /** Joins candidates across the blocks' borders. The evidence of joined candidates adds up. */
    static List<Finding> found(List<ScannedBlock> blocks, double aim) {
        List<ExcessEValues.Sums> sums = new ArrayList<>();
        double[] weights = new double[Cutoffs.FOLDS];
        for (ScannedBlock block : blocks) {
            weights[block.fold()] += block.regions().weights;
            block.regions().candidates.forEach(candidate -> sums.add(candidate.sums()));
        }
        ExcessEValues excesses = new ExcessEValues(sums, weights, aim);
        List<Finding> findings = new ArrayList<>();
        int first = 0;
        for (int after = 1; after <= blocks.size(); after++) {
            if (after == blocks.size()
                    || blocks.get(after).contig() != blocks.get(first).contig()) {
                joinContig(blocks.subList(first, after), excesses, findings);
                first = after;
            }
        }
        return findings;
    }

    private static void joinContig(List<ScannedBlock> blocks, ExcessEValues excesses, List<Finding> into) {
        List<Placed> placed = new ArrayList<>();
        List<Extent> extents = new ArrayList<>();
        int sites = 0;
        double support = 0;
        long[] reads = new long[blocks.get(0).regions().reads.length];
        for (ScannedBlock block : blocks) {
            for (Candidate candidate : block.regions().candidates) {
                Extent extent = candidate.extent().shifted(sites, support);
                extents.add(extent);
                placed.add(new Placed(extent, reads, candidate));
            }
            sites += block.sites();
            support += block.regions().support;
            reads = sum(reads, block.regions().reads);
        }
        int first = 0;
        for (Extent whole : Joiner.join(extents)) {
            int after = first;
            while (after < placed.size() && placed.get(after).extent.after() <= whole.after()) {
                after++;
            }
            into.add(finding(blocks.get(0).contig(), whole, placed.subList(first, after), excesses));
            first = after;
        }
    }

    private static Finding finding(int contig, Extent whole, List<Placed> pieces, ExcessEValues excesses) {
        double logE = Double.NEGATIVE_INFINITY;
        double logRatio = Double.NEGATIVE_INFINITY;
        double deviate = 0;
        Spread spread = Spread.NONE;
        int sites = 0;
        for (Placed piece : pieces) {
            logE = LogMath.add(logE, excesses.logEvidence(piece.candidate.sums()));
            logRatio = LogMath.add(logRatio, piece.candidate.sums().logRatio());
            deviate = Math.max(deviate, piece.candidate.deviate());
            spread = spread.with(sites, piece.candidate.spread(), piece.extent.sites());
            sites += piece.extent.sites();
        }
        Placed first = pieces.get(0);
        Placed last = pieces.get(pieces.size() - 1);
        long[] reads = sum(last.readsOffset, last.candidate.readsAfter());
        for (int i = 0; i < reads.length; i++) {
            reads[i] -= first.readsOffset[i] + first.candidate.readsBefore()[i];
        }
        return new Finding(
                contig, whole.start(), whole.end(), "", whole.sites(), reads, logE, logRatio, deviate, spread);
    }

    static long[] sum(long[] a, long[] b) {
        long[] sum = new long[a.length];
        Arrays.setAll(sum, i -> a[i] + b[i]);
        return sum;
    }
}
