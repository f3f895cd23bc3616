package org.evimeth.call.evidence;

import org.evimeth.call.data.SiteTable;

/** How the people of a cohort vary, so that each can be tested against the rest: methods (28). */
public interface CohortModel {
    /** Prepares the tests of one table, in which every site has reads. */
    Tests tests(SiteTable sites);

    /**
     * One person's departure from what the others, the covariates and the axes predict. Those without reads are left
     * out.
     */
    double departure(int person, double[] levels, double[] reads);

    /** The number of hidden axes that the tests allow for. */
    int axes();

    /** Tests windows for all people at once. An instance belongs to one thread. */
    interface Tests {
        /** The most windows that {@link #test} takes at once. */
        int capacity();

        /** Tests the windows {@code start[i]} to {@code end[i]}, and passes on those in which a person stands out. */
        void test(int[] start, int[] end, int count, Sink sink);
    }

    /** Takes a window of the batch, a person, whether that one is the higher, and the log of the e-value. */
    @FunctionalInterface
    interface Sink {
        void accept(int window, int person, boolean up, double logRatio);
    }
}
