package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.CohortModel;
import org.evimeth.call.evidence.StudentTests;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.Vectors;
import org.evimeth.study.Groups;

/**
 * The moderated t of each person against the rest: methods (28). A rough residual, which costs the same for each person
 * however many there are, picks the few windows that get a regression of their own.
 */
final class OutlierTests implements CohortModel.Tests {
    /** The prior chance that no other person is an outlier there too, that one is, and that two are. */
    private static final double[] SHARED = {0.8, 0.15, 0.05};

    /** A window with a smaller rough |t| would add next to nothing to a call. */
    private static final double LEAST_T = 4;

    /** The fewest others that a person is compared with. */
    private static final int LEAST_OTHERS = 3;

    private final OutlierModel model;
    private final WindowMeans means;

    /** By person and window: the mean, its weight, and its rough standardised residual. */
    private final double[][] mean;

    private final double[][] weight;
    private final double[][] residual;
    private final double[] present;
    private final double[] squares;

    /** One regression: a window, without the first {@code shared} of those who lie furthest out. */
    private record Trial(int window, int[] furthest, int shared) {}

    OutlierTests(OutlierModel model, SiteTable sites) {
        this.model = model;
        ModeratedModel noise = model.noise;
        Groups groups = noise.layout.groups();
        Standardised scaled = new Standardised(sites, new Pooled(sites, groups), groups, model.axes, false);
        means = new WindowMeans(sites, scaled, model.dispersion, noise.sharedReads);
        mean = new double[sites.samples()][capacity()];
        weight = new double[sites.samples()][capacity()];
        residual = new double[sites.samples()][capacity()];
        present = new double[capacity()];
        squares = new double[capacity()];
    }

    @Override
    public int capacity() {
        return means.capacity();
    }

    @Override
    public void test(int[] start, int[] end, int count, CohortModel.Sink sink) {
        means.average(
                start,
                end,
                count,
                (person, weights, values) -> {
                    System.arraycopy(weights, 0, weight[person], 0, count);
                    System.arraycopy(values, 0, mean[person], 0, count);
                },
                new double[count]);
        double[] largest = findResiduals(count);
        Map<Integer, List<Trial>> trials = new TreeMap<>();
        for (int window = 0; window < count; window++) {
            VariancePrior prior = model.prior(end[window] - start[window], present[window]);
            double least = (prior.df() * prior.scale() + Math.max(0, squares[window] - SHARED.length * largest[window]))
                    / (prior.df() + present[window]);
            if (largest[window] > LEAST_T * LEAST_T * least) {
                pick(window, prior, means.skewness(start[window], end[window]), trials);
            }
        }
        trials.forEach((person, own) -> regress(person, own, start, end, sink));
    }

    /** Projects with equal weights, which is the same for every window. Returns each one's largest squared residual. */
    private double[] findResiduals(int count) {
        double[] total = new double[count];
        double[] centre = new double[count];
        Vectors.clear(present, count);
        Vectors.clear(squares, count);
        for (int person = 0; person < mean.length; person++) {
            Vectors.addScaled(total, 1, weight[person], count);
            Vectors.addProduct(centre, weight[person], mean[person], count);
        }
        Arrays.setAll(centre, window -> centre[window] / (total[window] + 1e-100));
        double[][] loadings = new double[model.basis.size()][count];
        for (int person = 0; person < mean.length; person++) {
            centre(weight[person], mean[person], centre, residual[person], count);
            for (int axis = 0; axis < loadings.length; axis++) {
                Vectors.addScaled(loadings[axis], model.basis.get(axis)[person], residual[person], count);
            }
        }
        double[] largest = new double[count];
        for (int person = 0; person < mean.length; person++) {
            for (int axis = 0; axis < loadings.length; axis++) {
                Vectors.addScaled(residual[person], -model.basis.get(axis)[person], loadings[axis], count);
            }
            standardise(weight[person], 1 / model.left[person], residual[person], largest, count);
        }
        return largest;
    }

    private void centre(double[] weights, double[] values, double[] centre, double[] into, int count) {
        for (int window = 0; window < count; window++) {
            double has = weights[window] / (weights[window] + 1e-100);
            present[window] += has;
            into[window] = has * (values[window] - centre[window]);
        }
    }

