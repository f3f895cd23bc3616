package org.evimeth.output.report;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.call.SiteValue;
import org.evimeth.call.sites.SiteStatistics;

/**
 * What the plots need of every site, in fixed memory. It holds only maxima and whole counts, so the order of the blocks
 * does not matter. The tests are numbered: 0 is the default model with the run's own calls, then come the
 * {@link SiteStatistics#BASELINES}.
 */
final class SiteTally implements SiteSink {
    static final int TESTS = 1 + SiteStatistics.BASELINES.size();

    /** The volcano's columns cut delta from -1 to 1; their number is odd, so that one is centred on 0. */
    static final int COLUMNS = 81;

    /** Its rows cut each doubling of {@code KNEE + log e} into 64 parts, which the bits of a float do for free. */
    static final int ROWS = 24 * 64;

    static final float KNEE = 8;

    private static final int ROW_SHIFT = 23 - 6;
    private static final int FIRST_ROW = Float.floatToRawIntBits(KNEE) >> ROW_SHIFT;

    private final GenomeAxis axis;
    private final double logLevel;
    private final double scale;

    /** By test, then bin, direction and call: the greatest log e or -log p, or 0. */
    private final double[][] peaks = new double[TESTS][4 * GenomeAxis.BINS];

    private final int[] volcano = new int[2 * ROWS * COLUMNS];
    private final long[] overlap = new long[1 << TESTS];
    private int topRow;

    /**
     * A test calls a site whose log q-value is at most {@code logLevel}. The volcano shows effects times {@code scale}.
     */
    SiteTally(GenomeAxis axis, double logLevel, double scale) {
        this.scale = scale;
        this.axis = axis;
        this.logLevel = logLevel;
    }

    /** Holding the lock for a few nanoseconds a site is cheaper than a tally for each block. */
    @Override
    public synchronized Runnable prepare(List<SiteBlock> blocks) {
        blocks.forEach(this::add);
        return () -> {};
    }

    private void add(SiteBlock block) {
        int from = 0;
        while (from < block.size()) {
            int bin = axis.bin(block.contig(), block.position()[from]);
            int end = (int) Math.min(Integer.MAX_VALUE, axis.endOf(bin, block.contig()));
            int found = Arrays.binarySearch(block.position(), from + 1, block.size(), end);
            int to = found < 0 ? -found - 1 : found;
            add(block, from, to, bin);
            from = to;
        }
    }

    @Override
    public void finish() {}

    /** The arrays are held in locals since a short run ends before the JIT compiler would inline their accessors. */
    private void add(SiteBlock block, int from, int to, int bin) {
        boolean[] calls = block.called();
        double[] logE = block.chosen().logStatistic();
        int[] callers = new int[to - from];
        for (int test = 1; test < TESTS; test++) {
            addBaseline(block, test, from, bin, callers);
        }
        for (int i = from; i < to; i++) {
            double change = block.get(SiteValue.CHANGE)[i];
            int column = Math.max(0, Math.min(COLUMNS - 1, (int) ((change * scale + 1) * (COLUMNS / 2.0))));

            int called = calls[i] ? 1 : 0;
            raise(peaks[0], slot(bin, change) + called, logE[i]);
            overlap[called | callers[i - from]]++;
            int row = logE[i] > 0 ? rowOf(logE[i]) : 0;
            volcano[2 * (row * COLUMNS + column) + called]++;
            topRow = Math.max(topRow, row);
        }
    }

    /** Also sets the test's bit for each site that it calls. */
    private void addBaseline(SiteBlock block, int test, int from, int bin, int[] callers) {
        double[] delta = block.get(SiteValue.DELTA);
        double[] statistic = block.baselines().get(test - 1).logStatistic();
        double[] logQ = block.baselines().get(test - 1).logQ();
        double sign = SiteStatistics.BASELINES.get(test - 1).givesPValues() ? -1 : 1;
        for (int i = from; i < from + callers.length; i++) {
            int called = logQ[i] <= logLevel ? 1 : 0;
            raise(peaks[test], slot(bin, delta[i]) + called, sign * statistic[i]);
            callers[i - from] |= called << test;
        }
    }

    /** The sign bit gives the direction without a branch, which would be mispredicted half the time. */
    private static int slot(int bin, double delta) {
        return 4 * bin + 2 * (int) (Double.doubleToRawLongBits(delta) >>> 63);
    }

    /** NaN and infinity leave the peak as it is. */
    private static void raise(double[] peaks, int slot, double value) {
        if (value > peaks[slot] && value < Double.POSITIVE_INFINITY) {
            peaks[slot] = value;
        }
    }

    private static int rowOf(double logE) {
        return Math.min(ROWS - 1, (Float.floatToRawIntBits(KNEE + (float) logE) >> ROW_SHIFT) - FIRST_ROW);
    }

    /** The least log e of a row; row 0 also holds everything below it. */
    static double floorOf(int row) {
        return Float.intBitsToFloat((FIRST_ROW + row) << ROW_SHIFT) - KNEE;
    }

    GenomeAxis axis() {
        return axis;
    }

    double peak(int test, int bin, boolean lower, boolean called) {
        return peaks[test][4 * bin + (lower ? 2 : 0) + (called ? 1 : 0)];
    }

    double peak(int test) {
        return Arrays.stream(peaks[test]).max().orElse(0);
    }

    synchronized int topRow() {
        return topRow;
    }

    int volcano(int row, int column, boolean called) {
        return row < ROWS ? volcano[2 * (row * COLUMNS + column) + (called ? 1 : 0)] : 0;
    }

    /** The sites called by exactly the tests whose bits are set. */
    long calledByOnly(int tests) {
        return overlap[tests];
    }

    /** The sites called by all of the tests whose bits are set, whatever the others say. */
    long calledByAll(int tests) {
        long sites = 0;
        for (int set = 0; set < overlap.length; set++) {
            sites += (set & tests) == tests ? overlap[set] : 0;
        }
        return sites;
    }
}
