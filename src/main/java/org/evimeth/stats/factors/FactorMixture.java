package org.evimeth.stats.factors;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evimeth.stats.Vectors;

/**
 * Finds one direction along which many vectors vary, beside a known subspace in which a few of them have large effects:
 * methods (15). Each vector is u = L·g + E + noise. The loading L and the effect E each have one of a few variances,
 * with fitted shares, and the noise is Student's. It is fitted by expectation–maximisation.
 *
 * <p>Principal components of residuals miss the part of g inside the subspace, and a regression on them underestimates
 * it, as they are noisy. Plain principal components take the effects for a factor. The mixture does neither.
 */
public final class FactorMixture {
    /** The variances that a loading or an effect may have, over that of the noise. */
    private static final double[] VARIANCES = {0, 3, 15, 75};

    private static final int LEVELS = VARIANCES.length;

    /** The noise's degrees of freedom. Windows differ severalfold in variance, whatever the model predicts. */
    private static final int NOISE_DF = 6;

    private static final int TRIAL_ROUNDS = 6;
    private static final int MOST_ROUNDS = 40;

    /** The fit ends when a round raises the log likelihood by less than this. */
    private static final double SETTLED = 0.3;

    private final List<Vector> vectors;
    private final List<double[]> effects;

    /** By vector: its squared length, and its coordinates in the effects' subspace. */
    private final double[] squares;

    private final double[][] inside;

    /** An observation, which lies in a space of {@code df} dimensions. */
    public record Vector(double[] values, int df) {}

    /**
     * A fitted direction.
     *
     * @param direction of unit length
     * @param meanVariance the mean variance of the loadings, over that of the noise
     * @param typicalVariance their variance in the vectors that carry most of it, in the units of the vectors
     * @param gain the log likelihood over that without the direction
     */
    public record Factor(double[] direction, double meanVariance, double typicalVariance, double gain) {}

    /** Takes an orthonormal basis of the effects' subspace. */
    public FactorMixture(List<Vector> vectors, List<double[]> effects) {
        this.vectors = vectors;
        this.effects = effects;
        squares = vectors.stream()
                .mapToDouble(vector -> Vectors.dot(vector.values, vector.values))
                .toArray();
        inside = vectors.stream().map(vector -> coordinates(vector.values)).toArray(double[][]::new);
    }

    /**
     * The likelier of the fits from two starts: the leading component of all the vectors, and that of their residuals.
     */
    public Factor fit() {
        State none = new State(new double[vectors.get(0).values.length], 1);
        none.improve(MOST_ROUNDS);
        State whole = new State(leading(false), LEVELS);
        State residual = new State(leading(true), LEVELS);
        whole.improve(TRIAL_ROUNDS);
        residual.improve(TRIAL_ROUNDS);
        State best = whole.logLikelihood > residual.logLikelihood ? whole : residual;
        best.improve(MOST_ROUNDS);
        double mean = Vectors.dot(best.loadingShares, VARIANCES);
        double meanSquare = IntStream.range(0, LEVELS)
                .mapToDouble(level -> best.loadingShares[level] * VARIANCES[level] * VARIANCES[level])
                .sum();
        return new Factor(
                best.direction, mean, best.noise * meanSquare / mean, best.logLikelihood - none.logLikelihood);
    }

    private double[] coordinates(double[] values) {
        double[] coordinates = new double[effects.size()];
        Arrays.setAll(coordinates, e -> Vectors.dot(values, effects.get(e)));
        return coordinates;
    }

    /** By power iteration, with long vectors scaled down. */
    private double[] leading(boolean ofResiduals) {
        Random random = new Random(1);
        double[] direction = random.doubles(vectors.get(0).values.length, -1, 1).toArray();
        for (int round = 0; round < 12; round++) {
            double[] next = new double[direction.length];
            for (int v = 0; v < squares.length; v++) {
                double[] values = vectors.get(v).values;
                Vectors.addScaled(
                        next, Vectors.dot(values, direction) / (squares[v] + vectors.get(v).df), values, next.length);
            }
            for (double[] effect : ofResiduals ? effects : List.<double[]>of()) {
                Vectors.addScaled(next, -Vectors.dot(next, effect), effect, next.length);
            }
            direction = Vectors.unit(next);
        }
        return direction;
    }

    /** The parameters, and the sums of one round. */
    private final class State {
        double[] direction;
        double noise = 1;
        double logLikelihood = Double.NEGATIVE_INFINITY;
        final double[] loadingShares = new double[LEVELS];
        final double[] effectShares = {0.85, 0.05, 0.05, 0.05};
        private final int loadings;

        State(double[] direction, int loadings) {
            this.direction = direction;
            this.loadings = loadings;
            Arrays.setAll(loadingShares, level -> level < loadings ? Math.pow(0.4, level) : 0);
        }

        void improve(int rounds) {
            for (int round = 0; round < rounds; round++) {
                double before = logLikelihood;
                step();
                if (round > 0 && logLikelihood - before < SETTLED) {
                    return;
                }
            }
        }

        private void step() {
            Round round = new Round(this);
            for (int v = 0; v < squares.length; v++) {
                round.add(v);
            }
            logLikelihood = round.logLikelihood;
            noise = round.weightedSquares / round.weightedDf;
            for (int level = 0; level < LEVELS; level++) {
                loadingShares[level] = level < loadings ? (round.count(LEVELS * level, 1) + 1e-3) / squares.length : 0;
                effectShares[level] = (round.count(level, LEVELS) + 1e-3) / squares.length;
            }
            if (loadings > 1) {
                direction = round.direction();
            }
        }
    }

