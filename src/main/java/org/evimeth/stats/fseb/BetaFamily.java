package org.evimeth.stats.fseb;

import java.util.List;
import org.evimeth.stats.fseb.MarginalFit.Point;

/** The marginal likelihood of beta priors, in the coordinates that {@link MarginalFit} climbs. */
interface BetaFamily extends MarginalFit.Family<Proportion, BetaPrior> {
    double MIN_STRENGTH = 0.01;

    static Proportion pool(List<Proportion> data) {
        long successes = 0;
        long trials = 0;
        for (Proportion x : data) {
            successes += x.successes();
            trials = Math.addExact(trials, x.trials());
        }
        return new Proportion(successes, trials);
    }

    private static Limits strengths(Proportion pooled) {
        return new Limits(Math.log(MIN_STRENGTH), Math.log((double) pooled.trials()));
    }

    /** The log marginal likelihood as a function of (a, b). */
    private static Curvature inShapes(Proportion x, BetaPrior prior) {
        Rising a = Rising.of(prior.a(), x.successes());
        Rising b = Rising.of(prior.b(), x.failures());
        Rising both = Rising.of(prior.a() + prior.b(), x.trials());
        return new Curvature(
                a.log() + b.log() - both.log(),
                a.first() - both.first(),
                b.first() - both.first(),
                a.second() - both.second(),
                -both.second(),
                b.second() - both.second());
    }

    /** Here u is the logit of the mean, and v = log(a + b). */
    record Free() implements BetaFamily {
        @Override
        public BetaPrior prior(Point point) {
            double odds = Math.exp(point.u());
            double b = Math.exp(point.v()) / (1 + odds);
            return new BetaPrior(b * odds, b);
        }

        @Override
        public Curvature term(Proportion x, Point point) {
            BetaPrior prior = prior(point);
            Curvature f = inShapes(x, prior);
            double a = prior.a();
            double b = prior.b();
            double shift = a * b / (a + b);
            double du = shift * (f.u() - f.v());
            double dv = a * f.u() + b * f.v();
            return new Curvature(
                    f.value(),
                    du,
                    dv,
                    shift * shift * (f.uu() - 2 * f.uv() + f.vv()) + du * (b - a) / (a + b),
                    shift * (a * f.uu() + (b - a) * f.uv() - b * f.vv()) + du,
                    a * a * f.uu() + 2 * a * b * f.uv() + b * b * f.vv() + dv);
        }

        @Override
        public ConjugateModel.Fit<Proportion, BetaPrior> refit(List<Proportion> data) {
            if (data.size() < 2) {
                return MarginalFit.byRule(this, data, new BetaPrior(0.5, 0.5));
            }
            Proportion pooled = pool(data);
            if (pooled.successes() == 0 || pooled.failures() == 0) {
                return MarginalFit.byRule(this, data, new BetaPrior(pooled.successes() + 0.5, pooled.failures() + 0.5));
            }
            // Start from the pooled mean, and from the spread that Pearson's statistic shows beyond the binomial.
            double mean = pooled.value();
            double excess = -data.size();
            for (Proportion x : data) {
                excess += (double) x.trials() * Math.pow(x.value() - mean, 2) / (mean * (1 - mean));
            }
            double strength = Math.max(1, (double) (pooled.trials() - data.size()) / Math.max(1, excess));
            Point start = new Point(Math.log((double) pooled.successes() / pooled.failures()), Math.log(strength));
            return new MarginalFit<>(this, data, start, strengths(pooled));
        }
    }

    /** Here u is unused, and v = log b. */
    record FixedA(double a) implements BetaFamily {
        @Override
        public BetaPrior prior(Point point) {
            return new BetaPrior(a, Math.exp(point.v()));
        }

        @Override
        public Curvature term(Proportion x, Point point) {
            BetaPrior prior = prior(point);
            Curvature f = inShapes(x, prior);
            double b = prior.b();
            return new Curvature(f.value(), 0, b * f.v(), 0, 0, b * b * f.vv() + b * f.v());
        }

        @Override
        public ConjugateModel.Fit<Proportion, BetaPrior> refit(List<Proportion> data) {
            if (data.size() < 2) {
                return MarginalFit.byRule(this, data, new BetaPrior(a, 0.5));
            }
            // With a fixed, b sets the mean too, so its limit must leave room for a mean of half a success in all.
            Limits usual = strengths(pool(data));
            return new MarginalFit<>(
                    this, data, new Point(0, 0), new Limits(usual.low(), usual.high() + Math.log1p(2 * a)));
        }
    }
}
