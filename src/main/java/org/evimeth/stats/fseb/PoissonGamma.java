package org.evimeth.stats.fseb;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.evimeth.stats.Draws;
import org.evimeth.stats.fseb.MarginalFit.Point;

/**
 * Counts x ~ Poisson(θw) over exposures w, with θ ~ Gamma(shape a, rate b).
 *
 * <p>The hold-out prior is the marginal maximum likelihood fit to the other units. Refitting for each of n units takes
 * time in n², so above 1,000 units they are dealt into 10 folds and a unit's whole fold is held out. The guarantee is
 * the same.
 */
public final class PoissonGamma implements ConjugateModel<Rate, GammaPrior> {
    private static final int LEAVE_ONE_OUT_UNITS = 1000;
    private static final int FOLDS = 10;
    private static final double MIN_SHAPE = 0.001;

    private final Family family = new Family();

    /** The model has no settings. */
    public PoissonGamma() {}

    @Override
    public double logLikelihood(Rate x, double theta) {
        double mean = theta * x.exposure();
        return (x.count() == 0 ? 0 : (double) x.count() * Math.log(mean)) - mean - Gamma.logGamma(x.count() + 1.0);
    }

    @Override
    public double logIntegratedLikelihood(Rate x, GammaPrior prior) {
        return Rising.of(prior.shape(), x.count()).log()
                - Gamma.logGamma(x.count() + 1.0)
                - prior.shape() * Math.log1p(x.exposure() / prior.rate())
                - (double) x.count() * Math.log1p(prior.rate() / x.exposure());
    }

    @Override
    public HoldOut<GammaPrior> holdOut(List<Rate> data) {
        int folds = data.size() <= LEAVE_ONE_OUT_UNITS ? data.size() : FOLDS;
        Map<BitSet, GammaPrior> fitted = new ConcurrentHashMap<>();
        return units -> {
            BitSet heldOut = new BitSet();
            Arrays.stream(units).forEach(unit -> heldOut.set(unit % folds));
            return fitted.computeIfAbsent(heldOut, key -> {
                List<Rate> rest = IntStream.range(0, data.size())
                        .filter(unit -> !heldOut.get(unit % folds))
                        .mapToObj(data::get)
                        .toList();
                return rest.size() < 2 ? vague(data) : family.refit(rest).prior();
            });
        };
    }

    @Override
    public double maximumLikelihood(List<Rate> observations) {
        return count(observations) / exposure(observations);
    }

    @Override
    public Limits support() {
        return new Limits(0, Double.POSITIVE_INFINITY);
    }

    /**
     * {@inheritDoc} That has shape ½ and a rate of a thousandth of the exposure. The shape stays between 0.001 and the
     * total count. Where every count is 0, the prior has shape ½ and the total exposure as its rate.
     */
    @Override
    public Fit<Rate, GammaPrior> fit(List<Rate> data) {
        return family.refit(List.copyOf(data));
    }

    @Override
    public Posterior posterior(Rate x, GammaPrior prior) {
        return Posteriors.gamma(prior.shape() + (double) x.count(), prior.rate() + x.exposure());
    }

    @Override
    public Rate draw(Rate like, GammaPrior prior, Draws draws) {
        double mean = draws.gamma(prior.shape()) / prior.rate() * like.exposure();
        return new Rate(draws.poisson(Math.min(mean, 1e18)), like.exposure());
    }

    /** Uses only the exposures, which are not random, and so may see held-out units. */
    private static GammaPrior vague(List<Rate> data) {
        return new GammaPrior(0.5, data.isEmpty() ? 1 : exposure(data) / data.size() / 1000);
    }

    private static double count(List<Rate> data) {
        return data.stream().mapToDouble(x -> (double) x.count()).sum();
    }

    private static double exposure(List<Rate> data) {
        return data.stream().mapToDouble(Rate::exposure).sum();
    }

    /** Here u is the log of the mean, and v the log of the shape. */
    private static final class Family implements MarginalFit.Family<Rate, GammaPrior> {
        @Override
        public GammaPrior prior(Point point) {
            return new GammaPrior(Math.exp(point.v()), Math.exp(point.v() - point.u()));
        }

        @Override
        public Curvature term(Rate x, Point point) {
            double shape = Math.exp(point.v());
            double mean = Math.exp(point.u()) * x.exposure();
            double count = (double) x.count();
            Rising rising = Rising.of(shape, x.count());
            double logShrink = -Math.log1p(mean / shape);
            double shrink = shape / (shape + mean);
            double grow = mean / (shape + mean);
            double du = shrink * (count - mean);
            double dv = shape * (rising.first() + logShrink) - du;
            return new Curvature(
                    rising.log() + shape * logShrink - count * Math.log1p(shape / mean),
                    du,
                    dv,
                    -shrink * grow * (shape + count),
                    du * grow,
                    dv + shape * shape * rising.second() + shape * grow + du * shrink);
        }

        @Override
        public Fit<Rate, GammaPrior> refit(List<Rate> data) {
            if (data.size() < 2) {
                return MarginalFit.byRule(this, data, vague(data));
            }
            double count = count(data);
            if (count == 0) {
                return MarginalFit.byRule(this, data, new GammaPrior(0.5, exposure(data)));
            }
            // Start from the pooled mean, and from the spread that Pearson's statistic shows beyond the Poisson.
            double mean = count / exposure(data);
            double excess = -data.size();
            for (Rate x : data) {
                excess += Math.pow((double) x.count() - mean * x.exposure(), 2) / (mean * x.exposure());
            }
            Point start = new Point(Math.log(mean), Math.log(count / Math.max(1, excess)));
            return new MarginalFit<>(this, data, start, new Limits(Math.log(MIN_SHAPE), Math.log(count)));
        }
    }
}
