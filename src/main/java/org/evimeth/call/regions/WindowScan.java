package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.call.data.Coverage;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.ExcessEValues;

/** Tests the windows of every size in a block. Their places and weights are blind to the labels. */
final class WindowScan {
    /** No window spans a wider gap between sites. */
    static final int MAX_GAP = 1000;

    private static final Size[] SIZES = Arrays.stream(new int[] {4, 6, 9, 13, 20, 30, 45, 68, 120, 240})
            .mapToObj(Size::of)
            .toArray(Size[]::new);

    private static final int SAMPLING_STEP = 16;

    /** By contrast. */
    final Hits[] hits;

    /** The sum of the weights of all windows. */
    double weights;

    /** The windows in which the real contrast could be tested, and the sum of the same over the decoys. */
    long testable;

    long testableDecoys;

    private final Evidence evidence;
    private final RatioTail tail;
    private final Coverage coverage;
    private final int[] start;
    private final int[] end;
    private final Size[] sizes;
    private int count;
    private float[] sampled = {};
    private int sampledCount;

    /** A window size. Short windows get more weight per site, since the regions that are hardest to find are short. */
    record Size(int sites, int stride, double weight, double logWeight, double logDensity) {
        static Size of(int sites) {
            int stride = Math.round(sites / 4f);
            double density = Math.pow(Math.max(sites, 6), -0.8) * (sites < 6 ? 0.6 : 1);
            return new Size(sites, stride, stride * density, Math.log(stride * density), Math.log(density));
        }
    }

    /** Scans the sites {@code from} to {@code to}. */
    WindowScan(int[] position, Coverage coverage, int from, int to, Evidence evidence, int contrasts, RatioTail tail) {
        this.evidence = evidence;
        this.tail = tail;
        this.coverage = coverage;
        hits = new Hits[contrasts];
        Arrays.setAll(hits, contrast -> new Hits(to));
        start = new int[evidence.capacity()];
        end = new int[start.length];
        sizes = new Size[start.length];
        int first = from;
        for (int after = from + 1; after <= to; after++) {
            if (after == to || position[after] - position[after - 1] > MAX_GAP) {
                // All sizes are taken one stretch at a time, while its running sums are still in the cache.
                for (Size size : SIZES) {
                    addWindows(size, first, after);
                }
                first = after;
            }
        }
        test();
    }

    /** In an omnibus test, the deviates of evenly spaced windows, strong or not. */
    float[] sampled() {
        return Arrays.copyOf(sampled, sampledCount);
    }

    /** The last window of a stretch is moved back to end with it. */
    private void addWindows(Size size, int from, int to) {
        int last = to - size.sites;
        for (int first = from; last >= from && first < last + size.stride; first += size.stride) {
            start[count] = Math.min(first, last);
            end[count] = start[count] + size.sites;
            sizes[count] = size;
            weights += size.weight * coverage.over(start[count], end[count]);
            if (++count == start.length) {
                test();
            }
        }
    }

    private void test() {
        WindowTests tests =
                evidence.test(start, end, count, hits.length, evidence.testedDf() > 1 ? 0 : ExcessEValues.LOWEST);
        testable += keepStrong(tests, 0);
        for (int contrast = 1; contrast < hits.length; contrast++) {
            testableDecoys += keepStrong(tests, contrast);
        }
        for (int window = SAMPLING_STEP / 2; evidence.testedDf() > 1 && window < count; window += SAMPLING_STEP) {
            sampled = sampledCount < sampled.length ? sampled : Arrays.copyOf(sampled, 2 * sampledCount + 16);
            sampled[sampledCount++] = (float) tail.normalEquivalent(tests.t()[0][window], tests.df()[window]);
        }
        count = 0;
    }

    /** Returns how many windows could be tested. */
    private int keepStrong(WindowTests tests, int contrast) {
        double[] t = tests.t()[contrast];
        double[] precision = tests.precision()[contrast];
        double least = ExcessEValues.LOWEST + Math.sqrt(evidence.testedDf()) - 1;
        int tested = 0;
        for (int window = 0; window < count; window++) {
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
        int index = hits[contrast].add(
                start[window], end[window], t > 0, logRatio, sizes[window], coverage.over(start[window], end[window]));
        if (contrast == 0) {
            hits[0].deviate[index] = Math.abs(tests.deviate(window, tail));
        }
    }
}
