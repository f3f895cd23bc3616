package org.evimeth.call.evidence;

import org.evimeth.stats.RatioTail;

/** The tests of a batch of windows. Effects are in units of √(p(1 − p)), which is close to the arcsine scale. */
public interface WindowTests {
    /**
     * By contrast and window: the second group minus the first, over its standard error; never negative in an omnibus
     * test.
     */
    double[][] t();

    /** By contrast and window: one over the standard error, or 0 where there is no test. */
    double[][] precision();

    /** By window: the degrees of freedom of the variance, as {@link RatioTail} takes them. */
    int[] df();

    /** Whether a window of the real contrast has a standard error, as a test of ranks has not. */
    boolean hasError(int window);

    /** The signed normal deviate with the p-value of a window of the real contrast; 0 if it has no p-value. */
    double deviate(int window, RatioTail tail);

    /** The log e-value of one window. */
    double logRatio(int contrast, int window, int testedDf);
}
