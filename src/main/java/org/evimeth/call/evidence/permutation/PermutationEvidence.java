package org.evimeth.call.evidence.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.MidRanks;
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
    /** The windows in a batch; few enough for every sample's means over them to stay in the cache. */
    private static final int BATCH = 64;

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
    /** By window of the batch and by sample; NaN without reads. */
    private final double[][] means;

    private final MidRanks ranks;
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
        means = new double[capacity()][sites.samples()];
        ranks = new MidRanks(sites.samples());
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
                weigh(sites.methylated(sample), sites.depth(sample), level, weight, difference);
                weights[sample] = Vectors.runningSums(weight, size);
                totals[sample] = Vectors.runningProducts(weight, difference, size);
                Vectors.addScaled(groupWeights[design.groups().ofUnit(sample)], 1, weight, size);
                Vectors.addProduct(groupTotals[design.groups().ofUnit(sample)], weight, difference, size);
            }
        }
        estimates = estimates(level, groupWeights, groupTotals);
    }

    private static void weigh(int[] methylated, int[] depth, double[] level, double[] weight, double[] difference) {
        for (int i = 0; i < level.length; i++) {
            double variance = level[i] * (1 - level[i]);
            weight[i] = variance == 0 ? 0 : depth[i] / (1 + DISPERSION * depth[i]) / (variance + LOW_VARIANCE);
            difference[i] = depth[i] == 0 ? 0 : (double) methylated[i] / depth[i] - level[i];
        }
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
        average(start, end, count);
        for (int window = 0; window < count; window++) {
            double z = eValue.set(ranked(means[window]));
            result.t()[0][window] = z;
            result.precision()[0][window] = eValue.isTestable() ? 1 : 0;
            result.logE()[window] = Math.abs(z) >= least ? eValue.logE() : Double.NEGATIVE_INFINITY;
        }
        return result;
    }

    private void average(int[] start, int[] end, int count) {
        for (int[] stratum : strata) {
            for (int sample : stratum) {
                double[] ownWeights = weights[sample];
                double[] ownTotals = totals[sample];
                for (int window = 0; window < count; window++) {
                    double weight = ownWeights[end[window]] - ownWeights[start[window]];
                    means[window][sample] =
                            weight > 0 ? (ownTotals[end[window]] - ownTotals[start[window]]) / weight : Double.NaN;
                }
            }
        }
    }

    /** Mid-ranks among all strata, after each stratum is centred; NaN for a sample without reads. */
    private double[] ranked(double[] mean) {
        for (int[] stratum : strata) {
            double centre = strata.length == 1 ? 0 : centre(mean, stratum);
            for (int sample : stratum) {
                if (Double.isNaN(mean[sample])) {
                    rank[sample] = Double.NaN;
                } else {
                    // Rounded, so that the error of the running sums cannot break a tie.
                    ranks.add((int) Math.rint((mean[sample] - centre) * 0x1p24), sample);
                }
            }
        }
        ranks.rank(rank);
        return rank;
    }

    private static double centre(double[] mean, int[] stratum) {
        double sum = 0;
        int count = 0;
        for (int sample : stratum) {
            if (!Double.isNaN(mean[sample])) {
                sum += mean[sample];
                count++;
            }
        }
        return sum / count;
    }

    @Override
    public SiteScores sites(int from, int to, RatioTail tail, boolean wantP) {
        SiteScores scores = new SiteScores(to - from, wantP, estimates);
        Arrays.fill(scores.rank, Cutoffs.UNRANKED);
        for (int first = from; first < to; first += capacity()) {
            int count = Math.min(capacity(), to - first);
            average(
                    IntStream.range(first, first + count).toArray(),
                    IntStream.rangeClosed(first + 1, first + count).toArray(),
                    count);
            for (int i = 0; i < count; i++) {
                eValue.set(ranked(means[i]));
                scores.logRatio[first - from + i] = eValue.quickLogE();
            }
        }
        return scores;
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        return Spread.of(design.matrix(), whole, start, end);
    }
}
