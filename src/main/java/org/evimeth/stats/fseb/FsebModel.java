package org.evimeth.stats.fseb;

import java.util.List;

/**
 * A two-level model: each unit has one real parameter θ, drawn from a prior, and an observation drawn given θ.
 *
 * @param <X> one unit's observation
 * @param <P> a prior for θ
 */
public interface FsebModel<X, P> {
    /** Estimates the prior from part of a data set. */
    @FunctionalInterface
    interface HoldOut<P> {
        /** A prior that does not depend on the observations at these indices. Every guarantee rests on that. */
        P without(int... units);
    }

    /** log f(x | θ). */
    double logLikelihood(X observation, double theta);

    /** log ∫ f(x | θ) dπ(θ), with the same constant factors as {@link #logLikelihood}. */
    double logIntegratedLikelihood(X observation, P prior);

    /** Prepares the hold-out estimator for a data set. */
    HoldOut<P> holdOut(List<X> data);

    /** The θ that maximises the joint likelihood of observations that share it. */
    double maximumLikelihood(List<X> observations);

    /** The values that θ can take; either limit may be infinite. */
    Limits support();

    /**
     * The set {θ : L(prior) / f(x | θ) ≤ 1/α}, which is never empty. The default finds its limits numerically, and
     * needs a likelihood with one mode.
     */
    default Limits confidenceSet(X observation, P prior, double logAlpha) {
        double threshold = logIntegratedLikelihood(observation, prior) + logAlpha;
        return LevelSet.around(
                maximumLikelihood(List.of(observation)),
                support(),
                theta -> logLikelihood(observation, theta) - threshold);
    }
}
