package org.evimeth.call.regions;

import org.evimeth.stats.LogMath;

/**
 * Where a candidate region lies, and what {@link DomainJoiner} needs to know of it.
 *
 * @param contig the index into the study's contigs
 * @param start the 0-based position of its first site
 * @param end the position after its last site
 * @param first the index of its first site
 * @param after the index after its last site
 * @param supportBefore the sum of the sites' deviates before it
 * @param supportAfter the same, up to its end
 * @param up whether the second group is the higher
 * @param score the strength of its best window, or of its parts together
 */
public record Extent(
        int contig,
        int start,
        int end,
        int first,
        int after,
        double supportBefore,
        double supportAfter,
        boolean up,
        double score) {

    /** Regions with no more sites than this between them touch. */
    private static final int TOUCHING_SITES = 2;

    /** A difference this long is a domain, not a local region: twice the longest CpG islands and their shores. */
    private static final int DOMAIN_BASES = 20_000;

    private static final int DOMAIN_SITES = 50;

    boolean isDomain() {
        return bases() >= DOMAIN_BASES && sites() >= DOMAIN_SITES;
    }

    /** Whether a later one has the same direction, with next to nothing between them. */
    boolean touches(Extent later) {
        return contig == later.contig
                && up == later.up
                && later.first - after <= TOUCHING_SITES
                && later.start - end <= Windows.MAX_GAP;
    }

    int bases() {
        return end - start;
    }

    int sites() {
        return after - first;
    }

    /** The mean deviate of its sites, positive in its own direction. */
    double meanSupport() {
        return (up ? 1 : -1) * (supportAfter - supportBefore) / sites();
    }

    /** The stretch between this and a later one, in this one's direction. */
    Extent gapTo(Extent later) {
        return new Extent(
                contig,
                /* start= */ end,
                /* end= */ later.start,
                /* first= */ after,
                /* after= */ later.first,
                /* supportBefore= */ supportAfter,
                /* supportAfter= */ later.supportBefore,
                up,
                0);
    }

    /** From the start of this to the end of a later one. */
    Extent through(Extent later) {
        double both = LogMath.add(score, later.score);
        return new Extent(contig, start, later.end, first, later.after, supportBefore, later.supportAfter, up, both);
    }

    /** The same region, counted from an earlier site. */
    Extent shifted(int sites, double support) {
        return new Extent(
                contig,
                start,
                end,
                first + sites,
                after + sites,
                supportBefore + support,
                supportAfter + support,
                up,
                score);
    }
}
