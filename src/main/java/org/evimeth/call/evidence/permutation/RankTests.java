package org.evimeth.call.evidence.permutation;

import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;

/** Tests whose e-values are worked out directly. Their t only gives the sign and a first sifting. */
record RankTests(double[][] t, double[][] precision, int[] df, double[] logE) implements WindowTests {
    RankTests(int capacity) {
        this(new double[1][capacity], new double[1][capacity], new int[capacity], new double[capacity]);
    }

    @Override
    public boolean hasError(int window) {
        return false;
    }

    @Override
    public double deviate(int window, RatioTail tail) {
        return 0;
    }

    @Override
    public double logRatio(int contrast, int window, int testedDf) {
        return logE[window];
    }
}
