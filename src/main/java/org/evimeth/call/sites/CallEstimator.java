package org.evimeth.call.sites;

import java.util.stream.DoubleStream;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.SiteValue;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.SiteEffects;
import org.evimeth.stats.ChiSquare;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.BetaPrior;
import org.evimeth.stats.fseb.Fseb;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.shrinkage.Tweedie;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/**
 * Estimates at called sites that allow for their having been selected. Each group's pooled level gets an FSEB interval
 * at level αk/n, for k calls among n sites, which holds the false coverage rate at α under any selection. An omnibus
 * call also gets Tweedie's posterior mean of its noncentrality.
 */
public final class CallEstimator {
    private final int window;
    private final int testedDf;
    private final double logAlpha;
    private final EffectIntervals plain;
    private final EffectIntervals selected;
    private final @Nullable Tweedie tweedie;

    /** Sees every block once, in genome order, before the decision. */
    public static final class Builder {
        private static final int MOST_SAMPLED = 300_000;

        private final Settings settings;
        private final int testedDf;
        private final long sites;
        private final ResolvedDesign design;
        private final DoubleStream.Builder sampled = DoubleStream.builder();
        private long next;

        /** For a study of this many sites. */
        public Builder(Settings settings, ResolvedDesign design, long sites) {
            this.design = design;
            this.settings = settings;
            testedDf = design.testedDf();
            this.sites = sites;
        }

        /** Samples an omnibus test's p-values at even steps. */
        public void add(ScannedSites block) {
            if (testedDf > 1) {
                for (; next < block.size(); next += 1 + sites / MOST_SAMPLED) {
                    sampled.add(block.values().get(SiteValue.LOG_P)[(int) next]);
                }
                next -= block.size();
            }
        }

        /** The estimator for this many calls; too low a number only widens the intervals. */
        public CallEstimator build(long calls) {
            // Sites at 0% or 100% in every sample have p = 1, and are no draws from a χ².
            double[] statistics = sampled.build()
                    .filter(logP -> logP < 0)
                    .map(logP -> ChiSquare.fromLogTail(logP, testedDf))
                    .toArray();
            return new CallEstimator(
                    this,
                    Fseb.selectedAlpha(settings.fdr(), Math.max(1, calls), sites),
                    statistics.length == 0 ? null : Tweedie.fit(statistics, testedDf));
        }
    }

    private CallEstimator(Builder study, double alpha, @Nullable Tweedie tweedie) {
        window = study.settings.window();
        testedDf = study.testedDf;
        logAlpha = Math.log(alpha);
        plain = new EffectIntervals(study.design, study.settings.fdr());
        selected = new EffectIntervals(study.design, alpha);
        this.tweedie = tweedie;
    }

    /** Adds the limits and the effect size of each call to the sites' values. */
    void estimate(ScannedSites sites, boolean[] called) {
        int size = called.length;
        double[] controlLow = new double[size];
        double[] controlHigh = new double[size];
        double[] treatmentLow = new double[size];
        double[] treatmentHigh = new double[size];
        double[] effect = new double[testedDf > 1 ? size : 0];
        double[] logP = sites.values().get(SiteValue.LOG_P);
        for (int site = 0; site < size; site++) {
            if (called[site]) {
                int span = sites.contigs().of(site);
                int from = sites.contigs().start(span);
                int to = sites.contigs().end(span);
                limits(sites.control(), from, to, site, controlLow, controlHigh);
                limits(sites.treatment(), from, to, site, treatmentLow, treatmentHigh);
                if (testedDf > 1) {
                    effect[site] = tweedie == null
                            ? Double.NaN
                            : tweedie.posterior(ChiSquare.fromLogTail(logP[site], testedDf))
                                    .mean();
                }
            }
        }
        sites.values()
                .with(SiteValue.CONTROL_LOW, controlLow)
                .with(SiteValue.CONTROL_HIGH, controlHigh)
                .with(SiteValue.TREATMENT_LOW, treatmentLow)
                .with(SiteValue.TREATMENT_HIGH, treatmentHigh)
                .with(SiteValue.EFFECT, effect);
    }

    /** Adds the limits of every site's effect, which allow for selection where it is called. */
    void bound(ScannedSites sites, boolean[] called) {
        SiteEffects effects = new SiteEffects(
                sites.values().get(SiteValue.ADJUSTED_DELTA), sites.values().get(SiteValue.ADJUSTED_ERROR), sites.df());
        double[] low = new double[called.length];
        double[] high = new double[called.length];
        for (int i = 0; i < called.length; i++) {
            EffectIntervals intervals = called[i] ? selected : plain;
            low[i] = intervals.low(effects.estimate()[i], effects.error()[i], effects.df()[i]);
            high[i] = intervals.high(effects.estimate()[i], effects.error()[i], effects.df()[i]);
        }
        sites.values().with(SiteValue.ADJUSTED_LOW, low).with(SiteValue.ADJUSTED_HIGH, high);
    }

    private void limits(Reads reads, int from, int to, int site, double[] low, double[] high) {
        BetaPrior prior = BetaPrior.fromNeighbours(reads.methylated(), reads.depth(), from, to, site, window);
        Limits limits =
                BetaBinomial.interval(reads.methylated()[site], reads.depth()[site], prior.a(), prior.b(), logAlpha);
        low[site] = limits.low();
        high[site] = limits.high();
    }
}
