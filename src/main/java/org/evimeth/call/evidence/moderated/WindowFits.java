package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.DecayKernel;
import org.jspecify.annotations.Nullable;

/**
 * Regresses each sample's mean over a window on the design.
 *
 * <p>The variance of that mean has two parts. The first shrinks with the reads and sites in the window, and is raised by
 * shared reads. The second is the regional noise of the sample, which only averages out over long distances. The
 * weights are one over their sum, so every coordinate has variance 1 where the genome is as noisy as usual.
 */
final class WindowFits {
    private static final int BATCH = 256;

    private final Layout layout;
    private final Dispersion dispersion;
    private final double readStrength;
    private final BatchRegression regression;

    /** By sample, running sums of the weights and of the weighted y, in turn. */
    private final double[][] sums;

    /** The mean sample's running sums: weight, variance of independent sites, regional amplitude and its square. */
    private final double[] meanWeights;

    private final double[] ownVariances;
    private final double[] amplitudes;
    private final double[] squaredAmplitudes;
    private final DecayKernel reads;
    private final DecayKernel regional;
    private final @Nullable IncompleteCoverage overlap;

    private final double[] inflation;
    private final double[] regionalVariance;
    private final double[] weight;
    private final double[] response;
    private final double[] weightSum;
    private final double[] share;
    private final double[] squares;
    private final double[] df;

    WindowFits(Layout layout, SiteTable sites, Standardised scaled, Dispersion dispersion, SharedReads shared) {
        this.layout = layout;
        this.dispersion = dispersion;
        readStrength = shared.strength();
        int size = sites.size();
        int capacity = Math.min(BATCH, size);
        regression = layout.regression(capacity);
        double[] excess = new double[size];
        for (int i = 0; i < size; i++) {
            excess[i] = LevelGrid.interpolate(dispersion.byLevel(), scaled.level()[i]);
        }
        sums = new double[sites.samples()][];
        double[][] weights = new double[IncompleteCoverage.matters(sites) ? sums.length : 0][];
        double[] mean = new double[size];
        double[] first = new double[size];
        double[] second = new double[size];
        for (int sample = 0; sample < sums.length; sample++) {
            scaled.sample(sample, first, second);
            weigh(first, second, scaled.relevance(), excess, dispersion.bySample()[sample]);
            Vectors.addScaled(mean, 1.0 / sums.length, first, size);
            sums[sample] = interleavedSums(first, second);
            if (weights.length > 0) {
                weights[sample] = Vectors.runningSums(first, size);
            }
        }
        overlap = weights.length > 0 ? new IncompleteCoverage(layout.groups(), weights) : null;
        meanWeights = Vectors.runningSums(mean, size);
        Vectors.multiply(first, mean, scaled.relevance(), size);
        ownVariances = Vectors.runningSums(first, size);
        amplitudes(mean, excess, first, second);
        reads = shared.kernel(sites.position(), first, size);
        regional = new DecayKernel(sites.position(), second, size, dispersion.length(), 1);
        amplitudes = Vectors.runningSums(second, size);
        Vectors.multiply(second, second, second, size);
        squaredAmplitudes = Vectors.runningSums(second, size);
        inflation = new double[capacity];
        regionalVariance = new double[capacity];
        weight = new double[capacity];
        response = new double[capacity];
        weightSum = new double[capacity];
        share = new double[capacity];
        squares = new double[capacity];
        df = new double[capacity];
    }

    /** Turns depths into weights, and y into weighted y. */
    private void weigh(double[] depth, double[] y, double[] relevance, double[] excess, double factor) {
        double own = factor * (1 - dispersion.regionalShare());
        for (int i = 0; i < depth.length; i++) {
            depth[i] = relevance[i] * depth[i] / (1 + depth[i] * own * excess[i]);
        }
        Vectors.multiply(y, y, depth, y.length);
    }

    /** Turns each site's own variance into the amplitude of its sampling error, and writes that of regional noise. */
    private void amplitudes(double[] mean, double[] excess, double[] variance, double[] regionalAmplitude) {
        double regionalShare = dispersion.regionalShare();
        for (int i = 0; i < mean.length; i++) {
            double biological = mean[i] * mean[i] * excess[i];
            variance[i] = Math.sqrt(Math.abs(variance[i] - (1 - regionalShare) * biological));
            regionalAmplitude[i] = Math.sqrt(regionalShare * biological);
        }
    }

