package org.evimeth.stats.shrinkage;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates the derivatives of the log marginal density of χ² statistics by penalised score matching on B-splines.
 *
 * <p>It works with u = √x, on which scale noise has one size everywhere, and fits only the part of the score that the
 * prior adds: s(u) = d/du log(g/f), with g the marginal density and f the null one. Under every prior s is odd and
 * increasing, and the fit is held to both. Hyvärinen's criterion is then Σ (s(u) − u + (k − 1)/u)² + 2s′(u).
 *
 * <p>Cross-validation weighs a penalty on s″. A weak fixed penalty draws s towards the score of a flat density, which
 * decides only where there are hardly any data.
 */
final class ScoreFit {
    /** Larger statistics count as this one; none so large is shrunk by a share that matters. */
    private static final double MAX_ROOT = 1000;

    private static final double MIN_ROOT = 1e-4;
    private static final double ROOM_PAST_DATA = 8;
    private static final int FOLDS = 10;
    private static final int CELLS_PER_INTERVAL = 16;

    /** The pull towards a flat density, on s and on s′, in observations per unit of u. */
    private static final double LEVEL_PULL = 0.05;

    private static final double SLOPE_PULL = 0.5;

    private static final double LEAST_PENALTY = 0.1;
    private static final double CROWDING_POWER = 0.4;

    private final double df;
    private final OddSplines splines;
    private final double[] coefficients;

    ScoreFit(double[] statistics, double df) {
        this.df = df;
        double largest = root(Arrays.stream(statistics).max().orElse(0));
        splines = new OddSplines(Math.sqrt(df), Math.max(largest, Math.sqrt(df)) + ROOM_PAST_DATA);
        Quadratic[] folds = criteria(statistics);
        Quadratic all = pullTowardsFlat();
        for (Quadratic fold : folds) {
            all = all.plus(fold, 1);
        }
        coefficients = crossValidate(all, folds, statistics);
    }

    OddSplines splines() {
        return splines;
    }

    /** s(u), or one of its first three derivatives. */
    double score(double u, int derivative) {
        return Quadratic.dot(splines.basis(u, derivative), coefficients);
    }

    /** The first four derivatives of log g at x = u², by the chain rule. */
    double[] logDensityDerivatives(double u) {
        double s = score(u, 0);
        double s1 = score(u, 1) * u;
        double s2 = score(u, 2) * u * u;
        double s3 = score(u, 3) * u * u * u;
        double x = u * u;
        double power = df / 2 - 1;
        return new double[] {
            (power + u * s / 2) / x - 0.5,
            (-power + u * (s1 - s) / 4) / (x * x),
            (2 * power + u * (s2 - 3 * s1 + 3 * s) / 8) / (x * x * x),
            (-6 * power + u * (s3 - 6 * s2 + 15 * s1 - 15 * s) / 16) / (x * x * x * x)
        };
    }

    private double root(double statistic) {
        return Math.max(MIN_ROOT, Math.min(Math.sqrt(df) + MAX_ROOT, Math.sqrt(statistic)));
    }

    private double flatScore(double u) {
        return u - (df - 1) / u;
    }

    /**
     * Each fold's criterion, from statistics gathered in narrow cells. The value decides the fold, so that the order of
     * the input does not matter and copies of a value cannot validate each other.
     */
    private Quadratic[] criteria(double[] statistics) {
        int cells = splines.intervals() * CELLS_PER_INTERVAL;
        int[][] counts = new int[FOLDS][cells];
        double[][] sums = new double[FOLDS][cells];
        for (double statistic : statistics) {
            double u = root(statistic);
            int interval = splines.intervalOf(u);
            double along = (u - splines.knot(interval)) / (splines.knot(interval + 1) - splines.knot(interval));
            int cell = Math.min(cells - 1, (int) ((interval + along) * CELLS_PER_INTERVAL));
            int fold = new SplittableRandom(Float.floatToIntBits((float) statistic)).nextInt(FOLDS);
            counts[fold][cell]++;
            sums[fold][cell] += u;
        }
        Quadratic[] criteria = new Quadratic[FOLDS];
        for (int fold = 0; fold < FOLDS; fold++) {
            criteria[fold] = new Quadratic(splines.size());
            for (int cell = 0; cell < cells; cell++) {
                int count = counts[fold][cell];
                if (count > 0) {
                    double u = sums[fold][cell] / count;
                    criteria[fold].addSquare(splines.basis(u, 0), flatScore(u), count);
                    criteria[fold].addLinear(splines.basis(u, 1), count);
                }
            }
        }
        return criteria;
    }

    private Quadratic pullTowardsFlat() {
        Quadratic pull = new Quadratic(splines.size());
        for (int i = 0; i < splines.size(); i++) {
            double u = Math.max(MIN_ROOT, splines.knot(i));
            double[] slope = new double[splines.size()];
            slope[i] = 1;
            pull.addSquare(splines.basis(u, 0), Math.max(0, flatScore(u)), LEVEL_PULL * splines.width(i));
            pull.addSquare(slope, flatScore(u) > 0 ? 1 : 0, SLOPE_PULL * splines.width(i));
        }
        return pull;
    }

    /** ∫s″², weighed more where statistics crowd: one penalty must smooth the bulk and still let the tail bend. */
    private Quadratic roughness(double[] statistics) {
        int[] counts = new int[splines.intervals()];
        for (double statistic : statistics) {
            counts[splines.intervalOf(root(statistic))]++;
        }
        Quadratic roughness = new Quadratic(splines.size());
        for (int i = 1; i < splines.size(); i++) {
            double[] change = new double[splines.size()];
            change[i] = 1;
            change[i - 1] = -1;
            roughness.addSquare(
                    change, 0, Math.pow(1 + counts[i - 1], CROWDING_POWER) / (splines.knot(i) - splines.knot(i - 1)));
        }
        return roughness;
    }

    private double[] crossValidate(Quadratic all, Quadratic[] folds, double[] statistics) {
        Quadratic roughness = roughness(statistics);
        double[] beta = new double[splines.size()];
        Arrays.fill(beta, 1);
        double least = Double.POSITIVE_INFINITY;
        double chosen = LEAST_PENALTY;
        for (double penalty = LEAST_PENALTY; penalty <= statistics.length; penalty *= 3) {
            Quadratic penalised = all.plus(roughness, penalty);
            double loss = 0;
            for (Quadratic fold : folds) {
                beta = penalised.plus(fold, -1).minimiseNonNegative(beta);
                loss += fold.value(beta);
            }
            if (loss < least) {
                least = loss;
                chosen = penalty;
            }
        }
        return all.plus(roughness, chosen).minimiseNonNegative(beta);
    }
}
