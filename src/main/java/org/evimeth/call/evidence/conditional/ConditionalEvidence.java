package org.evimeth.call.evidence.conditional;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.StudentTests;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.ConditionalFseb;

/**
 * The evidence of two libraries without replicates: a weighted sum of the sites' conditional normal scores,
 * methods (8). The weights
 * depend on each site's margins alone, so for independent binomial counts the standardised sum is below the normal in
 * convex order. Shared reads and overdispersion only widen its standard error.
 */
final class ConditionalEvidence implements Evidence {
    private static final int BATCH = 256;

    /** Rounding to whole counts leaves a score about v / (v + this) of a normal's variance, where v is the count's. */
    private static final double ROUNDING_VARIANCE = 0.13;

    private final ConditionalModel model;
    private final Pooled pooled;
    private final int[] position;
    private final double[] score;
    private final double[] weight;
    private final double[] totals;
    private final double[] squaredWeights;
    private final ReadCovariance reads;
    private final WindowTests result;

    /** Prepares the tests of one table. */
    ConditionalEvidence(SiteTable sites, Pooled pooled, ConditionalModel model) {
        this.model = model;
        this.pooled = pooled;
        position = sites.position();
        int size = sites.size();
        score = new double[size];
        weight = new double[size];
        double[] amplitude = new double[size];
        ConditionalFseb table = new ConditionalFseb();
        for (int i = 0; i < size; i++) {
            int m1 = pooled.depth(0)[i];
            int m2 = pooled.depth(1)[i];
            table.set(pooled.methylated(0)[i], m1, pooled.methylated(1)[i], m2);

            double resolution = table.variance() / (table.variance() + ROUNDING_VARIANCE);
            score[i] = resolution > 0 ? table.normalScore() : 0;
            weight[i] = Math.sqrt((double) m1 * m2 / (m1 + m2)) * resolution;
            amplitude[i] = weight[i] * Math.sqrt(resolution);
        }
        reads = model.covariance(sites.position(), amplitude, size);
        totals = Vectors.runningProducts(weight, score, size);
        squaredWeights = Vectors.runningProducts(weight, weight, size);
        result = new StudentTests(1, Math.min(BATCH, size));
    }

    /** Each site's normal score. */
    double[] score() {
        return score;
    }

    /** The mean of each site's score for a unit effect. */
    double[] precision() {
        return weight;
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
            double squares = squaredWeights[end[window]] - squaredWeights[start[window]];
            double shared = reads.within(start[window], end[window]);
            double perDeviation = squares > 0 ? 1 / Math.sqrt(model.overdispersion() * squares + shared) : 0;
            result.t()[0][window] = (totals[end[window]] - totals[start[window]]) * perDeviation;
            result.precision()[0][window] = squares * perDeviation;
        }
        return result;
    }

    @Override
    public SiteScores sites(int from, int to, RatioTail tail, boolean wantP) {
        return new SiteLikelihoods(model).score(position, pooled, this, from, to, wantP);
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        Spread[] none = new Spread[start.length];
        Arrays.fill(none, Spread.NONE);
        return none;
    }
}
