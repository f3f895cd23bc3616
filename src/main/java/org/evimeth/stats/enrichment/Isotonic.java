package org.evimeth.stats.enrichment;

import java.util.Arrays;

/** Least squares under the constraint that the fit never falls, by pooling adjacent violators. */
final class Isotonic {
    private Isotonic() {}

    /** The fitted value of each point. Points with equal x, which is not negative, get equal values. */
    static double[] fit(int[] x, double[] y) {
        long[] order = new long[x.length];
        Arrays.setAll(order, i -> (long) x[i] << Integer.SIZE | i);
        Arrays.sort(order);
        double[] sum = new double[x.length];
        int[] start = new int[x.length + 1];
        int pools = 0;
        for (int i = 0; i < x.length; ) {
            sum[pools] = 0;
            for (int level = x[(int) order[i]]; i < x.length && x[(int) order[i]] == level; i++) {
                sum[pools] += y[(int) order[i]];
            }
            while (pools > 0 && sum[pools - 1] * (i - start[pools]) >= sum[pools] * (start[pools] - start[pools - 1])) {
                sum[pools - 1] += sum[pools];
                pools--;
            }
            start[++pools] = i;
        }
        double[] fitted = new double[x.length];
        for (int pool = 0; pool < pools; pool++) {
            for (int i = start[pool]; i < start[pool + 1]; i++) {
                fitted[(int) order[i]] = sum[pool] / (start[pool + 1] - start[pool]);
            }
        }
        return fitted;
    }
}
