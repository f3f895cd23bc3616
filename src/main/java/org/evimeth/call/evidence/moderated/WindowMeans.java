package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.DecayKernel;

/**
 * Each sample's mean over any window of a table, and the weight of that mean: methods (10).
 *
 * <p>The variance of the mean has two parts. The first shrinks with the reads and sites in the window, and is raised by
 * shared reads. The second is the regional noise of the sample, which only averages out over long distances. The weight
 * is one over their sum.
 */
final class WindowMeans {
    /** The windows in a batch; few enough for its arrays to stay in the cache. */
    private static final int BATCH = 256;

    private final Dispersion dispersion;
    private final double readStrength;

    /**
     * By sample, running sums of the sites' weights and of the weighted y, interleaved so that they share a cache line.
     */
    private final double[][] sums;

    /** The mean sample's running sums: weight, variance of independent sites, regional amplitude and its square. */
    private final double[] meanWeights;

    private final double[] ownVariances;
    private final double[] amplitudes;
    private final double[] squaredAmplitudes;
    /** Running sums of the weights times the sites' skewness. */
    private final double[] skews;

    private final DecayKernel reads;
    private final DecayKernel regional;
    private final double[] inflation;
    private final double[] regionalVariance;
    private final double[] siteWeights;
    private final double[] weightedSum;
    private final double[] mean;
    private final double[] weight;
    private final double[] weightSum;
    private final double[] loads;

    /** Takes one sample's means over a batch of windows, and their weights. Both arrays are reused. */
    @FunctionalInterface
    interface Sink {
        void add(int sample, double[] weight, double[] mean);
    }

    WindowMeans(SiteTable sites, Standardised scaled, Dispersion dispersion, SharedReads shared) {
        this.dispersion = dispersion;
        readStrength = shared.strength();
        int size = sites.size();
        double[] excess = new double[size];
        Arrays.setAll(excess, i -> LevelGrid.interpolate(dispersion.byLevel(), scaled.level()[i]));
        sums = new double[sites.samples()][];

        double[] meanWeight = new double[size];
        double[] depth = new double[size];
        double[] y = new double[size];
        double[] siteWeight = new double[size];
        for (int sample = 0; sample < sums.length; sample++) {
            scaled.sample(sample, depth, y);
            weigh(depth, scaled.relevance(), excess, dispersion.bySample()[sample], siteWeight);
            Vectors.addScaled(meanWeight, 1.0 / sums.length, siteWeight, size);
            sums[sample] = interleavedSums(siteWeight, y);
        }

        meanWeights = Vectors.runningSums(meanWeight, size);
        ownVariances = Vectors.runningProducts(meanWeight, scaled.relevance(), size);
        skews = Vectors.runningProducts(meanWeight, scaled.skewness(), size);
        double[] samplingAmplitude = new double[size];
        double[] regionalAmplitude = new double[size];
        split(meanWeight, scaled.relevance(), excess, samplingAmplitude, regionalAmplitude);
        reads = shared.kernel(sites.position(), samplingAmplitude, size);
        regional = new DecayKernel(sites.position(), regionalAmplitude, size, dispersion.length(), 1);
        amplitudes = Vectors.runningSums(regionalAmplitude, size);
        squaredAmplitudes = Vectors.runningProducts(regionalAmplitude, regionalAmplitude, size);

        int capacity = Math.min(BATCH, size);
        inflation = new double[capacity];
        regionalVariance = new double[capacity];
        siteWeights = new double[capacity];
        weightedSum = new double[capacity];
        mean = new double[capacity];
        weight = new double[capacity];
        weightSum = new double[capacity];
        loads = new double[capacity];
    }

    private void weigh(double[] depth, double[] relevance, double[] excess, double factor, double[] into) {
        double own = factor * (1 - dispersion.regionalShare());
        for (int i = 0; i < depth.length; i++) {
            into[i] = relevance[i] * depth[i] / (1 + depth[i] * own * excess[i]);
        }
    }

