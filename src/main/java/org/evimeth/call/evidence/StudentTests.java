package org.evimeth.call.evidence;

import org.evimeth.stats.RatioTail;
import org.evimeth.stats.series.ModeratedFseb;

/** Tests whose statistic has Student's or the normal distribution, so that all else follows from it: methods (13). */
public record StudentTests(double[][] t, double[][] precision, int[] df) implements WindowTests {
    /** The prior standard deviation of a true effect: a difference of about 0.4 at a middling level. */
    private static final double EFFECT_SPREAD = 0.8;

    /** Room for a batch. */
    public StudentTests(int contrasts, int capacity) {
        this(new double[contrasts][capacity], new double[contrasts][capacity], new int[capacity]);
    }

    @Override
    public boolean hasError(int window) {
        return precision[0][window] > 0;
    }

    @Override
    public double deviate(int window, RatioTail tail) {
        return Math.copySign(tail.normalEquivalent(Math.abs(t[0][window]), df[window]), t[0][window]);
    }

    @Override
    public double logRatio(int contrast, int window, int testedDf) {
        return logRatio(t[contrast][window], precision[contrast][window], testedDf, df[window]);
    }

    /** The same of one test. */
    public static double logRatio(double t, double precision, int testedDf, int df) {
        return ModeratedFseb.logE(t, EFFECT_SPREAD * precision, testedDf, df);
    }
}
