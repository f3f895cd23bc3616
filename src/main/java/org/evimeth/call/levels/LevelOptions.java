package org.evimeth.call.levels;

import org.evimeth.io.UsageException;
import org.evimeth.stats.shrinkage.IntervalMethod;

/**
 * How levels are estimated.
 *
 * @param alpha the probability that one interval misses or, if {@code simultaneous}, that any does
 * @param window the sites on either side from which the prior is learnt
 * @param replicates of the bootstrap
 */
public record LevelOptions(
        IntervalMethod method, double alpha, boolean simultaneous, int window, int replicates, long seed) {
    private static final int MAX_WINDOW = 1000;

    /** Keeps the window within one block of the store. */
    public LevelOptions {
        if (window < 0 || window > MAX_WINDOW) {
            throw new UsageException("--window must be from 0 to " + MAX_WINDOW);
        }
    }
}
