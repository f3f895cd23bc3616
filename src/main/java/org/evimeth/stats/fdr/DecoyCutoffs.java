package org.evimeth.stats.fdr;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evimeth.stats.LogMath;
import org.evimeth.stats.Vectors;

/**
 * The e-values and q-values of sites that share noise with their neighbours: methods (17) and (18). The number B of
 * null sites that pass a cut-off is estimated in three parts. Decoys count those among null neighbours; sites that
 * would pass with the opposite sign count those among changed neighbours; and an offset stands for the next decoy.
 */
public final class DecoyCutoffs implements SiteCalibration {
    /** The cut-off's share of the e-value. The likelihood ratio has the rest, and ranks the sites on either side. */
    private static final double SHARE = 0.9;

    private static final double LOG_REST = Math.log(1 - SHARE);

    /** Null sites come in clumps, so an unseen decoy stands for this many, shared among the decoy contrasts. */
    private static final double CLUMP = 5;

    /**
     * A null site shares noise with the changed neighbours that were noticed, so it leans their way this much more
     * often.
     */
    private static final double LEANING = 1.5;

    /** Clumps also give counts about this times a Poisson's variance. One standard deviation is added for that. */
    private static final double DISPERSION = 2;

    private final double[] logQ = new double[Cutoffs.RANKS + 1];
    private int cutoff = Cutoffs.RANKS;
    private double logPassing = Double.NEGATIVE_INFINITY;

    /** Chooses the loosest cut-off that reaches the FDR, for a study of this many sites and decoy contrasts. */
    public DecoyCutoffs(Cutoffs counts, int decoys, long sites, double fdr) {
        double[] passing = summed(counts::sitesPassing);
        double[] decoyed = summed(counts::nullPassing);
        double[] reversed = summed(counts::reversedPassing);
        double weights = Math.max(
                0,
                IntStream.range(0, Cutoffs.FOLDS).mapToDouble(counts::weights).sum());
        DecoyTail tail = new DecoyTail(best(summed(counts::peaksPassing)));
        double spread = DISPERSION * (1 + 2.0 / Math.max(1, decoys));
        double offset = decoys == 0 ? 0 : CLUMP / decoys;
        for (int rank = 0; rank < Cutoffs.RANKS; rank++) {
            double nulls = offset * tail.beyond(score(rank))
                    + decoyed[rank]
                    + Math.sqrt(spread * decoyed[rank])
                    + LEANING * Math.max(0, reversed[rank])
                    + weights * Cutoffs.threshold(rank);
            double q = nulls / (SHARE * passing[rank]);
            logQ[rank + 1] = q < 1 ? Math.min(logQ[rank], Math.log(q)) : logQ[rank];
            if (q <= fdr && rank < cutoff) {
                cutoff = rank;
                logPassing = Math.log(SHARE * sites / nulls);
            }
        }
    }

    @Override
    public double logE(int fold, int rank, double logRatio) {
        if (cutoff == Cutoffs.RANKS) {
            return logRatio;
        }
        double shared = LOG_REST + logRatio;
        return rank >= cutoff ? LogMath.add(shared, logPassing) : shared;
    }

    @Override
    public double[] logQByRank() {
        return logQ.clone();
    }

    private static double score(int rank) {
        return -Math.log(Cutoffs.threshold(rank));
    }

    /** The scores of the best peaks, ascending. */
    private static double[] best(double[] peaksPassing) {
        DoubleStream.Builder scores = DoubleStream.builder();
        int taken = 0;
        for (int rank = Cutoffs.RANKS - 1; rank >= 0; rank--) {
            for (; taken < Math.min(peaksPassing[rank], DecoyTail.BEST + 1); taken++) {
                scores.add(score(rank));
            }
        }
        return scores.build().sorted().toArray();
    }

    private static double[] summed(IntFunction<double[]> byFold) {
        double[] sum = new double[Cutoffs.RANKS];
        for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
            Vectors.addScaled(sum, 1, byFold.apply(fold), sum.length);
        }
        return sum;
    }
}
