package org.evimeth.call;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The default method with replicates, written from docs/methods.md with dense matrices and double loops. It shares no
 * code with the product, and takes only the fitted numbers from it. One instance is one block of a two-group study in
 * which every sample has reads at every site.
 */
final class PlainMethods {
    private static final double[] LAMBDA = {0.04, 0.12, 0.35, 1, 3, 9, 27};

    private final JsonObject fitted;
    private final int[] position;
    private final int[][] depth;
    private final int[][] methylated;
    private final double[] treated;
    private final int samples;
    private final double[] dispersion;
    private final double[] relevance;
    private final double[] meanWeight;
    private final double[][] y;
    private final double[][] weight;
    private final Map<double[], double[]> lambdas = new HashMap<>();

    /** A window's means, whitened by their covariance, and its regional share. */
    private record Window(RealMatrix whiten, RealVector means, double share) {
        /** An orthonormal basis of the whitened intercept and these columns, in order. */
        List<RealVector> basis(double[]... columns) {
            List<RealVector> basis = new ArrayList<>();
            basis.add(
                    whiten.operate(new ArrayRealVector(means.getDimension(), 1)).unitVector());
            for (double[] column : columns) {
                RealVector rest = rest(column, basis);
                if (rest.getNorm() > 1e-7) {
                    basis.add(rest.unitVector());
                }
            }
            return basis;
        }

        RealVector rest(double[] column, List<RealVector> basis) {
            RealVector rest = whiten.operate(new ArrayRealVector(column));
            for (RealVector known : basis) {
                rest = rest.subtract(known.mapMultiply(rest.dotProduct(known)));
            }
            return rest;
        }

        double z(double[] labels) {
            return basis(labels).get(1).dotProduct(means);
        }
    }

    /** A test of equation (13), with the moderated precision. */
    record Tested(double t, double precision, int df, double share) {
        double logRatio() {
            double r2 = 1 + Math.pow(0.8 * precision, 2);
            return -Math.log(r2) / 2 + (df + 1) / 2.0 * Math.log((1 + t * t / df) / (1 + t * t / (r2 * df)));
        }
    }

    /** Counts are by sample and site, in the model's order of samples. */
    PlainMethods(JsonObject fitted, int[] position, int[][] methylated, int[][] depth, double[] treated) {
        this.fitted = fitted;
        this.position = position;
        this.methylated = methylated;
        this.depth = depth;
        this.treated = treated;
        samples = treated.length;
        int sites = position.length;
        dispersion = new double[sites];
        relevance = new double[sites];
        meanWeight = new double[sites];
        y = new double[samples][sites];
        weight = new double[samples][sites];
        for (int i = 0; i < sites; i++) {
            standardise(i);
        }
    }

