package org.evimeth.call.evidence.conditional;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.stats.baseline.FisherExact;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.series.ConditionalFseb;
import org.evimeth.stats.series.NeighbourChain;

/** Conditional FSEB at the sites of two libraries, with priors and weights from each site's neighbours. */
final class SiteLikelihoods {
    private static final double[] EFFECTS = {0.25, 0.5, 0.9, 1.6};

    /** Each effect's share of the weight whatever the neighbours say. It keeps isolated differences in reach. */
    private static final double[] UNCONDITIONAL = {0, 0.001, 0.003, 0.006};

    private static final double CONDITIONAL =
            1 - 2 * Arrays.stream(UNCONDITIONAL).sum();

    /** The power of each neighbour's likelihood. Like the effects, it moves power and not validity. */
    private static final double TEMPERING = 0.8;

    /** A small effect y is a log odds ratio of y / √(p(1 − p)); a large one is somewhat more. */
    private static final double LOG_ODDS_PER_EFFECT = 1.2;

    /** A neighbour that shares enough reads for a correlation above this is not independent, and is skipped. */
    private static final double INDEPENDENT = 0.04;

    private final ConditionalModel model;
    private final NeighbourChain chain = new NeighbourChain(EFFECTS);
    private final ConditionalFseb table = new ConditionalFseb();
    private final double[] weights = new double[2 * EFFECTS.length];
    private final double[] logOdds = new double[EFFECTS.length];

    /** Two sites are independent once their distance plus this per site between them is beyond the reach. */
    private final double basesPerSite;

    private final double reach;

    /** And once their distance alone is beyond this, for long reads. */
    private final double longReach;

    SiteLikelihoods(ConditionalModel model) {
        this.model = model;
        SharedReads shared = model.sharedReads();
        basesPerSite = -Math.log(shared.perSite()) * shared.length();
        reach = Math.log(shared.strength() / INDEPENDENT) * shared.length();
        longReach = Math.log(model.longReads().strength() / INDEPENDENT)
                * model.longReads().length();
    }

    SiteScores score(int[] position, Pooled pooled, ConditionalEvidence evidence, int from, int to, boolean wantP) {
        SiteScores scores = new SiteScores(
                to - from, wantP, new SiteEstimates(new double[][] {evidence.score()}, evidence.precision()));
        double[] tempering = new double[to];
        Arrays.fill(tempering, TEMPERING / (model.inflation() * model.overdispersion()));
        int first = from;
        while (first < to) {
            int end = NeighbourChain.endOfStretch(position, first, to);
            chain.run(position, evidence.score(), evidence.precision(), tempering, first, end);
            for (int site = first; site < end; site++) {
                int left = independentNeighbour(position, site, -1, first - 1);
                int right = independentNeighbour(position, site, 1, end);
                chain.posterior(site - first, left - first, right - first, weights);
                scoreSite(pooled, site, scores, site - from);
            }
            first = end;
        }
        return scores;
    }

    /** The nearest site in one direction that shares no reads to speak of; {@code stop} if there is none. */
    private int independentNeighbour(int[] position, int site, int step, int stop) {
        int other = site + step;
        while (other != stop
                && Math.abs(position[other] - position[site])
                        < Math.max(longReach, reach - Math.abs(other - site) * basesPerSite)) {
            other += step;
        }
        return other;
    }

    private void scoreSite(Pooled pooled, int site, SiteScores scores, int at) {
        int x1 = pooled.methylated(0)[site];
        int m1 = pooled.depth(0)[site];
        int x2 = pooled.methylated(1)[site];
        int m2 = pooled.depth(1)[site];
        table.set(x1, m1, x2, m2);
        double level = (x1 + x2 + 0.5) / (m1 + m2 + 1.0);
        double perEffect = LOG_ODDS_PER_EFFECT / Math.sqrt(level * (1 - level));
        double up = 0;
        double down = 0;
        for (int s = 0; s < EFFECTS.length; s++) {
            logOdds[s] = Math.min(ConditionalFseb.MAX_LOG_ODDS, EFFECTS[s] * perEffect);
            weights[2 * s] = CONDITIONAL * weights[2 * s] + UNCONDITIONAL[s];
            weights[2 * s + 1] = CONDITIONAL * weights[2 * s + 1] + UNCONDITIONAL[s];
            up += weights[2 * s];
            down += weights[2 * s + 1];
        }
        double indicatorUp = table.nullIndicator();
        scores.nulls.weights += up * indicatorUp + down * (2 - indicatorUp);
        if (scores.logP.length > 0) {
            scores.logP[at] = FisherExact.logP(x1, m1, x2, m2) / model.overdispersion();
        }
        scores.logRatio[at] = table.logMixture(logOdds, weights);
        if (model.overdispersion() == 1) {
            scores.rank[at] = table.rankAll(up, down, indicatorUp, scores.nulls.mass);
        } else {
            // A root of an e-value is an e-value still, and undoes the overdispersion in the exponent.
            double logWeight = Math.log(up + down);
            scores.logRatio[at] = logWeight + (scores.logRatio[at] - logWeight) / model.overdispersion();
            double p = Math.exp(table.logTail() / model.overdispersion());
            scores.rank[at] = Cutoffs.rank(p / (table.isUp() ? up : down));
        }
    }
}
