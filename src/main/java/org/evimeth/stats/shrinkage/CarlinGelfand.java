package org.evimeth.stats.shrinkage;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.stats.Draws;
import org.evimeth.stats.Newton;
import org.evimeth.stats.fseb.ConjugateModel;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.fseb.Posterior;

/**
 * Posterior means and equal-tailed intervals under a fitted prior, with Carlin and Gelfand's correction for its having
 * been fitted.
 *
 * <p>The type III parametric bootstrap draws whole data sets from the fitted prior and refits each. For a tail
 * probability p it then finds the p′ at which the refitted posteriors' p′-quantiles leave, on average, p of the fitted
 * posterior below them, and reports the fitted posterior's p′-quantile. Coverage is approximate, is over parameters
 * drawn from the prior, and needs the prior's family to be right. Instances may be shared between threads.
 *
 * @param <X> one unit's observation
 * @param <P> a prior
 */
public final class CarlinGelfand<X, P> {
    /** Tail probabilities stay above about 1e-12, which the cdfs still resolve next to 1. */
    private static final double MAX_LOGIT = 27.6;

    private final ConjugateModel<X, P> model;
    private final List<X> data;
    private final ConjugateModel.Fit<X, P> fit;

    private CarlinGelfand(ConjugateModel<X, P> model, List<X> data) {
        this.model = model;
        this.data = List.copyOf(data);
        fit = model.fit(this.data);
    }

    /** Fits the prior. Units are then named by their index in {@code data}. */
    public static <X, P> CarlinGelfand<X, P> of(ConjugateModel<X, P> model, List<X> data) {
        return new CarlinGelfand<>(model, data);
    }

    /** The marginal maximum likelihood fit. */
    public ConjugateModel.Fit<X, P> fit() {
        return fit;
    }

    /** The unit's posterior mean. */
    public double estimate(int unit) {
        return posterior(unit).mean();
    }

    /** The interval that takes the fitted prior for the true one, and so tends to be too short. */
    public Limits naive(int unit, double alpha) {
        double tail = tail(alpha);
        return posterior(unit).between(tail, 1 - tail);
    }

    /** Draws and refits {@code replicates} data sets, which then serve every unit. */
    public Bootstrap bootstrap(int replicates, long seed) {
        if (replicates < 1) {
            throw new IllegalArgumentException("a bootstrap needs at least one replicate");
        }
        return new Bootstrap(replicates, new Draws(seed));
    }

    private Posterior posterior(int unit) {
        return model.posterior(data.get(unit), fit.prior());
    }

    /** Bias-corrected intervals. */
    public final class Bootstrap {
        private final List<List<X>> samples = new ArrayList<>();
        private final List<ConjugateModel.Fit<X, P>> refits = new ArrayList<>();

        private Bootstrap(int replicates, Draws draws) {
            P prior = fit.prior();
            for (int i = 0; i < replicates; i++) {
                List<X> sample = List.copyOf(
                        data.stream().map(x -> model.draw(x, prior, draws)).toList());
                samples.add(sample);
                refits.add(model.fit(sample));
            }
        }

        /** Corrected for coverage given the unit's own observation, which every replicate keeps. */
        public Limits conditional(int unit, double alpha) {
            X own = data.get(unit);
            Posterior fitted = posterior(unit);
            List<Replicate> replicates = refits.stream()
                    .map(refit -> new Replicate(fitted, model.posterior(own, refit.replacing(unit, own))))
                    .toList();
            return corrected(fitted, replicates, alpha);
        }

        /** Corrected for coverage on average over the unit's observation, which every replicate draws anew. */
        public Limits unconditional(int unit, double alpha) {
            List<Replicate> replicates = new ArrayList<>();
            for (int i = 0; i < samples.size(); i++) {
                X drawn = samples.get(i).get(unit);
                replicates.add(new Replicate(
                        model.posterior(drawn, fit.prior()),
                        model.posterior(drawn, refits.get(i).prior())));
            }
            return corrected(posterior(unit), replicates, alpha);
        }
    }

    /** One observation's posterior under the fitted prior, which plays the truth, and under a refitted one. */
    private record Replicate(Posterior truth, Posterior refitted) {}

    private static Limits corrected(Posterior fitted, List<Replicate> replicates, double alpha) {
        double tail = tail(alpha);
        return fitted.between(correctedLevel(replicates, tail), correctedLevel(replicates, 1 - tail));
    }

    /** Solves mean F(Q*(p′)) = p on the logit scale, where the left side is nearly a line of slope 1. */
    private static double correctedLevel(List<Replicate> replicates, double p) {
        double[] quantiles =
                replicates.stream().mapToDouble(one -> one.refitted.centre()).toArray();
        double root = Newton.root(
                logit -> {
                    double level = logistic(logit);
                    double reached = 0;
                    double slope = 0;
                    for (int i = 0; i < quantiles.length; i++) {
                        Replicate one = replicates.get(i);
                        quantiles[i] = one.refitted.quantile(level, quantiles[i]);
                        reached += one.truth.cdf(quantiles[i]);
                        slope += one.truth.density(quantiles[i]) / one.refitted.density(quantiles[i]);
                    }
                    reached = Math.min(1, reached / quantiles.length);
                    return new Newton.Tangent(
                            logit(reached) - logit(p),
                            slope / quantiles.length * level * (1 - level) / (reached * (1 - reached)));
                },
                logit(p),
                4,
                MAX_LOGIT,
                0.01);
        return logistic(root);
    }

    private static double tail(double alpha) {
        return Math.max(logistic(-MAX_LOGIT), Limits.checkAlpha(alpha) / 2);
    }

    private static double logit(double p) {
        return Math.log(p / (1 - p));
    }

    private static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
