package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.call.data.Coverage;

/** Lays windows of every size over a block, a batch at a time. Their places and weights are blind to the labels. */
final class Windows {
    /** No window spans a wider gap between sites. */
    static final int MAX_GAP = 1000;

    private static final Size[] SIZES = Arrays.stream(new int[] {4, 6, 9, 13, 20, 30, 45, 68, 120, 240})
            .mapToObj(Size::of)
            .toArray(Size[]::new);

    /** The batch. */
    final int[] start;

    final int[] end;
    int count;

    /** The sum of the weights of all windows so far. */
    double weights;

    private final Size[] sizes;
    private final Coverage coverage;

    /** A window size. Short windows get more weight per site, since the regions that are hardest to find are short. */
    record Size(int sites, int stride, double weight, double logWeight, double logDensity) {
        static Size of(int sites) {
            int stride = Math.round(sites / 4f);
            double density = Math.pow(Math.max(sites, 6), -0.8) * (sites < 6 ? 0.6 : 1);
            return new Size(sites, stride, stride * density, Math.log(stride * density), Math.log(density));
        }
    }

    Windows(Coverage coverage, int capacity) {
        this.coverage = coverage;
        start = new int[capacity];
        end = new int[capacity];
        sizes = new Size[capacity];
    }

    /** Covers the sites {@code from} to {@code to}, and runs the test on each batch. */
    void lay(int[] position, int from, int to, Runnable test) {
        int first = from;
        for (int after = from + 1; after <= to; after++) {
            if (after == to || position[after] - position[after - 1] > MAX_GAP) {
                // All sizes are taken one stretch at a time, while its running sums are still in the cache.
                for (Size size : SIZES) {
                    lay(size, first, after, test);
                }
                first = after;
            }
        }
        test.run();
    }

    /** The last window of a stretch is moved back to end with it. */
    private void lay(Size size, int from, int to, Runnable test) {
        int last = to - size.sites;
        for (int first = from; last >= from && first < last + size.stride; first += size.stride) {
            start[count] = Math.min(first, last);
            end[count] = start[count] + size.sites;
            sizes[count] = size;
            weights += size.weight * coverage.over(start[count], end[count]);
            if (++count == start.length) {
                test.run();
                count = 0;
            }
        }
    }

    /** Adds a window of the batch to some hits, and returns its index there. */
    int keep(int window, boolean up, double logRatio, Hits hits) {
        return hits.add(
                start[window], end[window], up, logRatio, sizes[window], coverage.over(start[window], end[window]));
    }
}
