package org.evimeth.stats.fseb;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.evimeth.stats.Draws;

/**
 * Successes x ~ Binomial(m, θ) with θ ~ Beta(a, b).
 *
 * <p>The hold-out prior is the method of moments. With μ and V the mean and variance of the other units' x/m, and m̄
 * their mean trials, φ = (m̄V / (μ(1 − μ)) − 1) / (m̄ − 1), a = μ(1/φ − 1) and b = (1 − μ)(1/φ − 1). Where φ is not
 * finite it is 0.01; then μ and φ are both clamped to [0.01, 0.99]. With no other unit the prior is Beta(1, 1).
 */
public final class BetaBinomial implements ConjugateModel<Proportion, BetaPrior> {
    private final BetaFamily family;

    /** The model with both a and b unknown. */
    public BetaBinomial() {
        this(new BetaFamily.Free());
    }

    private BetaBinomial(BetaFamily family) {
        this.family = family;
    }

    /** The model whose {@link #fit} keeps a as given and estimates only b. */
    public static BetaBinomial withFixedA(double a) {
        return new BetaBinomial(new BetaFamily.FixedA(new BetaPrior(a, 1).a()));
    }

    /**
     * The FSEB interval {θ : θˣ(1 − θ)ᵐ⁻ˣ ≥ α·B(a + x, b + m − x) / B(a, b)}, fast enough for every site of a genome.
     * The limits are within 1e-9 for up to 10⁸ trials. No trials give [0, 1].
     *
     * @param a with {@code b}, a prior that was chosen without seeing these successes
     * @param logAlpha the natural logarithm of the probability of a miss
     */
    public static Limits interval(long successes, long trials, double a, double b, double logAlpha) {
        if (successes < 0 || successes > trials || !(a > 0 && b > 0 && logAlpha <= 0)) {
            throw new IllegalArgumentException("no interval for " + successes + " of " + trials + " with Beta(" + a
                    + ", " + b + ") and log alpha " + logAlpha);
        }
        return BinomialSet.of((double) successes, (double) trials, a, b, logAlpha);
    }

    @Override
    public Limits confidenceSet(Proportion x, BetaPrior prior, double logAlpha) {
        return interval(x.successes(), x.trials(), prior.a(), prior.b(), logAlpha);
    }

    @Override
    public double logLikelihood(Proportion x, double theta) {
        return logChoose(x)
                + (x.successes() == 0 ? 0 : (double) x.successes() * Math.log(theta))
                + (x.failures() == 0 ? 0 : (double) x.failures() * Math.log1p(-theta));
    }

    @Override
    public double logIntegratedLikelihood(Proportion x, BetaPrior prior) {
        return logChoose(x)
                + Beta.logBeta(prior.a() + (double) x.successes(), prior.b() + (double) x.failures())
                - Beta.logBeta(prior.a(), prior.b());
    }

    private static double logChoose(Proportion x) {
        return -Math.log(x.trials() + 1.0) - Beta.logBeta(x.successes() + 1.0, x.failures() + 1.0);
    }

    @Override
    public HoldOut<BetaPrior> holdOut(List<Proportion> data) {
        HeldOutSums levels = new HeldOutSums(data, Proportion::value);
        HeldOutSums squares = new HeldOutSums(data, x -> x.value() * x.value());
        HeldOutSums trials = new HeldOutSums(data, x -> (double) x.trials());
        return units -> BetaPrior.fromMoments(
                data.size() - units.length, levels.without(units), squares.without(units), trials.without(units));
    }

    @Override
    public double maximumLikelihood(List<Proportion> observations) {
        return BetaFamily.pool(observations).value();
    }

    @Override
    public Limits support() {
        return new Limits(0, 1);
    }

    /**
     * {@inheritDoc} That is Beta(½, ½). The strength a + b stays between 0.01 and the total of trials. Where every
     * trial has the same outcome, the prior is Beta(½, ½) updated by all of them.
     */
    @Override
    public Fit<Proportion, BetaPrior> fit(List<Proportion> data) {
        return family.refit(List.copyOf(data));
    }

    @Override
    public Posterior posterior(Proportion x, BetaPrior prior) {
        return Posteriors.beta(prior.a() + (double) x.successes(), prior.b() + (double) x.failures());
    }

    @Override
    public Proportion draw(Proportion like, BetaPrior prior, Draws draws) {
        return new Proportion(draws.binomial(like.trials(), draws.beta(prior.a(), prior.b())), like.trials());
    }
}
