package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Vectors;
import org.evimeth.study.Groups;

/**
 * Makes up for samples that cover different sites of a window.
 *
 * <p>Centring each site shrinks the differences between samples that miss each other, as in an incomplete block design.
 * Every tested site has both groups, so differences within groups shrink more than the contrast does, and residuals and
 * decoys would understate its noise. With weights wᵢⱼ, their sums wᵢ over samples and Wⱼ over the window, the degrees
 * of freedom that centring takes from the differences among a set of samples or groups are Σⱼ Σᵢ wᵢⱼ² / (wᵢWⱼ) − 1.
 */
final class IncompleteCoverage {
    /** With a smaller share of missing counts the correction is about 1%, and not worth its time. */
    private static final double LEAST_MISSING = 0.03;

    private static final double LEAST_EFFICIENCY = 0.3;

    private final int samples;

    private final int units;

    /** By site, the running sums of wᵢⱼ and of wᵢⱼ² / wᵢ, for each sample and then for each group. */
    private final double[] sums;

    /** Takes each sample's weight at each site. */
    IncompleteCoverage(Groups groups, double[][] sampleWeights) {
        samples = sampleWeights.length;
        units = samples + groups.count();
        int size = sampleWeights[0].length;
        double[][] weights = Arrays.copyOf(sampleWeights, units);
        for (int group = 0; group < groups.count(); group++) {
            weights[samples + group] = new double[size];
        }
        double[] all = new double[size];
        for (int sample = 0; sample < samples; sample++) {
            Vectors.addScaled(weights[samples + groups.ofUnit(sample)], 1, weights[sample], size);
            Vectors.addScaled(all, 1, weights[sample], size);
        }
        sums = new double[2 * units * (size + 1)];
        for (int site = 0, at = 0; site < size; site++) {
            double inverse = 1 / (all[site] + 1e-100);
            for (int unit = 0; unit < units; unit++, at += 2) {
                sums[at + 2 * units] = sums[at] + weights[unit][site];
                // A weight that is lost to rounding must have no leverage.
                double weight = sums[at + 2 * units] - sums[at];
                sums[at + 2 * units + 1] = sums[at + 1] + weight * weight * inverse;
            }
        }
    }

    /** Whether a table misses enough counts to need the correction. */
    static boolean matters(SiteTable sites) {
        long present = 0;
        for (int sample = 0; sample < sites.samples(); sample++) {
            int[] depth = sites.depth(sample);
            for (int i = 0; i < sites.size(); i++) {
                present += -depth[i] >>> 31;
            }
        }
        return present < (1 - LEAST_MISSING) * sites.size() * sites.samples();
    }

    /**
     * The factor by which a window's residual variance falls short of its contrast's. Sampling variance shrinks with
     * the efficiency of the design, and the regional share with its square.
     */
    double shortfall(int from, int to, double share) {
        if (to - from == 1) {
            return 1;
        }
        int start = 2 * units * from;
        int span = 2 * units * (to - from);
        double lostBySamples = 0;
        double lostByGroups = 0;
        int withSamples = 0;
        int withGroups = 0;
        for (int at = start; at < start + 2 * samples; at += 2) {
            double weight = sums[at + span] - sums[at];
            lostBySamples += lost(at, span, weight);
            withSamples += weight > 0 ? 1 : 0;
        }
        for (int at = start + 2 * samples; at < start + 2 * units; at += 2) {
            double weight = sums[at + span] - sums[at];
            lostByGroups += lost(at, span, weight);
            withGroups += weight > 0 ? 1 : 0;
        }
        double ratio = efficiency(lostByGroups - 1, withGroups - 1)
                / efficiency(lostBySamples - lostByGroups, withSamples - withGroups);
        return ratio * (1 + share * (ratio - 1));
    }

    private double lost(int at, int span, double weight) {
        return (sums[at + span + 1] - sums[at + 1]) / (weight + 1e-100);
    }

    private static double efficiency(double lost, int df) {
        return df <= 0 ? 1 : Math.max(LEAST_EFFICIENCY, 1 - lost / df);
    }
}
