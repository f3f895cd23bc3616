package org.evimeth.stats.fseb;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Confidence sets and tests for the units of a data set. Both come from R(θ) = L(prior) / f(x | θ): a unit's likelihood
 * integrated over a prior learnt from the other units, over its likelihood at θ. At the true θ the mean of R is at most
 * 1, so it exceeds 1/α with probability at most α.
 *
 * <p>This needs the likelihood to be right and the units to be independent given their parameters. It does not need the
 * prior to be right: a poor one only widens the sets. Instances may be shared between threads.
 *
 * @param <X> one unit's observation
 * @param <P> a prior
 */
public final class Fseb<X, P> {
    private final FsebModel<X, P> model;
    private final List<X> data;
    private final FsebModel.HoldOut<P> holdOut;

    private Fseb(FsebModel<X, P> model, List<X> data) {
        this.model = model;
        this.data = List.copyOf(data);
        holdOut = model.holdOut(this.data);
    }

    /** Units are then named by their index in {@code data}. */
    public static <X, P> Fseb<X, P> of(FsebModel<X, P> model, List<X> data) {
        return new Fseb<>(model, data);
    }

    /** The level αk/n for the intervals of k units selected from n. With k = 1 it is Bonferroni's. */
    public static double selectedAlpha(double alpha, long selected, long units) {
        return Math.max(Double.MIN_NORMAL, Limits.checkAlpha(alpha) * ((double) selected / (double) units));
    }

    /** An interval that misses the unit's parameter with probability at most α. */
    public Limits interval(int unit, double alpha) {
        return model.confidenceSet(data.get(unit), holdOut.without(unit), Math.log(Limits.checkAlpha(alpha)));
    }

    /** Bonferroni intervals for all n units, at level α/n: the probability that any misses is at most α. */
    public List<Limits> simultaneousIntervals(double alpha) {
        double each = selectedAlpha(alpha, 1, data.size());
        return IntStream.range(0, data.size())
                .mapToObj(unit -> interval(unit, each))
                .toList();
    }

    /**
     * Intervals for k units chosen by any rule, even after seeing the data, at level αk/n. The expected share of them
     * that miss, the false coverage rate, is at most α (Xu, Wang and Ramdas 2022).
     */
    public List<Limits> selectedIntervals(double alpha, int... units) {
        double each = selectedAlpha(alpha, distinct(units).size(), data.size());
        return Arrays.stream(units).mapToObj(unit -> interval(unit, each)).toList();
    }

    /** The log e-value against the hypothesis that the unit's parameter is θ. A p-value is min(1, 1/e). */
    public double logEValue(int unit, double theta) {
        return logRatio(List.of(data.get(unit)), holdOut.without(unit), theta);
    }

    /** The log e-value against the hypothesis that the units share one parameter. A p-value is min(1, 1/e). */
    public double logEqualityEValue(int... units) {
        List<X> observations = distinct(units);
        if (observations.size() < 2) {
            throw new IllegalArgumentException("an equality test needs at least two units");
        }
        return logRatio(observations, holdOut.without(units), model.maximumLikelihood(observations));
    }

    private double logRatio(List<X> observations, P prior, double theta) {
        double sum = 0;
        for (X observation : observations) {
            sum += model.logIntegratedLikelihood(observation, prior) - model.logLikelihood(observation, theta);
        }
        return sum;
    }

    private List<X> distinct(int[] units) {
        if (Arrays.stream(units).distinct().count() < units.length) {
            throw new IllegalArgumentException("a unit is named twice");
        }
        return Arrays.stream(units).mapToObj(data::get).toList();
    }
}
