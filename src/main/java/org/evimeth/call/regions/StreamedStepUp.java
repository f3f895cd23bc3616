package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.evimeth.stats.fdr.StepUp;

/** BH q-values of a stream of tests, in bounded memory: exact for up to a million, and binned beyond that. */
final class StreamedStepUp {
    private static final int MOST_EXACT = 1 << 20;

    private final EvenSample all;
    private final StepUp binned = new StepUp();

    StreamedStepUp() {
        this(MOST_EXACT);
    }

    StreamedStepUp(int mostExact) {
        all = new EvenSample(mostExact);
    }

    /** NaN is not a test. */
    void add(double logP) {
        if (!Double.isNaN(logP)) {
            all.add(logP);
            binned.addAll(new double[] {logP});
        }
    }

    /** Ends the counting, and gives the way from the log p-value of any of the tests to its log q-value. */
    DoubleUnaryOperator close() {
        if (!all.isWhole()) {
            binned.close(all.seen(), 0);
            return logP -> binned.logQ(new double[] {logP})[0];
        }
        double[] sorted = all.values();
        Arrays.sort(sorted);
        double[] logQ = StepUp.logQValues(sorted);
        return logP -> Double.isNaN(logP) ? logP : logQ[Arrays.binarySearch(sorted, logP)];
    }
}
