package org.evimeth.call;

import java.util.List;
import java.util.OptionalInt;
import org.evimeth.call.data.Filters;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalList;
import org.evimeth.genome.Strand;

/**
 * Everything besides counts and design that the results depend on.
 *
 * @param fdr the false discovery rate of the calls
 * @param test the name of the test that decides sites
 * @param window the sites on either side that give classic FSEB its prior
 * @param minDelta the least absolute difference of a call
 * @param minSites the fewest sites of a called region
 * @param given the regions to test, or none
 * @param tiles the width of the tiles to test, or 0
 * @param hiddenFactors how many hidden axes to look for; empty for as many as stand out
 * @param aligned what to make of one that follows the contrast
 */
public record Settings(
        double fdr,
        FdrMethod method,
        String test,
        int window,
        double minDelta,
        int minSites,
        Filters filters,
        List<Interval> given,
        int tiles,
        OptionalInt hiddenFactors,
        AlignedFactor aligned,
        ReadSpan readSpan) {

    private static final double ROUNDING = 1e-12;

    /** Whether regions are searched for, as neither regions nor tiles are given. */
    public boolean searches() {
        return given.isEmpty() && tiles == 0;
    }

    /** These settings with other filters. */
    public Settings with(Filters others) {
        return new Settings(
                fdr, method, test, window, minDelta, minSites, others, given, tiles, hiddenFactors, aligned, readSpan);
    }

    /** These settings for a study whose sites have no strands, so that those of the given regions do not apply. */
    public Settings withoutStrands() {
        if (given.stream().allMatch(region -> region.strand() == Strand.NONE)) {
            return this;
        }
        List<Interval> plain = new IntervalList();
        given.forEach(region -> plain.add(new Interval(region.contig(), region.start(), region.end(), region.name())));
        return withGiven(plain);
    }

    /** These settings with other given regions. */
    public Settings withGiven(List<Interval> regions) {
        return new Settings(
                fdr,
                method,
                test,
                window,
                minDelta,
                minSites,
                filters,
                regions,
                tiles,
                hiddenFactors,
                aligned,
                readSpan);
    }

    /** The greatest log q-value of a call. */
    public double logLevel() {
        return Math.log(fdr) + ROUNDING;
    }

    /** Whether a difference is large enough to be called. */
    public boolean isLargeEnough(double delta) {
        return minDelta == 0 || Math.abs(delta) >= minDelta - ROUNDING;
    }
}