    /** Writes the standard deviations of each weighted site's sampling error and of its regional noise. */
    private void split(double[] meanWeight, double[] relevance, double[] excess, double[] sampling, double[] shared) {
        double regionalShare = dispersion.regionalShare();
        for (int i = 0; i < meanWeight.length; i++) {
            double biological = meanWeight[i] * meanWeight[i] * excess[i];
            sampling[i] = Math.sqrt(Math.abs(meanWeight[i] * relevance[i] - (1 - regionalShare) * biological));
            shared[i] = Math.sqrt(regionalShare * biological);
        }
    }

    private static double[] interleavedSums(double[] weight, double[] y) {
        double[] sums = new double[2 * weight.length + 2];
        double weights = 0;
        double weighted = 0;
        for (int i = 0; i < weight.length; i++) {
            weights += weight[i];
            weighted += weight[i] * y[i];
            sums[2 * i + 2] = weights;
            sums[2 * i + 3] = weighted;
        }
        return sums;
    }

    /** The most windows in a batch. */
    int capacity() {
        return mean.length;
    }

    /** Passes every sample's means to the sink, in order, and writes each window's regional share of the variance. */
    void average(int[] start, int[] end, int count, Sink sink, double[] share) {
        for (int window = 0; window < count; window++) {
            predictVariance(window, start[window], end[window]);
        }
        Arrays.fill(weightSum, 1e-100);
        Vectors.clear(loads, count);
        for (int sample = 0; sample < sums.length; sample++) {
            differences(sums[sample], start, end, count);
            average(dispersion.bySample()[sample], count);
            sink.add(sample, weight, mean);
        }
        for (int window = 0; window < count; window++) {
            share[window] = Math.min(0.999, loads[window] * regionalVariance[window] / weightSum[window]);
        }
    }

    private void predictVariance(int window, int from, int to) {
        double total = meanWeights[to] - meanWeights[from];
        double inverse = total > 0 ? 1 / total : 0;
        double own = ownVariances[to] - ownVariances[from];
        double shared = squaredAmplitudes[to] - squaredAmplitudes[from];
        if (to - from > 1) {
            double amplitude = amplitudes[to] - amplitudes[from];
            double lasting = dispersion.lastingShare();
            own += readStrength == 0 ? 0 : 2 * readStrength * reads.pairs(from, to);
            shared = (1 - lasting) * (shared + 2 * regional.pairs(from, to)) + lasting * amplitude * amplitude;
        }
        inflation[window] = own * inverse + 1e-9;
        regionalVariance[window] = shared * inverse * inverse;
    }

    private void differences(double[] own, int[] start, int[] end, int count) {
        for (int window = 0; window < count; window++) {
            int from = 2 * start[window];
            int to = 2 * end[window];
            siteWeights[window] = own[to] - own[from];
            weightedSum[window] = own[to + 1] - own[from + 1];
        }
    }

    private void average(double factor, int count) {
        divide(weightedSum, siteWeights, mean, count);
        weigh(siteWeights, inflation, regionalVariance, factor, count);
    }

    private static void divide(double[] sum, double[] total, double[] into, int count) {
        for (int window = 0; window < count; window++) {
            into[window] = sum[window] / (total[window] + 1e-100);
        }
    }

    private void weigh(double[] total, double[] sampling, double[] shared, double factor, int count) {
        double[] weights = weight;
        double[] sum = weightSum;
        double[] load = loads;
        for (int window = 0; window < count; window++) {
            double own = total[window] / (sampling[window] + total[window] * factor * shared[window]);
            weights[window] = own;
            sum[window] += own;
            load[window] += own * own * factor;
        }
    }

    /** The weighted mean over a window of the skewness of one read. */
    double skewness(int from, int to) {
        return (skews[to] - skews[from]) / (meanWeights[to] - meanWeights[from] + 1e-100);
    }

    /** Σₖ aₖ ρ(i, k) / aᵢ − 1 for the regional noise: how many neighbours in effect share it with a site. */
    double regionalNeighbours(int site) {
        double own = amplitudes[site + 1] - amplitudes[site];
        return own > 1e-9 ? Math.max(0, regional.around(site) / own - 1) : 0;
    }
}
