package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.call.data.Coverage;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.ExcessEValues;

/** Tests the {@link Windows} of a block, in the real contrast and in each decoy. */
final class WindowScan {
    private static final int SAMPLING_STEP = 16;

    /** By contrast. */
    final Hits[] hits;

    /** The sum of the weights of all windows. */
    final double weights;

    /** The windows in which the real contrast could be tested, and the sum of the same over the decoys. */
    long testable;

    long testableDecoys;

    private final Evidence evidence;
    private final RatioTail tail;
    private final Windows windows;
    private float[] sampled = {};
    private int sampledCount;

    /** Scans the sites {@code from} to {@code to}. */
    WindowScan(int[] position, Coverage coverage, int from, int to, Evidence evidence, int contrasts, RatioTail tail) {
        this.evidence = evidence;
        this.tail = tail;

        hits = new Hits[contrasts];
        Arrays.setAll(hits, contrast -> new Hits(to));
        windows = new Windows(coverage, evidence.capacity());
        windows.lay(position, from, to, this::test);
        weights = windows.weights;
    }

    /** In an omnibus test, the deviates of evenly spaced windows, strong or not. */
    float[] sampled() {
        return Arrays.copyOf(sampled, sampledCount);
    }

    private void test() {
        WindowTests tests = evidence.test(
                windows.start,
                windows.end,
                windows.count,
                hits.length,
                evidence.testedDf() > 1 ? 0 : ExcessEValues.LOWEST);
        testable += keepStrong(tests, 0);
        for (int contrast = 1; contrast < hits.length; contrast++) {
            testableDecoys += keepStrong(tests, contrast);
        }
        for (int window = SAMPLING_STEP / 2;
                evidence.testedDf() > 1 && window < windows.count;
                window += SAMPLING_STEP) {
            sampled = sampledCount < sampled.length ? sampled : Arrays.copyOf(sampled, 2 * sampledCount + 16);
            sampled[sampledCount++] = (float) tail.normalEquivalent(tests.t()[0][window], tests.df()[window]);
        }
    }

    /** Returns how many windows could be tested. */
    private int keepStrong(WindowTests tests, int contrast) {
        double[] t = tests.t()[contrast];
        double[] precision = tests.precision()[contrast];
        double least = ExcessEValues.LOWEST + Math.sqrt(evidence.testedDf()) - 1;
        int tested = 0;
        for (int window = 0; window < windows.count; window++) {
            tested += precision[window] > 0 ? 1 : 0;
            // Where the real contrast is the stronger, a decoy may only echo a true difference.
            if (Math.abs(t[window]) > least && Math.abs(t[window]) >= Math.abs(tests.t()[0][window])) {
                keep(tests, contrast, window);
            }
        }
        return tested;
    }

    private void keep(WindowTests tests, int contrast, int window) {
        double t = tests.t()[contrast][window];
        double logRatio = tests.logRatio(contrast, window, evidence.testedDf());
        int index = windows.keep(window, t > 0, logRatio, hits[contrast]);
        if (contrast == 0) {
            hits[0].deviate[index] = Math.abs(tests.deviate(window, tail));
        }
    }
}
