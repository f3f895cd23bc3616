package org.evimeth.call.evidence;

import org.evimeth.stats.RatioTail;

/** Tests windows in one table. An instance belongs to one thread. */
public interface Evidence {
    /** The number of contrasts tested side by side: the real one, and then the decoys. */
    int contrasts();

    /** The degrees of freedom of a contrast: 1, or more in an omnibus test. */
    int testedDf();

    /** The most windows that {@link #test} takes at once. */
    int capacity();

    /**
     * Tests the windows {@code start[i]} to {@code end[i]}. The result is reused by the next call.
     *
     * @param wanted how many of the contrasts to test
     * @param least a test whose |t| cannot reach this may be given t = 0, and a precision that is only 0 or not
     */
    WindowTests test(int[] start, int[] end, int count, int wanted, double least);

    /**
     * Scores the single sites {@code from} to {@code to}.
     *
     * @param wantP whether their p-values are needed
     */
    SiteScores sites(int from, int to, RatioTail tail, boolean wantP);

    /** How much the samples differ over each of any number of windows. */
    Spread[] spread(int[] start, int[] end);
}
