package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Vectors;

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

    /** Running sums of wᵢⱼ and of wᵢⱼ² / wᵢ, for each sample and then for each group. */
    private final double[][] weights;

    private final double[][] leverages;

    /** Takes each sample's running sums of weights. */
    IncompleteCoverage(Groups groups, double[][] sampleWeights) {
        samples = sampleWeights.length;
        int size = sampleWeights[0].length - 1;
        weights = Arrays.copyOf(sampleWeights, samples + groups.count());
        for (int group = 0; group < groups.count(); group++) {
            weights[samples + group] = new double[size + 1];
        }
        double[] all = new double[size + 1];
        for (int sample = 0; sample < samples; sample++) {
            Vectors.addScaled(weights[samples + groups.ofSample()[sample]], 1, weights[sample], size + 1);
            Vectors.addScaled(all, 1, weights[sample], size + 1);
        }
        leverages = new double[weights.length][];
        Arrays.setAll(leverages, unit -> leverage(weights[unit], all));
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

    private static double[] leverage(double[] own, double[] all) {
        double[] sums = new double[own.length];
        for (int i = 1; i < sums.length; i++) {
            double weight = own[i] - own[i - 1];
            sums[i] = sums[i - 1] + (weight > 0 ? weight * weight / Math.max(weight, all[i] - all[i - 1]) : 0);
        }
        return sums;
    }

    /**
     * The factor by which a window's residual variance falls short of its contrast's. Sampling variance shrinks with
     * the efficiency of the design, and the regional share with its square.
     */
    double shortfall(int from, int to, double share) {
        if (to - from == 1) {
            return 1;
        }
        double lostWithin = 0;
        double lostBetween = -1;
        int within = 0;
        int between = -1;
        for (int unit = 0; unit < weights.length; unit++) {
            double weight = weights[unit][to] - weights[unit][from];
            if (weight > 0) {
                double lost = (leverages[unit][to] - leverages[unit][from]) / weight;
                lostWithin += unit < samples ? lost : -lost;
                within += unit < samples ? 1 : -1;
                lostBetween += unit < samples ? 0 : lost;
                between += unit < samples ? 0 : 1;
            }
        }
        double ratio = efficiency(lostBetween, between) / efficiency(lostWithin, within);
        return ratio * (1 + share * (ratio - 1));
    }

    private static double efficiency(double lost, int df) {
        return df <= 0 ? 1 : Math.max(LEAST_EFFICIENCY, 1 - lost / df);
    }
}
