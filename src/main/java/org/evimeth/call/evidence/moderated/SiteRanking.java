package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.evidence.SiteEffects;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.DecoyCutoffs;
import org.evimeth.stats.fdr.NullCounts;
import org.evimeth.stats.series.NeighbourChain;

/**
 * Ranks the sites of a study with replicates, by methods (5), and counts what {@link DecoyCutoffs} needs.
 *
 * <p>Neighbours weight each site's p-value, but they also share each sample's regional noise with it, so they favour
 * null sites that happen to look different. Decoy contrasts are ranked in the same way to count how often that happens.
 * Without a decoy the neighbours are not used.
 */
final class SiteRanking {
    /** A modest and a large effect, in units of √(p(1 − p)): about 0.2 and 0.5 at a middling level. */
    private static final double[] EFFECTS = {0.45, 1};

    /** Each direction's share of the weight whatever the neighbours say. It keeps isolated differences in reach. */
    private static final double UNCONDITIONAL = 0.005;

    /** A site with a smaller |t| is never called, whatever its neighbours say. */
    private static final double LEAST_T = 1;

    /** Added to the chance that a site does not differ, which limits the odds. */
    private static final double LEAST_DOUBT = 0.02;

    private final ModeratedEvidence evidence;
    private final int[] position;
    private final RatioTail tail;
    private final int from;
    private final int to;
    private final int[] df;
    private final NeighbourChain chain = new NeighbourChain(EFFECTS);
    private final double[] posterior = new double[2 * EFFECTS.length];

    /** One contrast's tests at every site of a table. */
    private record Series(double[] t, double[] precision, double[] tempering) {}

    SiteRanking(ModeratedEvidence evidence, int[] position, RatioTail tail, int from, int to) {
        this.evidence = evidence;
        this.position = position;
        this.tail = tail;
        this.from = from;
        this.to = to;
        df = new int[to];
    }

    SiteScores score(int decoys, boolean wantP) {
        SiteScores scores = new SiteScores(
                to - from, wantP, new SiteEstimates(new double[evidence.contrasts()][to], new double[to]));
        scores.coefficients = evidence.testedDf() == 1 ? SiteEffects.sized(to - from) : null;
        Series[] series = new Series[1 + decoys];
        Arrays.setAll(series, c -> new Series(new double[to], new double[to], new double[to]));
        int[] start = new int[evidence.capacity()];
        int[] end = new int[start.length];
        for (int first = from; first < to; first += start.length) {
            int count = Math.min(start.length, to - first);
            for (int window = 0; window < count; window++) {
                start[window] = first + window;
                end[window] = first + window + 1;
            }
            WindowTests tests = evidence.test(start, end, count, series.length, 0);
            System.arraycopy(tests.df(), 0, df, first, count);
            for (int c = 0; c < series.length; c++) {
                System.arraycopy(tests.t()[c], 0, series[c].t, first, count);
                System.arraycopy(tests.precision()[c], 0, series[c].precision, first, count);
                evidence.tempering(c, first, count, series[c].tempering);
            }
            evidence.keepEstimates(first, count, scores.estimates);
            if (scores.coefficients != null) {
                evidence.keepCoefficients(first - from, count, scores.coefficients);
            }
            for (int window = 0, at = first - from; window < count; window++, at++) {
                scores.logRatio[at] = tests.logRatio(0, window, evidence.testedDf());
                if (wantP) {
                    scores.logP[at] = tail.logTail(Math.abs(tests.t()[0][window]), tests.df()[window]);
                }
            }
        }
        if (decoys == 0) {
            Arrays.setAll(scores.rank, i -> Cutoffs.rank(weightedP(series[0], from + i)));
            scores.nulls.weights = (to - from) * evidence.coverage.over(from, to);
        } else {
            rank(series[0], scores.rank, 1, scores.nulls);
        }
        for (int decoy = 1; decoy <= decoys; decoy++) {
            countDecoy(series[decoy], testable(series[0]) / (testable(series[decoy]) * decoys + 1e-9), scores);
        }
        return scores;
    }

    private double testable(Series series) {
        int count = 0;
        for (int site = from; site < to; site++) {
            count += series.precision[site] > 0 ? 1 : 0;
        }
        return count;
    }

    /** A decoy's site counts only where it outranks the real one; elsewhere it may be a true difference leaking in. */
    private void countDecoy(Series decoy, double share, SiteScores scores) {
        int[] ranks = new int[to - from];
        rank(decoy, ranks, -share, scores.nulls);
        for (int first = 0; first < ranks.length; first += NeighbourChain.MAX_STRETCH) {
            int peak = Cutoffs.UNRANKED;
            for (int i = first; i < Math.min(ranks.length, first + NeighbourChain.MAX_STRETCH); i++) {
                if (ranks[i] != Cutoffs.UNRANKED && ranks[i] >= scores.rank[i]) {
                    scores.nulls.mass[ranks[i]] += share;
                    peak = Math.max(peak, ranks[i]);
                }
            }
            if (peak != Cutoffs.UNRANKED) {
                scores.nulls.peaks[peak]++;
            }
        }
    }

    /**
     * Ranks one contrast's sites, and adds {@code share} times its bound on null sites among changed neighbours: the
     * sites that pass only with the sign reversed, or the weights where the statistic has no sign.
     */
    private void rank(Series series, int[] ranks, double share, NullCounts nulls) {
        boolean signed = evidence.testedDf() == 1;
        double[] deviates = signed
                ? series.t
                : Arrays.stream(series.t).map(evidence::deviate).toArray();
        Arrays.fill(ranks, Cutoffs.UNRANKED);
        int first = from;
        while (first < to) {
            int end = NeighbourChain.endOfStretch(position, first, to);
            chain.run(position, deviates, series.precision, series.tempering, first, end);
            for (int site = first; site < end; site++) {
                double t = series.t[site];
                if (signed && Math.abs(t) < LEAST_T) {
                    continue;
                }
                chain.posterior(site - first, site - first - 1, site - first + 1, posterior);
                double up = UNCONDITIONAL + (1 - 2 * UNCONDITIONAL) * (posterior[0] + posterior[2]);
                double down = UNCONDITIONAL + (1 - 2 * UNCONDITIONAL) * (posterior[1] + posterior[3]);
                double p = weightedP(series, site);

                if (signed) {
                    ranks[site - from] = Cutoffs.rank(p / (2 * odds(t > 0 ? up : down)));
                    int reversed = Cutoffs.rank(p / (2 * odds(t > 0 ? down : up)));
                    if (reversed != Cutoffs.UNRANKED && reversed > ranks[site - from]) {
                        nulls.reversed[reversed] += share;
                        // M(t) in (17) counts sites that pass only when reversed, so cancel it from its own rank on.
                        if (ranks[site - from] != Cutoffs.UNRANKED) {
                            nulls.reversed[ranks[site - from]] -= share;
                        }
                    }
                } else {
                    ranks[site - from] = Cutoffs.rank(p / (up + down));
                    nulls.weights += share * evidence.coverage.at(site) * (up + down);
                }
            }
            first = end;
        }
    }

    /** Odds tell the inside of a plain difference from a stretch of noise, where both weights are nearly 1. */
    private static double odds(double weight) {
        return weight / (1 - weight + LEAST_DOUBT);
    }

    private double weightedP(Series series, int site) {
        return LogMath.roughExp(tail.logTail(Math.abs(series.t[site]), df[site])) / evidence.coverage.at(site);
    }
}
