package org.evimeth.call.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.counts.store.CountStore;

/**
 * Consecutive segments that are read as one table: a single one, or several small contigs, each of which would cost far
 * more to set up than to test.
 *
 * <p>Such contigs are <em>packed</em>: a position's high bits count contigs from the bundle's first, and its low bits
 * count bases from the contig's first site. That leaves over 500 kb between two contigs, which no window, region,
 * domain or correlation spans. Nothing outside this package knows the packing: it asks a table for its {@link
 * ContigSpans}.
 *
 * @param first the index of the first segment
 * @param after the index after the last
 */
public record Bundle(int first, int after) {
    private static final int POSITION_BITS = 20;
    private static final int LONGEST_SPAN = 1 << (POSITION_BITS - 1);
    private static final int MOST_CONTIGS = Integer.MAX_VALUE >> POSITION_BITS;

    /** A contig is small if no sample has more sites on it. */
    private static final int MOST_SITES_OF_CONTIG = 200;

    /** Bundles a study's segments, by their counts alone. One holds about as many sites as a block of a store. */
    public static List<Bundle> plan(Study study, List<Segment> segments) {
        List<Bundle> bundles = new ArrayList<>();
        int first = 0;
        while (first < segments.size()) {
            int after = first;
            int sites = 0;
            while (after < segments.size()
                    && sites < CountStore.BLOCK_ROWS
                    && isSmallContig(study, segments.get(after))
                    && segments.get(after).contig() - segments.get(first).contig() < MOST_CONTIGS) {
                sites += study.mostSites(segments.get(after++).contig());
            }
            after = Math.max(after, first + 1);
            bundles.add(new Bundle(first, after));
            first = after;
        }
        return bundles;
    }

    private static boolean isSmallContig(Study study, Segment segment) {
        return study.mostSites(segment.contig()) <= MOST_SITES_OF_CONTIG
                && segment.from() == 0
                && segment.to() == study.end(segment.contig())
                && segment.to() - study.starts()[segment.contig()] <= LONGEST_SPAN;
    }

    /** Whether it holds several contigs. */
    boolean isPacked() {
        return after - first > 1;
    }

    static int pack(int contigsAfterFirst, int position) {
        return (contigsAfterFirst << POSITION_BITS) | position;
    }

    /** How many contigs after the bundle's first a packed position lies. */
    static int contigOf(int packed) {
        return packed >> POSITION_BITS;
    }

    /** A packed position's distance from its contig's first site. */
    static int positionOf(int packed) {
        return packed & ((1 << POSITION_BITS) - 1);
    }

    /**
     * Each bundle's place in an order that the contigs' names cannot change, in which the contig with the most sites is
     * first. Folds, decoys and subsamples are dealt in that order.
     */
    public static int[] turns(Study study, List<Segment> segments, List<Bundle> bundles) {
        Comparator<Integer> bySize = Comparator.<Integer>comparingInt(contig -> -study.mostSites(contig))
                .thenComparingInt(study::end);
        List<Integer> order = IntStream.range(0, bundles.size())
                .boxed()
                .sorted(Comparator.comparing(
                        bundle -> segments.get(bundles.get(bundle).first).contig(), bySize))
                .toList();
        int[] turns = new int[order.size()];
        IntStream.range(0, turns.length).forEach(turn -> turns[order.get(turn)] = turn);
        return turns;
    }
}
