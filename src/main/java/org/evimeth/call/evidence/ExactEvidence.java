package org.evimeth.call.evidence;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.ConditionalFseb;
import org.evimeth.stats.series.DecayKernel;

/**
 * The evidence of two libraries without replicates: a weighted sum of the sites' conditional normal scores. The weights
 * depend on each site's margins alone, so for independent binomial counts the standardised sum is below the normal in
 * convex order. Shared reads and overdispersion only widen its standard error.
 */
public final class ExactEvidence implements Evidence {
    private static final int BATCH = 256;

    private final Noise noise;
    private final double[] score;
    private final double[] weight;
    private final double[] totals;
    private final double[] squaredWeights;
    private final DecayKernel reads;
    private final Statistics result;

    /** Prepares the tests of one table. */
    public ExactEvidence(SiteTable sites, Pooled pooled, Noise noise) {
        this.noise = noise;
        int size = sites.size();
        score = new double[size];
        weight = new double[size];
        double[] amplitude = new double[size];
        ConditionalFseb table = new ConditionalFseb();
        for (int i = 0; i < size; i++) {
            int m1 = pooled.depth(0)[i];
            int m2 = pooled.depth(1)[i];
            table.set(pooled.methylated(0)[i], m1, pooled.methylated(1)[i], m2);
            // Roughly the share of a normal's variance that survives rounding to so few counts.
            double resolution = table.variance() / (table.variance() + 0.13);
            score[i] = resolution > 0 ? table.normalScore() : 0;
            weight[i] = Math.sqrt((double) m1 * m2 / (m1 + m2)) * resolution;
            amplitude[i] = weight[i] * Math.sqrt(resolution);
        }
        reads = noise.sharedReads().kernel(sites.position(), amplitude, size);
        Vectors.multiply(amplitude, weight, score, size);
        totals = Vectors.runningSums(amplitude, size);
        Vectors.multiply(amplitude, weight, weight, size);
        squaredWeights = Vectors.runningSums(amplitude, size);
        result = new Statistics(1, Math.min(BATCH, size));
    }

    /** Each site's normal score. */
    public double[] score() {
        return score;
    }

    /** The mean of each site's score for a unit effect. */
    public double[] precision() {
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
    public Statistics test(int[] start, int[] end, int count, int wanted, double least) {
        for (int run = 0; run < count; run++) {
            double squares = squaredWeights[end[run]] - squaredWeights[start[run]];
            double shared = 2 * noise.sharedReads().strength() * reads.pairs(start[run], end[run]);
            double perDeviation = squares > 0 ? 1 / Math.sqrt(noise.overdispersion() * squares + shared) : 0;
            result.t()[0][run] = (totals[end[run]] - totals[start[run]]) * perDeviation;
            result.precision()[0][run] = squares * perDeviation;
        }
        return result;
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        Spread[] none = new Spread[start.length];
        Arrays.fill(none, Spread.NONE);
        return none;
    }
}
