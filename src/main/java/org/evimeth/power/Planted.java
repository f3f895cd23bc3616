package org.evimeth.power;

import java.util.BitSet;
import java.util.List;
import org.evimeth.stats.Draws;

/** The true differences of one study. Sites are numbered through all copies of the subsample. */
public final class Planted {
    private final PilotSites sites;
    private final List<Change> changes;
    private final BitSet changed = new BitSet();

    /**
     * In the treatment, a share of the reads that could go this way do. That keeps the depths, and people's variation.
     */
    record Change(int from, int to, boolean up, double flipped) {}

    /** A call, by its contig's name in the study. It is 0-based and half-open. */
    public record Call(String contig, int start, int end) {}

    Planted(PilotSites sites, List<Change> changes) {
        this.sites = sites;
        this.changes = changes;
        changes.forEach(change -> changed.set(change.from, change.to));
    }

    /** A treated person's methylated reads in one copy. */
    int[] applied(int[] methylated, int[] depths, int copy, Draws draws) {
        int[] moved = methylated.clone();
        int offset = copy * sites.size();
        for (Change change : changes) {
            for (int site = change.from - offset;
                    change.from / sites.size() == copy && site < change.to - offset;
                    site++) {
                int free = change.up ? depths[site] - moved[site] : moved[site];
                moved[site] += (change.up ? 1 : -1) * (int) draws.binomial(free, change.flipped);
            }
        }
        return moved;
    }

    /** A region is found if a call holds one of its sites, and a call is false if it holds no changed site. */
    public Score score(List<Call> regions, List<Call> calledSites) {
        BitSet called = new BitSet();
        int falseRegions = 0;
        for (Call call : regions) {
            int from = sites.indexOf(call.contig, call.start);
            int to = sites.indexOf(call.contig, call.end);
            called.set(from, to);
            falseRegions += changed.get(from, to).isEmpty() ? 1 : 0;
        }
        long found = changes.stream()
                .filter(change -> !called.get(change.from, change.to).isEmpty())
                .count();
        long trueSites = calledSites.stream()
                .filter(call -> changed.get(sites.indexOf(call.contig, call.start)))
                .count();
        return new Score(
                changes.size(),
                (double) found / changes.size(),
                (double) trueSites / changed.cardinality(),
                (double) falseRegions / Math.max(1, regions.size()),
                (double) (calledSites.size() - trueSites) / Math.max(1, calledSites.size()));
    }
}