    private double[] numbers(String key) {
        return fitted.getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private double number(String key) {
        return numbers(key)[0];
    }

    private double[] part(String key, int index, int length) {
        return Arrays.copyOfRange(numbers(key), index * length, (index + 1) * length);
    }

    private int[] adjustedAxes() {
        return IntStream.range(0, numbers("axis_weight").length).toArray();
    }

    private double atLevel(double[] atKnots, double level) {
        return new LinearInterpolator()
                .interpolate(numbers("level_grid"), atKnots)
                .value(level);
    }

    /** Equation (9), and the sites' weights. */
    private void standardise(int i) {
        double x = IntStream.range(0, samples).map(j -> methylated[j][i]).sum();
        double m = IntStream.range(0, samples).map(j -> depth[j][i]).sum();
        double variance = x * (m - x) / (m * (m - 1));
        dispersion[i] = atLevel(numbers("dispersion_by_level"), x / m);
        relevance[i] = variance / (variance + 0.01);
        for (int j = 0; j < samples && variance > 0; j++) {
            y[j][i] = ((double) methylated[j][i] / depth[j][i] - x / m) / Math.sqrt(variance);
            for (int axis : adjustedAxes()) {
                double[] f = part("axis_scores", axis, samples);
                double mean = IntStream.range(0, samples)
                        .mapToDouble(k -> f[k] * depth[k][i] / m)
                        .sum();
                y[j][i] -= numbers("axis_weight")[axis]
                        * atLevel(part("axis_mean_loading", axis, 9), x / m)
                        * (f[j] - mean);
            }
            double own = numbers("dispersion_by_sample")[j] * (1 - number("regional_share")) * dispersion[i];
            weight[j][i] = relevance[i] * depth[j][i] / (1 + depth[j][i] * own);
            meanWeight[i] += weight[j][i] / samples;
        }
    }

    private double b(int i) {
        return meanWeight[i] * Math.sqrt(dispersion[i]);
    }

    /** Equation (10), and the covariance of (11). */
    private Window window(int from, int to) {
        double s = number("regional_share");
        double lasting = number("lasting_share");
        double total = 0;
        double a = 0;
        double g = 0;
        for (int i = from; i < to; i++) {
            total += meanWeight[i];
            for (int k = from; k < to; k++) {
                double d = Math.abs(position[i] - position[k]);
                double rho = number("read_strength")
                        * Math.pow(number("read_per_site"), Math.abs(i - k))
                        * Math.exp(-d / number("read_length"));
                a += i == k ? meanWeight[i] * relevance[i] : o(i) * o(k) * rho;
                g += s * b(i) * b(k) * (lasting + (1 - lasting) * Math.exp(-d / number("regional_length")));
            }
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(samples, samples);
        double[] means = new double[samples];
        double loads = 0;
        double weights = 0;
        for (int j = 0; j < samples; j++) {
            double own = Arrays.stream(weight[j], from, to).sum();
            for (int i = from; i < to; i++) {
                means[j] += weight[j][i] * y[j][i] / own;
            }
            double factor = numbers("dispersion_by_sample")[j];
            double omega = 1 / (a / total / own + factor * g / (total * total));
            covariance.setEntry(j, j, 1 / omega);
            loads += omega * omega * factor;
            weights += omega;
        }
        for (int axis : adjustedAxes()) {
            RealVector f = new ArrayRealVector(part("axis_scores", axis, samples));
            covariance = covariance.add(
                    f.outerProduct(f).scalarMultiply(numbers("axis_weight")[axis] * numbers("axis_variance")[axis]));
        }
        RealMatrix whiten = MatrixUtils.inverse(new CholeskyDecomposition(covariance, 1e-9, 0).getL());
        return new Window(whiten, whiten.operate(new ArrayRealVector(means)), g / (total * total) * loads / weights);
    }

    private double o(int i) {
        return Math.sqrt(Math.abs(meanWeight[i] * relevance[i] - (1 - number("regional_share")) * b(i) * b(i)));
    }

    /** Equations (11), (13) and (14), for the real labels or a decoy's. */
    Tested test(double[] labels, int from, int to) {
        Window window = window(from, to);
        double z = window.z(labels);
        double rss = window.means.dotProduct(window.means)
                - Math.pow(window.basis().get(0).dotProduct(window.means), 2)
                - z * z;
        int stratum = 0;
        double[] sites = numbers("stratum_sites");
        for (int k = 0; k < sites.length; k++) {
            stratum = sites[k] <= to - from ? k : stratum;
        }
        double priorDf = numbers("stratum_df")[stratum];
        double lambda = Arrays.stream(lambda(labels), from, to).average().orElseThrow();
        int df = (int) priorDf + samples - 2;
        double deviation = Math.sqrt(
                (priorDf * numbers("stratum_scale")[stratum] * (1 - window.share + window.share * lambda) + rss) / df);
        double t = z / deviation;
        double precision = window.rest(treated, window.basis()).getNorm() / deviation;
        return new Tested(
                t
                        * skew(
                                labels,
                                from,
                                to,
                                z / window.rest(labels, window.basis()).getNorm()),
                precision,
                df,
                window.share);
    }

    /** Equation (14), for a coefficient b. */
    private double skew(double[] labels, int from, int to, double b) {
        double[] reads = Arrays.stream(depth)
                .mapToDouble(own -> Arrays.stream(own).sum())
                .toArray();
        double share = IntStream.range(0, samples)
                        .mapToDouble(j -> labels[j] * reads[j])
                        .sum()
                / Arrays.stream(reads).sum();
        double gamma = 0;
        for (int i = from; i < to; i++) {
            int site = i;
            double x = IntStream.range(0, samples).map(j -> methylated[j][site]).sum();
            double m = IntStream.range(0, samples).map(j -> depth[j][site]).sum();
            gamma += meanWeight[i] == 0 ? 0 : meanWeight[i] * (1 - 2 * x / m) / Math.sqrt(x * (m - x) / (m * (m - 1)));
        }
        // For labels of 0 and 1, ΣMc³/ΣMc² is 1 − 2 · the ones' share of the reads.
        double u = Math.max(
                -0.999,
                (1 - 2 * share)
                        * b
                        * gamma
                        / Arrays.stream(meanWeight, from, to).sum());
        return u < 1e-4 ? 1 : Math.sqrt(2 * ((1 + u) * Math.log(1 + u) - u)) / Math.abs(u);
    }

    /** The tempering of a site in the chain of neighbours. */
    double tempering(double[] labels, int site, double share) {
        double neighbours = 0;
        for (int k = 0; k < position.length; k++) {
            neighbours +=
                    b(k) * Math.exp(-Math.abs(position[k] - position[site]) / number("regional_length")) / b(site);
        }
        double regional = share * lambda(labels)[site];
        return (1 - share + regional) / (1 - share + regional * neighbours);
    }

    private double[] lambda(double[] labels) {
        return lambdas.computeIfAbsent(labels, this::localFactor);
    }

    /** Equation (12): each site's posterior mean of λ. */
    private double[] localFactor(double[] labels) {
        List<Integer> bounds = new ArrayList<>(List.of(0));
        for (int i = 1; i <= position.length; i++) {
            int first = bounds.get(bounds.size() - 1);
            if (i == position.length
                    || position[i] - position[i - 1] > 600
                    || i - first == 32
                    || (i - first >= 4 && position[i] - position[first] >= 150)) {
                bounds.add(i);
            }
        }
        int tiles = bounds.size() - 1;
        Window[] windows = IntStream.range(0, tiles)
                .mapToObj(t -> window(bounds.get(t), bounds.get(t + 1)))
                .toArray(Window[]::new);
        int[] middle = IntStream.range(0, tiles)
                .map(t -> (position[bounds.get(t)] + position[bounds.get(t + 1) - 1]) / 2)
                .toArray();
        double[][] likelihood = new double[tiles][LAMBDA.length];
        for (int level = 0; level < LAMBDA.length; level++) {
            filter(windows, middle, labels, level, likelihood);
        }
        double[] keep = IntStream.range(0, tiles)
                .mapToDouble(t -> t == 0 ? 0 : Math.exp((middle[t - 1] - middle[t]) / number("local_persistence")))
                .toArray();
        double[] lambda = new double[position.length];
        for (int t = 0; t < tiles; t++) {
            double[] posterior = PlainSites.posterior(numbers("local_levels"), keep, likelihood, t, true);
            Arrays.fill(
                    lambda,
                    bounds.get(t),
                    bounds.get(t + 1),
                    new ArrayRealVector(posterior).dotProduct(new ArrayRealVector(LAMBDA)));
        }
        return lambda;
    }

    /** A Kalman filter for each residual direction, then the real contrast, then the labels'. */
    private void filter(Window[] windows, int[] middle, double[] labels, int level, double[][] likelihood) {
        int df = samples - 2;
        double[][] columns = new double[1 + samples][];
        columns[0] = treated;
        System.arraycopy(MatrixUtils.createRealIdentityMatrix(samples).getData(), 0, columns, 1, samples);
        double[] state = new double[df + 2];
        double uncertainty = 0;
        for (int t = 0; t < windows.length; t++) {
            Window window = windows[t];
            double decay = t == 0 ? 0 : Math.exp((middle[t - 1] - middle[t]) / number("regional_length"));
            double loading = Math.sqrt(window.share * LAMBDA[level]);
            double predicted = decay * decay * uncertainty + 1 - decay * decay;
            double variance = loading * loading * predicted + 1 - window.share;
            uncertainty = predicted - Math.pow(predicted * loading, 2) / variance;
            List<RealVector> basis = window.basis(columns);
            double[] squares = new double[state.length];
            for (int series = 0; series < state.length; series++) {
                double z = series < df
                        ? basis.get(2 + series).dotProduct(window.means)
                        : window.z(series == df ? treated : labels);
                double error = z - loading * decay * state[series];
                state[series] = decay * state[series] + predicted * loading / variance * error;
                squares[series] = error * error / variance;
            }
            double energy =
                    Math.max(0, Arrays.stream(squares, 0, df).sum() + Math.min(2, squares[df] - squares[df + 1]));
            likelihood[t][level] = Math.exp(-(energy + df * Math.log(variance)) / 2);
        }
    }
}
