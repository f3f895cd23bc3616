package org.evimeth.call.evidence.permutation;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.series.PermutationEValue;
import org.evimeth.study.ResolvedDesign;

/**
 * Ranks the samples by their mean over a window, and tests the ranks by {@link PermutationEValue}. Nothing here is
 * fitted, and nothing before the test sees a label.
 */
final class PermutationEvidence implements Evidence {
    private static final int BATCH = 256;

    /** A sample's weight at a site levels off near one over this many reads, as it does in people. */
    private static final double DISPERSION = 0.1;

    /** Added to p(1 − p), so that sites with little room to differ do not outweigh the rest. */
    private static final double LOW_VARIANCE = 0.02;

    private final ResolvedDesign design;
    private final SiteTable whole;
    private final int[][] strata;
    private final PermutationEValue eValue;
    private final RankTests result;
    private final SiteEstimates estimates;

    /** By sample, running sums of the weights and of the weighted differences from the pooled level. */
    private final double[][] weights;

    private final double[][] totals;
    private final double[] mean;
    private final double[] sorted;
    private final double[] rank;

    /** Takes a table, and the same after {@link Thinning} with its pooled reads. */
    PermutationEvidence(ResolvedDesign design, SiteTable whole, SiteTable sites, Pooled pooled, int[][] strata) {
        this.design = design;
        this.whole = whole;
        this.strata = strata;
        int size = sites.size();
        eValue = PermutationModel.eValue(design.groups(), strata);
        result = new RankTests(Math.min(BATCH, size));
        weights = new double[sites.samples()][];
        totals = new double[sites.samples()][];
        mean = new double[sites.samples()];
        sorted = new double[sites.samples()];
        rank = new double[sites.samples()];
        double[] level = new double[size];
        Arrays.setAll(
                level,
                i -> ((double) pooled.methylated(0)[i] + pooled.methylated(1)[i])
                        / Math.max(1, (double) pooled.depth(0)[i] + pooled.depth(1)[i]));
        double[][] groupWeights = new double[2][size];
        double[][] groupTotals = new double[2][size];
        double[] weight = new double[size];
        double[] difference = new double[size];
        for (int[] stratum : strata) {
            for (int sample : stratum) {
                for (int i = 0; i < size; i++) {
                    int depth = sites.depth(sample)[i];
                    double variance = level[i] * (1 - level[i]);
                    weight[i] = variance == 0 ? 0 : depth / (1 + DISPERSION * depth) / (variance + LOW_VARIANCE);
                    difference[i] = depth == 0 ? 0 : (double) sites.methylated(sample)[i] / depth - level[i];
                }
                weights[sample] = Vectors.runningSums(weight, size);
                totals[sample] = Vectors.runningProducts(weight, difference, size);
                Vectors.addScaled(groupWeights[design.groups().ofUnit(sample)], 1, weight, size);
                Vectors.addProduct(groupTotals[design.groups().ofUnit(sample)], weight, difference, size);
            }
        }
        estimates = estimates(level, groupWeights, groupTotals);
    }

    /** These only place the regions' borders, for which any rule is valid. */
    private static SiteEstimates estimates(double[] level, double[][] weights, double[][] totals) {
        SiteEstimates estimates = new SiteEstimates(new double[1][level.length], new double[level.length]);
        for (int i = 0; i < level.length; i++) {
            if (weights[0][i] > 0 && weights[1][i] > 0) {
                double perError = 1 / Math.sqrt(1 / weights[0][i] + 1 / weights[1][i]);
                estimates.deviates()[0][i] = (totals[1][i] / weights[1][i] - totals[0][i] / weights[0][i]) * perError;
                estimates.precision()[i] = perError * Math.sqrt(level[i] * (1 - level[i]));
            }
        }
        return estimates;
    }

    @Override
    public int contrasts() {
        return 1;
    }

    @Override
    public int testedDf() {
        return 1;
    }

    @Override
    public int capacity() {
        return result.df().length;
    }

    @Override
    public WindowTests test(int[] start, int[] end, int count, int wanted, double least) {
        for (int window = 0; window < count; window++) {
            rankSamples(start[window], end[window]);
            double z = eValue.set(rank);
            result.t()[0][window] = z;
            result.precision()[0][window] = eValue.isTestable() ? 1 : 0;
            result.logE()[window] = Math.abs(z) >= least ? eValue.logE() : Double.NEGATIVE_INFINITY;
        }
        return result;
    }

    /** Mid-ranks among all strata, after each stratum is centred; NaN for a sample without reads. */
    private void rankSamples(int from, int to) {
        int count = 0;
        Arrays.fill(mean, Double.NaN);
        for (int[] stratum : strata) {
            int first = count;
            for (int sample : stratum) {
                double weight = weights[sample][to] - weights[sample][from];
                if (weight > 0) {
                    mean[sample] = (totals[sample][to] - totals[sample][from]) / weight;
                    sorted[count++] = mean[sample];
                }
            }
            double centre = strata.length == 1
                    ? 0
                    : Arrays.stream(sorted, first, count).average().orElse(0);
            count = first;
            for (int sample : stratum) {
                if (!Double.isNaN(mean[sample])) {
                    // Rounded, so that the error of the running sums cannot break a tie.
                    mean[sample] = Math.rint((mean[sample] - centre) * 0x1p24) + 0.0;
                    sorted[count++] = mean[sample];
                }
            }
        }
        Arrays.sort(sorted, 0, count);
        for (int sample = 0; sample < rank.length; sample++) {
            rank[sample] = Double.isNaN(mean[sample])
                    ? Double.NaN
                    : (below(mean[sample] - 0.5, count) + below(mean[sample] + 0.5, count)) / 2.0;
        }
    }

    /** The number of means below a value that none of them has. */
    private int below(double value, int count) {
        return -Arrays.binarySearch(sorted, 0, count, value) - 1;
    }

    @Override
    public SiteScores sites(int from, int to, RatioTail tail, boolean wantP) {
        SiteScores scores = new SiteScores(to - from, wantP, estimates);
        Arrays.fill(scores.rank, Cutoffs.UNRANKED);
        for (int site = from; site < to; site++) {
            rankSamples(site, site + 1);
            eValue.set(rank);
            scores.logRatio[site - from] = eValue.logE();
        }
        return scores;
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        return Spread.of(design.matrix(), whole, start, end);
    }
}