    /** One pass over the vectors. Component {@code LEVELS · loading + effect} has those two levels of variance. */
    private final class Round {
        private final State state;
        private final int components;
        private final double[] directionInside;
        private final double[] absorbed = new double[LEVELS * LEVELS];
        private final double[] loadingVariance = new double[LEVELS * LEVELS];
        private final double[] prior = new double[LEVELS * LEVELS];
        private final double[] loading = new double[LEVELS * LEVELS];
        private final double[] distance = new double[LEVELS * LEVELS];
        private final double[] density = new double[LEVELS * LEVELS];

        private final double[] closeness = new double[LEVELS * LEVELS];
        private final double[] counts = new double[LEVELS * LEVELS];
        private final double logNoise;
        private final double[] products;
        private final double[] productsInside = new double[effects.size()];
        private double loadingSquares = 1e-100;
        private double loadingSquaresInside = 1e-100;
        private double weightedSquares;
        private double weightedDf;
        private double logLikelihood;

        Round(State state) {
            this.state = state;
            components = state.loadings * LEVELS;
            directionInside = coordinates(state.direction);
            products = new double[state.direction.length];
            logNoise = Math.log(state.noise);
            Arrays.setAll(absorbed, c -> VARIANCES[c % LEVELS] / (1 + VARIANCES[c % LEVELS]));
            for (int c = 0; c < components; c++) {
                double widening =
                        1 + VARIANCES[c / LEVELS] * (1 - absorbed[c] * Vectors.dot(directionInside, directionInside));
                loadingVariance[c] = VARIANCES[c / LEVELS] / widening;
                prior[c] = state.loadingShares[c / LEVELS]
                        * state.effectShares[c % LEVELS]
                        / Math.sqrt(widening * Math.pow(1 + VARIANCES[c % LEVELS], effects.size()));
            }
        }

        void add(int v) {
            Vector vector = vectors.get(v);
            double along = Vectors.dot(vector.values, state.direction);
            double alongInside = Vectors.dot(inside[v], directionInside);
            double squaresInside = Vectors.dot(inside[v], inside[v]);
            double least = measure(squares[v], squaresInside, along, alongInside);
            int df = NOISE_DF + vector.df;
            double total = 0;
            for (int c = 0; c < components; c++) {
                closeness[c] = 1 / distance[c];
                density[c] = prior[c] * halfPower(least * closeness[c], df);
                total += density[c];
            }
            logLikelihood += Math.log(total) - (df * Math.log(least) + vector.df * logNoise) / 2;
            double perTotal = 1 / total;
            double weights = 0;
            double product = 0;
            double productInside = 0;
            double square = 0;
            double squareInside = 0;
            for (int c = 0; c < components; c++) {
                double posterior = density[c] * perTotal;
                double weight = posterior * df * closeness[c];
                double own = weight * loading[c];
                double ownSquare = own * loading[c] + posterior * loadingVariance[c] * state.noise;
                counts[c] += posterior;
                weights += weight;
                product += own;
                productInside += (1 - absorbed[c]) * own;
                square += ownSquare;
                squareInside += (1 - absorbed[c]) * ownSquare;
            }
            // Each weight times its distance is df times its posterior, and those sum to 1.
            weightedSquares += (df - NOISE_DF * weights) * state.noise;
            weightedDf += weights * vector.df;
            loadingSquares += square;
            loadingSquaresInside += squareInside;
            Vectors.addScaled(products, product, vector.values, products.length);
            Vectors.addScaled(productsInside, productInside, inside[v], productsInside.length);
        }

        /** Writes a vector's loading and distance in each component, and returns the least distance. */
        private double measure(double square, double squareInside, double along, double alongInside) {
            double precision = 1 / state.noise;
            double least = Double.POSITIVE_INFINITY;
            for (int c = 0; c < components; c++) {
                double projection = along - absorbed[c] * alongInside;
                double own = loadingVariance[c] * projection;
                double away = NOISE_DF + (square - absorbed[c] * squareInside - own * projection) * precision;
                loading[c] = own;
                distance[c] = away;
                least = away < least ? away : least;
            }
            return least;
        }

        /** The sum of the posteriors of {@link #LEVELS} components, at even steps. */
        double count(int first, int step) {
            return IntStream.range(0, LEVELS)
                    .mapToDouble(i -> counts[first + i * step])
                    .sum();
        }

        /**
         * The regression of the vectors on their loadings. Inside the subspace, those with an effect count for less.
         */
        double[] direction() {
            double[] next = new double[products.length];
            Vectors.addScaled(next, 1 / loadingSquares, products, next.length);
            for (int e = 0; e < effects.size(); e++) {
                double change = productsInside[e] / loadingSquaresInside - Vectors.dot(next, effects.get(e));
                Vectors.addScaled(next, change, effects.get(e), next.length);
            }
            return Vectors.unit(next);
        }
    }

    /** x^(n/2) by repeated squaring, which takes a fifth of the time of {@link Math#pow}. */
    private static double halfPower(double x, int n) {
        double result = (n & 1) == 0 ? 1 : Math.sqrt(x);
        double power = x;
        for (int rest = n >> 1; rest > 0; rest >>= 1) {
            result *= (rest & 1) == 0 ? 1 : power;
            power *= power;
        }
        return result;
    }
}
