package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Vectors;

/**
 * The part of an axis's loading that a site's level predicts. A batch or a conversion rate moves all sites of one level
 * alike, and that part can be subtracted at no cost in power, where a random effect would widen every standard error.
 */
final class MeanLoading {
    /**
     * An axis that the contrast explains less of is measured on residuals alone, which no true difference can touch.
     */
    private static final double MOSTLY_RESIDUAL = 0.6;

    /** A site is set aside if the sum over this many on either side is over {@link #QUIET} standard deviations. */
    private static final int REACH = 6;

    private static final double QUIET = 4.5;
    private static final int ROUNDS = 4;

    /** Sites share their loadings, so a level needs about this many times the usual evidence to move from 0. */
    private static final double SHRINKAGE = 20;

    /** The random effect keeps at least this share of its variance, for the error of the mean. */
    private static final double LEAST_KEPT = 0.4;

    /** One tract's sites: the level, the coordinate along the axis, and one over the standard error of the loading. */
    private record Sites(double[] level, double[] z, double[] precision) {}

    private MeanLoading() {}

    /** The axis with its mean loading, and with the variance that this leaves. */
    static HiddenAxis fit(HiddenAxis axis, Layout layout, List<Standardised> scaled, List<WindowMeans> means) {
        List<double[]> columns = new ArrayList<>(layout.nuisance());
        if (axis.following() < MOSTLY_RESIDUAL) {
            columns.addAll(layout.tested());
        }
        columns.add(axis.scores());
        List<Sites> tracts = IntStream.range(0, means.size())
                .mapToObj(r -> regress(columns, layout.blocks(), scaled.get(r).level(), means.get(r)))
                .toList();
        double[] loading = new double[LevelGrid.KNOTS.length];
        double[] information = new double[loading.length];
        for (int round = 0; round < ROUNDS; round++) {
            double[] score = new double[loading.length];
            Arrays.fill(information, 0);
            tracts.forEach(sites -> tally(sites, loading, score, information));
            Arrays.setAll(
                    loading,
                    k -> (loading[k] * information[k] + score[k]) / (information[k] + SHRINKAGE / axis.variance()));
        }
        double meanSquare = IntStream.range(0, loading.length)
                        .mapToDouble(k -> information[k] * loading[k] * loading[k])
                        .sum()
                / (Arrays.stream(information).sum() + 1e-100);
        return axis.with(loading, Math.max(LEAST_KEPT * axis.variance(), axis.variance() - meanSquare), axis.weight());
    }

    private static Sites regress(List<double[]> columns, int[] blocks, double[] level, WindowMeans means) {
        BatchRegression regression = new BatchRegression(columns.toArray(new double[0][]), blocks, means.capacity());
        Sites sites = new Sites(level, new double[level.length], new double[level.length]);
        for (int first = 0; first < level.length; first += means.capacity()) {
            int count = Math.min(means.capacity(), level.length - first);
            regression.begin(count);
            means.average(
                    IntStream.range(first, first + count).toArray(),
                    IntStream.rangeClosed(first + 1, first + count).toArray(),
                    count,
                    regression::add,
                    new double[count]);
            regression.solve();
            System.arraycopy(regression.coordinate(columns.size() - 1), 0, sites.z, first, count);
            System.arraycopy(regression.length(columns.size() - 1), 0, sites.precision, first, count);
        }
        return sites;
    }

    /** Adds the scores and the information of the sites that show no difference of their own. */
    private static void tally(Sites sites, double[] loading, double[] score, double[] information) {
        int size = sites.level.length;
        double[] residual = new double[size];
        Arrays.setAll(residual, i -> sites.z[i] - sites.precision[i] * LevelGrid.interpolate(loading, sites.level[i]));
        double[] sums = Vectors.runningProducts(residual, sites.precision, size);
        double[] variances = Vectors.runningProducts(sites.precision, sites.precision, size);
        for (int i = 0; i < size; i++) {
            int from = Math.max(0, i - REACH);
            int to = Math.min(size, i + REACH + 1);
            if (Math.abs(sums[to] - sums[from]) <= QUIET * Math.sqrt(variances[to] - variances[from])) {
                LevelGrid.spread(score, sites.level[i], sites.precision[i] * residual[i]);
                LevelGrid.spread(information, sites.level[i], sites.precision[i] * sites.precision[i]);
            }
        }
    }
}
