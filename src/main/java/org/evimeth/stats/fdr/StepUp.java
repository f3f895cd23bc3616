package org.evimeth.stats.fdr;

import java.util.Arrays;

/**
 * Benjamini–Hochberg q-values for any number of tests, in constant memory: methods (1). For e-BH, give it p = 1/e.
 *
 * <p>Log p-values are counted in bins that are 1/4096 wide, or 1/8192 of the value itself beyond −32. Each bin keeps
 * its two extremes, so a q-value is never below the exact one, and differs from it by less than a bin.
 * Call {@link #addAll} for every test and then {@link #close}; after that any thread may call {@link #logQ(double[])}.
 */
public final class StepUp {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int LINEAR_END = 32;
    private static final int OCTAVE_BITS = 13;
    private static final double STRONGEST = 0x1p40;
    private static final int PAGES = (bin(STRONGEST) >> PAGE_BITS) + 1;

    /**
     * Three numbers a bin. While counting: the count, the weakest log p and the strongest. Once closed: the log of n
     * over the bin's best rank, and the log q of its weakest value.
     */
    private final double[][] pages = new double[PAGES][];

    /** Log q-values of all the tests in an array, exactly. A NaN is not a test, and stays NaN. */
    public static double[] logQValues(double[] logP) {
        return logQValues(
                logP, (double) Arrays.stream(logP).filter(p -> !Double.isNaN(p)).count());
    }

    /** As {@link #logQValues(double[])} with the number of tests given, which is 1 for weights that sum to 1. */
    public static double[] logQValues(double[] logP, double tests) {
        double[] sorted = logP.clone();
        Arrays.sort(sorted);
        double[] sortedQ = new double[sorted.length];
        double least = 0;
        for (int i = sorted.length - 1; i >= 0; i--) {
            if (Double.isNaN(sorted[i])) {
                sortedQ[i] = Double.NaN;
            } else {
                least = Math.min(least, sorted[i] + Math.log(tests / (i + 1)));
                sortedQ[i] = least;
            }
        }
        double[] logQ = new double[logP.length];
        Arrays.setAll(logQ, i -> sortedQ[Arrays.binarySearch(sorted, logP[i])]);
        return logQ;
    }

    private static int bin(double strength) {
        if (strength < LINEAR_END) {
            return (int) (strength * PAGE);
        }
        long beyond = Double.doubleToRawLongBits(strength < STRONGEST ? strength : STRONGEST)
                - Double.doubleToRawLongBits(LINEAR_END);
        return LINEAR_END * PAGE + (int) (beyond >> (52 - OCTAVE_BITS));
    }

    /**
     * Turns a log p-value into the log of 1/e for e-BH, where e = (1 − p + p log p) / (p log² p) is the mean over κ in
     * (0, 1) of the calibrators κp^(κ − 1) of Vovk and Wang (2021).
     */
    public static double calibrate(double logP) {
        return logP > -1e-3 ? Math.log(2) : logP + 2 * Math.log(-logP) - Math.log(1 - Math.exp(logP) * (1 - logP));
    }

    /** Counts some tests. */
    public void addAll(double[] logP) {
        for (double value : logP) {
            add(value);
        }
    }

    private void add(double logP) {
        if (logP < 0) {
            int bin = bin(-logP);
            double[] page = pages[bin >> PAGE_BITS];
            if (page == null) {
                page = new double[3 * PAGE];
                pages[bin >> PAGE_BITS] = page;
            }
            int at = 3 * (bin & (PAGE - 1));
            page[at + 1] = page[at] == 0 || logP > page[at + 1] ? logP : page[at + 1];
            page[at + 2] = logP < page[at + 2] ? logP : page[at + 2];
            page[at]++;
        }
    }

    /**
     * Ends the counting, given the number of all tests.
     *
     * @return the number of log q-values at or below {@code logLevel}, short by at most one bin's worth
     */
    public long close(long tests, double logLevel) {
        double stronger = 0;
        for (double[] page : pages) {
            for (int at = 0; page != null && at < page.length; at += 3) {
                stronger += page[at];
            }
        }
        double least = 0;
        double passing = 0;
        for (double[] page : pages) {
            for (int at = 0; page != null && at < page.length; at += 3) {
                if (page[at] > 0) {
                    least = Math.min(least, page[at + 1] + Math.log(tests / stronger));
                    passing = least <= logLevel ? Math.max(passing, stronger) : passing;
                    stronger -= page[at];
                    page[at] = Math.log(tests / (stronger + 1));
                    page[at + 1] = least;
                    least = Math.min(least, page[at + 2] + page[at]);
                }
            }
        }
        return (long) passing;
    }

    /** The log q-values of tests that were added. NaN stays NaN. */
    public double[] logQ(double[] logP) {
        double[] logQ = new double[logP.length];
        for (int i = 0; i < logQ.length; i++) {
            logQ[i] = logQ(logP[i]);
        }
        return logQ;
    }

    private double logQ(double logP) {
        if (!(logP < 0)) {
            return Double.isNaN(logP) ? logP : 0;
        }
        int bin = bin(-logP);
        double[] page = pages[bin >> PAGE_BITS];
        int at = 3 * (bin & (PAGE - 1));
        double alone = logP + page[at];
        return alone < page[at + 1] ? alone : page[at + 1];
    }
}
