package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.study.Groups;

/**
 * Puts each sample's level on a common scale, methods (9):
 * y = (x/m − p) / √(p(1 − p)), with p the site's pooled level. Under the
 * null its mean is 0 and its sampling variance 1/m at any depth. A variance-stabilising transform would not do, because
 * its bias near 0% and 100% depends on depth, and so turns unequal depths into differences.
 *
 * <p>A site at 0% or 100% in every sample says nothing about effects or variances, and counts as missing.
 */
final class Standardised {
    /** Sites with a p(1 − p) below about this are given less weight: they have little room to differ. */
    private static final double LOW_VARIANCE = 0.01;

    private static final double MOST_WIDENING = 2;

    private final SiteTable sites;
    private final Groups groups;
    private final double[] level;
    private final double[] relevance;
    private final double[] skewness;

    /** By group, the tested ones sharing theirs; a scale of 0 marks the group as missing. */
    private final double[][] centre;

    private final double[][] scale;

    /** The axes whose mean loadings are subtracted; and by axis, each site's loading and its reads' mean score. */
    private final List<HiddenAxis> axes;

    private final double[][] loading;
    private final double[][] meanScore;

    /**
     * Scales a table.
     *
     * @param withinGroups whether to divide by the variance within the tested groups, which true differences do not
     *     inflate; the fit needs that
     */
    Standardised(SiteTable sites, Pooled pooled, Groups groups, List<HiddenAxis> axes, boolean withinGroups) {
        this.sites = sites;
        this.axes = axes;
        this.groups = groups;
        int size = sites.size();
        level = new double[size];
        relevance = new double[size];
        skewness = new double[size];
        centre = new double[groups.count()][];
        scale = new double[groups.count()][];
        double[] testedScale = new double[size];
        for (int i = 0; i < size; i++) {
            testedScale[i] = scaleTested(pooled, i, withinGroups);
            skewness[i] = (1 - 2 * level[i]) * testedScale[i];
        }
        for (int group = 0; group < groups.count(); group++) {
            centre[group] = group < groups.tested() ? level : new double[size];
            scale[group] = group < groups.tested() ? testedScale : new double[size];
            for (int i = 0; group >= groups.tested() && i < size; i++) {
                scaleOther(group, i, pooled.methylated(group)[i], pooled.depth(group)[i], testedScale[i]);
            }
        }
        loading = new double[axes.size()][size];
        meanScore = new double[axes.size()][];
        for (int a = 0; a < axes.size(); a++) {
            double weight = axes.get(a).weight();
            double[] byLevel = axes.get(a).meanLoading();
            Arrays.setAll(loading[a], i -> weight * LevelGrid.interpolate(byLevel, level[i]));
            meanScore[a] = meanScore(axes.get(a).scores());
        }
    }

    /** The pooled level holds this much of an axis already. */
    private double[] meanScore(double[] scores) {
        double[] mean = new double[level.length];
        double[] reads = new double[level.length];
        for (int sample = 0; sample < scores.length; sample++) {
            int[] depth = sites.depth(sample);
            for (int i = 0; groups.ofUnit(sample) < groups.tested() && i < mean.length; i++) {
                mean[i] += depth[i] * scores[sample];
                reads[i] += depth[i];
            }
        }
        Arrays.setAll(mean, i -> mean[i] / reads[i]);
        return mean;
    }

    private double scaleTested(Pooled pooled, int site, boolean withinGroups) {
        double x = 0;
        double m = 0;
        for (int group = 0; group < groups.tested(); group++) {
            x += pooled.methylated(group)[site];
            m += pooled.depth(group)[site];
        }
        level[site] = x / m;
        double variance = variance(x, m);
        relevance[site] = variance / (variance + LOW_VARIANCE);
        if (withinGroups) {
            double within = 0;
            for (int group = 0; group < groups.tested(); group++) {
                int depth = pooled.depth(group)[site];
                within += depth * (depth > 1 ? variance(pooled.methylated(group)[site], depth) : variance) / m;
            }
            variance = Math.max(within, variance / (MOST_WIDENING * MOST_WIDENING));
        }
        return variance > 0 ? 1 / Math.sqrt(variance) : 0;
    }

    /** A group outside the test informs the variance only where its own level leaves it about as free to vary. */
    private void scaleOther(int group, int site, int x, int m, double testedScale) {
        double variance = m > 1 ? variance(x, m) : 0;
        if (variance * testedScale * testedScale >= 0.5) {
            centre[group][site] = (double) x / m;
            scale[group][site] = 1 / Math.sqrt(variance);
        }
    }

    private static double variance(double x, double m) {
        return x * (m - x) / (m * (m - 1));
    }

    /** The tested groups' pooled level at each site. */
    double[] level() {
        return level;
    }

    /** Each site's weight in a window, from 0 to 1, beside its precision. */
    double[] relevance() {
        return relevance;
    }

    /** The skewness of one read at each site, (1 − 2p) / √(p(1 − p)). */
    double[] skewness() {
        return skewness;
    }

    /** Writes one sample's depth, which is 0 where it is missing, and its y. */
    void sample(int sample, double[] depth, double[] y) {
        int[] methylated = sites.methylated(sample);
        int[] reads = sites.depth(sample);
        double[] ownCentre = centre[groups.ofUnit(sample)];
        double[] ownScale = scale[groups.ofUnit(sample)];
        for (int i = 0; i < level.length; i++) {
            depth[i] = ownScale[i] > 0 ? reads[i] : 0;
            y[i] = (methylated[i] / (reads[i] + 1e-100) - ownCentre[i]) * ownScale[i];
        }
        for (int a = 0; a < axes.size(); a++) {
            double score = axes.get(a).scores()[sample];
            for (int i = 0; i < level.length; i++) {
                y[i] -= loading[a][i] * (score - meanScore[a][i]);
            }
        }
    }
}
