package org.evimeth.call.data;

import java.util.Arrays;
import org.evimeth.stats.Vectors;

/**
 * The weight of each test: a power of the share of the units that have reads there. It is blind to the labels, so it
 * is valid for BH and e-BH alike, and it keeps a capture's off-target sites from costing the others their calls.
 */
public final class Coverage {
    private static final int POWER = 4;

    private final double[] weights;
    private final double[] before;

    /** Weighs a table's sites. */
    public Coverage(SiteTable sites) {
        int[] present = new int[sites.size()];
        for (int unit = 0; unit < sites.samples(); unit++) {
            SiteReader.countPresent(sites.depth(unit), 0, present);
        }
        double[] byCount = new double[sites.samples() + 1];
        Arrays.setAll(byCount, count -> Math.pow((double) count / sites.samples(), POWER));
        weights = new double[present.length];
        Arrays.setAll(weights, site -> byCount[present[site]]);
        before = Vectors.runningSums(weights, weights.length);
    }

    /** The weight of one site, from 0 to 1. */
    public double at(int site) {
        return weights[site];
    }

    /** The mean weight of the sites {@code from} to {@code to}. */
    public double over(int from, int to) {
        return Math.max(1e-12, (before[to] - before[from]) / (to - from));
    }
}
