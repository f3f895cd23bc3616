package org.evimeth.call.evidence;

/** Tests runs of sites in one table. An instance belongs to one thread. */
public sealed interface Evidence permits ExactEvidence, ModeratedEvidence {
    /** The number of contrasts tested side by side: the real one, and then the decoys. */
    int contrasts();

    /** The degrees of freedom of a contrast: 1, or more in an omnibus test. */
    int testedDf();

    /** The most runs that {@link #test} takes at once. */
    int capacity();

    /**
     * Tests the runs of sites {@code start[i]} to {@code end[i]}. The result is reused by the next call.
     *
     * @param wanted how many of the contrasts to test
     * @param least a test whose |t| cannot reach this may be given t = 0, and a precision that is only 0 or not
     */
    Statistics test(int[] start, int[] end, int count, int wanted, double least);

    /** How much the samples differ over each of any number of runs. */
    Spread[] spread(int[] start, int[] end);
}
