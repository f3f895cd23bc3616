package org.evimeth.call;

import java.util.List;
import org.evimeth.call.data.Filters;
import org.evimeth.genome.Interval;

/**
 * Everything besides counts and design that the results depend on.
 *
 * @param fdr the false discovery rate of the calls
 * @param test the name of the test that decides sites
 * @param window the sites on either side that give classic FSEB its prior
 * @param minDelta the least absolute difference of a call
 * @param given the regions to test, or none
 * @param tiles the width of the tiles to test, or 0
 */
public record Settings(
        double fdr,
        FdrMethod method,
        String test,
        int window,
        double minDelta,
        Filters filters,
        List<Interval> given,
        int tiles) {

    /** Cut-offs aim at no less than this, so that q-values are the same for every stricter FDR. */
    private static final double LEAST_AIM = 0.05;

    private static final double ROUNDING = 1e-12;

    /** Whether regions are searched for, as neither regions nor tiles are given. */
    public boolean searches() {
        return given.isEmpty() && tiles == 0;
    }

    /** The FDR at which the e-values are made most powerful. They are valid at every other too. */
    public double aim() {
        return Math.max(LEAST_AIM, fdr);
    }

    /** The greatest log q-value of a call. */
    public double logLevel() {
        return Math.log(fdr) + ROUNDING;
    }

    /** Whether a difference is large enough to be called. */
    public boolean isLargeEnough(double delta) {
        return Math.abs(delta) >= minDelta - ROUNDING;
    }
}