    private void standardise(double[] weights, double factor, double[] values, double[] largest, int count) {
        for (int window = 0; window < count; window++) {
            double z = values[window] * Math.sqrt(weights[window] * factor);
            values[window] = z;
            squares[window] += z * z;
            largest[window] = Math.max(largest[window], z * z);
        }
    }

    /** Adds the trials of those who stand out, once the furthest are left out of the variance. */
    private void pick(int window, VariancePrior prior, double skewness, Map<Integer, List<Trial>> trials) {
        int[] furthest = furthest(window);
        double rest = squares[window];
        for (int person : furthest) {
            rest -= residual[person][window] * residual[person][window];
        }
        double bar =
                LEAST_T * Math.sqrt((prior.df() * prior.scale() + Math.max(0, rest)) / (prior.df() + present[window]));
        IntPredicate standsOut = person -> Math.abs(residual[person][window]) > bar
                && Math.abs(residual[person][window]) * ModeratedEvidence.unskewed(skewness * mean[person][window])
                        > bar;
        for (int person = 0;
                furthest.length > 0 && Math.abs(residual[furthest[0]][window]) > bar && person < mean.length;
                person++) {
            if (standsOut.test(person)) {
                int self = person;
                int[] others = Arrays.stream(furthest)
                        .filter(other -> other != self && standsOut.test(other))
                        .limit(SHARED.length - 1L)
                        .toArray();
                for (int shared = 0; shared <= others.length; shared++) {
                    trials.computeIfAbsent(person, key -> new ArrayList<>()).add(new Trial(window, others, shared));
                }
            }
        }
    }

    /** The few people with the largest residuals, the largest first. */
    private int[] furthest(int window) {
        int[] best = new int[SHARED.length + 1];
        int found = 0;
        double bar = 0;
        for (int person = 0; person < mean.length; person++) {
            double z = Math.abs(residual[person][window]);
            if (z > bar) {
                int place = found;
                for (; place > 0 && Math.abs(residual[best[place - 1]][window]) < z; place--) {
                    best[place] = best[place - 1];
                }
                best[place] = person;
                found = Math.min(SHARED.length, found + 1);
                bar = found < SHARED.length ? 0 : Math.abs(residual[best[found - 1]][window]);
            }
        }
        return Arrays.copyOf(best, found);
    }

    /** A window's e-value is a mean over who else may be an outlier, so the best term of that is one too. */
    private void regress(int person, List<Trial> trials, int[] start, int[] end, CohortModel.Sink sink) {
        BatchRegression regression = model.regression(person, trials.size(), false);
        regression.begin(trials.size());
        double[] weights = new double[trials.size()];
        double[] values = new double[trials.size()];
        for (int sample = 0; sample < mean.length; sample++) {
            for (int i = 0; i < weights.length; i++) {
                Trial trial = trials.get(i);
                boolean out = (trial.shared > 0 && trial.furthest[0] == sample)
                        || (trial.shared > 1 && trial.furthest[1] == sample);
                weights[i] = out ? 0 : weight[sample][trial.window];
                values[i] = mean[sample][trial.window];
            }
            regression.add(sample, weights, values);
        }
        regression.solve();
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            Trial trial = trials.get(i);
            best = Math.max(best, logRatio(regression, i, trial, start[trial.window], end[trial.window]));
            if (trial.shared == trial.furthest.length) {
                if (best > 0) {
                    sink.accept(trial.window, person, residual[person][trial.window] > 0, best);
                }
                best = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private double logRatio(BatchRegression regression, int fit, Trial trial, int from, int to) {
        int others = (int) Math.round(present[trial.window]) - 1;
        double length = regression.length(model.person())[fit];
        if (others - trial.shared < LEAST_OTHERS || !(length > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        VariancePrior prior = model.prior(to - from, present[trial.window]);
        int df = prior.df() + (int) (regression.leftoverFreedom()[fit] + 0.5);
        double perDeviation =
                Math.sqrt(df / (prior.df() * prior.scale() + Math.abs(regression.leftoverSquares()[fit])));
        double z = regression.coordinate(model.person())[fit];
        double t = z * perDeviation * ModeratedEvidence.unskewed(means.skewness(from, to) * z / length);
        return StudentTests.logRatio(t, length * perDeviation, 1, df)
                + Math.log(SHARED[trial.shared] / CombinatoricsUtils.binomialCoefficientDouble(others, trial.shared));
    }
}
