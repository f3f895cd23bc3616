package org.evimeth.call.evidence.conditional;

/** What shared reads add to the variance of a weighted sum of sites. */
@FunctionalInterface
interface ReadCovariance {
    /** The sum of the covariances of all ordered pairs of distinct sites in a window. */
    double within(int from, int to);
}
