package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.List;

/**
 * Joins neighbouring candidates that are parts of one broad difference, across islands and sparse stretches. The FDR
 * holds for any rule here, since joining comes before the decision.
 */
final class DomainJoiner {

    private static final int FARTHEST = 100_000;

    /** A candidate with a lower score is often noise: it joins only what it touches, and can be swallowed. */
    private static final double STRONG = 3;

    private static final int MOST_SWALLOWED = 12;

    private DomainJoiner() {}

    /** Takes and returns disjoint candidates in order. Each result spans one or more of those given. */
    static List<Extent> join(List<Extent> candidates) {
        List<Extent> joined = new ArrayList<>();
        for (Extent candidate : candidates) {
            Extent current = candidate;
            for (int partner = partner(joined, current); partner >= 0; partner = partner(joined, current)) {
                current = joined.get(partner).through(current);
                joined.subList(partner, joined.size()).clear();
            }
            joined.add(current);
        }
        return joined;
    }

    private static int partner(List<Extent> earlier, Extent current) {
        int reach = current.score() < STRONG ? 0 : MOST_SWALLOWED;
        for (int i = earlier.size() - 1; i >= Math.max(0, earlier.size() - 1 - reach); i--) {
            Extent other = earlier.get(i);
            if (other.contig() != current.contig()) {
                break;
            }
            if (other.up() == current.up() && belongTogether(other, current)) {
                return i;
            }
            if (other.up() != current.up() && other.isDomain()) {
                break;
            }
        }
        return -1;
    }

    /**
     * Two candidates belong together if they touch; if the sites between them differ at least half as much, over a
     * distance no greater than their own; or if the gap is small beside both, like an island in a domain.
     */
    private static boolean belongTogether(Extent left, Extent right) {
        Extent gap = left.gapTo(right);
        if (left.touches(right)) {
            return true;
        }
        if (Math.min(left.score(), right.score()) < STRONG || gap.bases() > FARTHEST) {
            return false;
        }
        boolean alike = gap.sites() == 0 || gap.meanSupport() >= Math.min(left.meanSupport(), right.meanSupport()) / 2;
        if (alike && gap.bases() <= Math.max(Windows.MAX_GAP, (long) left.bases() + right.bases())) {
            return true;
        }
        return gap.bases() <= Math.min(left.bases(), right.bases()) / 4
                && gap.sites() <= Math.min(left.sites(), right.sites());
    }
}
