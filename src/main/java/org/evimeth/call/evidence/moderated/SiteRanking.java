package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.series.NeighbourChain;

/**
 * Moderated FSEB at the sites of a study with replicates.
 *
 * <p>Neighbours weight each site's cut-off, but they also share each sample's regional noise with it, so they favour
 * null sites that happen to look different. A decoy contrast is ranked in the same way to count how often that happens.
 * Without a decoy the neighbours are not used.
 */
final class SiteRanking {
    private static final double[] EFFECTS = {0.45, 1};

    /** Each direction's share of the weight whatever the neighbours say. */
    private static final double UNCONDITIONAL = 0.005;

    /** A site with a smaller |t| is left unranked, which saves looking up its p-value. */
    private static final double LEAST_T = 1.25;

    private final NeighbourChain chain = new NeighbourChain(EFFECTS);
    private final double[] posterior = new double[2 * EFFECTS.length];
    private final RatioTail tail;
    private final int testedDf;
    private final boolean wantP;

    /** One contrast's tests at every site of a table. */
    private record Series(double[] t, double[] precision, double[] tempering) {}

    SiteRanking(RatioTail tail, int testedDf, boolean wantP) {
        this.tail = tail;
        this.testedDf = testedDf;
        this.wantP = wantP;
    }

    SiteScores score(int[] position, ModeratedEvidence evidence, int from, int to) {
        SiteScores scores = new SiteScores(to - from, wantP);
        scores.support = new double[evidence.contrasts()][to];
        Series[] series = new Series[Math.min(2, evidence.contrasts())];
        Arrays.setAll(series, c -> new Series(new double[to], new double[to], new double[to]));
        int[] df = new int[to];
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
            keepEvidence(tests, count, scores, first - from);
            for (int c = 0; c < evidence.contrasts(); c++) {
                evidence.coordinates(c, count, scores.support[c], first);
            }
        }
        Arrays.setAll(scores.support, c -> deviates(scores.support[c]));
        scores.weights = rank(position, series[0], df, series.length > 1, from, scores.rank);
        if (series.length > 1) {
            countDecoys(position, series, df, from, scores);
        }
        return scores;
    }

    /** An omnibus statistic has no sign; Fisher's square root makes it about normal. */
    private double[] deviates(double[] t) {
        double typical = Math.sqrt(2.0 * testedDf - 1);
        return testedDf == 1
                ? t
                : Arrays.stream(t)
                        .map(length -> Math.sqrt(2) * length - typical)
                        .toArray();
    }

    private void keepEvidence(WindowTests tests, int count, SiteScores scores, int offset) {
        for (int window = 0; window < count; window++) {
            scores.logRatio[offset + window] = tests.logRatio(0, window, testedDf);
            if (wantP) {
                scores.logP[offset + window] = tail.logTail(Math.abs(tests.t()[0][window]), tests.df()[window]);
            }
        }
    }

    private void countDecoys(int[] position, Series[] series, int[] df, int from, SiteScores scores) {
        int[] ranks = new int[scores.rank.length];
        // The decoy's own count stands for the weight that noise attracts, so only the rest is kept.
        scores.weights -= rank(position, series[1], df, true, from, ranks);
        double real = 0;
        double decoys = 0;
        for (int i = 0; i < ranks.length; i++) {
            real += series[0].precision[from + i] > 0 ? 1 : 0;
            decoys += series[1].precision[from + i] > 0 ? 1 : 0;
        }
        for (int rank : ranks) {
            if (rank != Cutoffs.UNRANKED) {
                scores.nullMass[rank] += real / decoys;
            }
        }
    }

    /** Ranks the sites from {@code from} on, and returns the sum of their weights. */
    private double rank(int[] position, Series series, int[] df, boolean weighted, int from, int[] ranks) {
        int to = from + ranks.length;
        double[] deviates = deviates(series.t);
        double weights = 0;
        int first = from;
        while (first < to) {
            int end = NeighbourChain.endOfStretch(position, first, to);
            if (weighted) {
                chain.run(position, deviates, series.precision, series.tempering, first, end);
            }
            for (int site = first; site < end; site++) {
                double up = 0.5;
                double down = 0.5;
                if (weighted) {
                    chain.posterior(site - first, site - first - 1, site - first + 1, posterior);
                    up = UNCONDITIONAL + (1 - 2 * UNCONDITIONAL) * (posterior[0] + posterior[2]);
                    down = UNCONDITIONAL + (1 - 2 * UNCONDITIONAL) * (posterior[1] + posterior[3]);
                }
                weights += up + down;
                ranks[site - from] = rank(series.t[site], df[site], up, down);
            }
            first = end;
        }
        return weights;
    }

    private int rank(double t, int df, double up, double down) {
        if (Math.abs(t) < LEAST_T) {
            return Cutoffs.UNRANKED;
        }
        double p = LogMath.roughExp(tail.logTail(Math.abs(t), df));
        return Cutoffs.rank(p / (testedDf > 1 ? up + down : 2 * (t > 0 ? up : down)));
    }
}