    int capacity() {
        return share.length;
    }

    /** Fits the windows {@code start[i]} to {@code end[i]}. */
    void fit(int[] start, int[] end, int count) {
        for (int window = 0; window < count; window++) {
            predictVariance(window, start[window], end[window]);
        }
        regression.begin(count);
        Arrays.fill(weightSum, 1e-100);
        Arrays.fill(share, 0);
        for (int sample = 0; sample < sums.length; sample++) {
            differences(sums[sample], start, end, count);
            average(dispersion.bySample()[sample], count);
            regression.add(sample, weight, response);
        }
        regression.solve();
        for (int window = 0; window < count; window++) {
            share[window] = Math.min(0.999, share[window] * regionalVariance[window] / weightSum[window]);
            squares[window] = Math.abs(regression.leftoverSquares()[window]);
            df[window] = regression.leftoverFreedom()[window];
        }
        for (int window = 0; overlap != null && window < count; window++) {
            widenResiduals(window, overlap.shortfall(start[window], end[window], share[window]));
        }
        for (int direction = 0; direction < layout.directions(); direction++) {
            Vectors.addProduct(squares, direction(direction), direction(direction), count);
            Vectors.addScaled(df, 1, directionPresent(direction), count);
        }
    }

    private void widenResiduals(int window, double factor) {
        squares[window] *= factor;
        double root = Math.sqrt(factor);
        for (int direction = 0; direction < layout.directions(); direction++) {
            direction(direction)[window] *= root;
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
            own += 2 * readStrength * reads.pairs(from, to);
            shared = (1 - lasting) * (shared + 2 * regional.pairs(from, to)) + lasting * amplitude * amplitude;
        }
        inflation[window] = own * inverse + 1e-9;
        regionalVariance[window] = shared * inverse * inverse;
    }

    private void differences(double[] own, int[] start, int[] end, int count) {
        for (int window = 0; window < count; window++) {
            int from = 2 * start[window];
            int to = 2 * end[window];
            weight[window] = own[to] - own[from];
            response[window] = own[to + 1] - own[from + 1];
        }
    }

    private static double[] interleavedSums(double[] even, double[] odd) {
        double[] sums = new double[2 * even.length + 2];
        double first = 0;
        double second = 0;
        for (int i = 0; i < even.length; i++) {
            first += even[i];
            second += odd[i];
            sums[2 * i + 2] = first;
            sums[2 * i + 3] = second;
        }
        return sums;
    }

    /** Turns a sample's sums into its mean and the mean's weight. */
    private void average(double factor, int count) {
        for (int window = 0; window < count; window++) {
            response[window] /= weight[window] + 1e-100;
        }
        for (int window = 0; window < count; window++) {
            weight[window] /= inflation[window] + weight[window] * factor * regionalVariance[window];
        }
        for (int window = 0; window < count; window++) {
            share[window] += weight[window] * weight[window] * factor;
        }
        Vectors.addScaled(weightSum, 1, weight, count);
    }

    /** The coordinate along a tested column. */
    double[] tested(int column) {
        return regression.coordinate(layout.firstTested() + column);
    }

    /** One over the usual standard error of a tested column's coefficient; 0 where it cannot be tested. */
    double[] testedPrecision(int column) {
        return regression.length(layout.firstTested() + column);
    }

    /** The coordinate along a residual direction. */
    double[] direction(int direction) {
        return regression.coordinate(layout.firstDirection() + direction);
    }

    /** 1 where the samples that have reads leave that direction in the residual space, else 0. */
    double[] directionPresent(int direction) {
        return regression.present(layout.firstDirection() + direction);
    }

    /** The share of regional noise in the usual variance. */
    double[] share() {
        return share;
    }

    /** The residual sum of squares. */
    double[] squares() {
        return squares;
    }

    /** The residual degrees of freedom. */
    double[] df() {
        return df;
    }

    /** Σₖ aₖ ρ(i, k) / aᵢ − 1 for the regional noise: how many neighbours in effect share it with a site. */
    double regionalNeighbours(int site) {
        double own = amplitudes[site + 1] - amplitudes[site];
        return own > 1e-9 ? Math.max(0, regional.around(site) / own - 1) : 0;
    }
}
