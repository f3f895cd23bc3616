package org.evimeth.stats.fdr;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.stats.LogMath;

/**
 * The e-value of methods (7) for independent sites: a mixture of its likelihood ratio and of two cut-off e-values (see
 * {@link Cutoffs}), one aimed at the wanted FDR and one at a fifth of it. The likelihood ratio ranks the strongest
 * sites, and takes the whole weight where the other folds show too few differences to place a cut-off.
 */
public final class CrossFittedCutoffs implements SiteCalibration {
    /** The shares of the two cut-offs; the likelihood ratio has the rest. */
    private static final double[] SHARES = {0.85, 0.1};

    private static final double[] AIMS = {1, 0.2};

    /** The folds choose slightly different thresholds, and each must clear the bar that all of them set together. */
    private static final double MARGIN = 0.92;

    /** The most that one site's data can move the sum of the weights: a whole stretch, each counted twice. */
    private static final int REACH = 2 * Cutoffs.MAX_STRETCH;

    private final boolean exactMass;
    private final double[] weights = new double[Cutoffs.FOLDS];
    private final double[][] passing = new double[Cutoffs.FOLDS][];
    private final double[][] nullPassing = new double[Cutoffs.FOLDS][];
    private final double[] logRatioShare = new double[Cutoffs.FOLDS];

    /** By fold and rank plus one. */
    private final double[][] logCutOff = new double[Cutoffs.FOLDS][Cutoffs.RANKS + 1];

    /**
     * Chooses the cut-offs of a study of this many sites.
     *
     * @param exactMass whether the null mass is known; if not, the weights alone bound it
     */
    public CrossFittedCutoffs(Cutoffs counts, boolean exactMass, long sites, double fdr) {
        this.exactMass = exactMass;
        Arrays.setAll(weights, counts::weights);
        Arrays.setAll(passing, counts::sitesPassing);
        Arrays.setAll(nullPassing, counts::nullPassing);
        int[] all = IntStream.range(0, Cutoffs.FOLDS).toArray();
        double allWeights = Arrays.stream(weights).sum();
        for (int fold = 0; fold < Cutoffs.FOLDS; fold++) {
            double ratioShare = 1;
            double[] cutOff = new double[Cutoffs.RANKS + 1];
            for (int part = 0; part < SHARES.length; part++) {
                int rank = choose(fold, SHARES[part] * AIMS[part] * fdr);
                if (rank != Cutoffs.UNRANKED) {
                    ratioShare -= SHARES[part];
                    double value = SHARES[part] * sites / nullBound(all, new int[] {fold}, rank);
                    for (int passed = rank; passed < Cutoffs.RANKS; passed++) {
                        cutOff[passed + 1] += value;
                    }
                }
            }
            Arrays.setAll(logCutOff[fold], rank -> Math.log(cutOff[rank]));
            logRatioShare[fold] = Math.log(ratioShare * sites / (allWeights + REACH));
        }
    }

    @Override
    public double logE(int fold, int rank, double logRatio) {
        return LogMath.add(logRatioShare[fold] + logRatio, logCutOff[fold][rank + 1]);
    }

    /** The loosest threshold at which the other folds would reach the level, or none. */
    private int choose(int fold, double level) {

        int[] folds =
                IntStream.range(0, Cutoffs.FOLDS).filter(other -> other != fold).toArray();
        for (int rank = 0; rank < Cutoffs.RANKS; rank++) {
            double found = 0;
            for (int other : folds) {
                found += passing[other][rank];
            }
            double safe = MARGIN * (found - 2 * Math.sqrt(found));
            if (nullBound(folds, folds, rank) <= level * safe) {
                return rank;
            }
        }
        return Cutoffs.UNRANKED;
    }

    /** B(t) for some folds. Exact null masses are taken from {@code counted} alone, and scaled up by the weights. */
    private double nullBound(int[] folds, int[] counted, int rank) {
        double t = Cutoffs.threshold(rank);
        double byWeights = t * (Math.max(0, sum(folds, fold -> weights[fold])) + REACH);
        return exactMass
                ? byWeights
                        * discreteness(
                                sum(counted, fold -> nullPassing[fold][rank]),
                                sum(counted, fold -> weights[fold]),
                                t,
                                counted.length)
                : byWeights;
    }

    private static double sum(int[] folds, IntToDoubleFunction value) {
        double sum = 0;
        for (int fold : folds) {
            sum += value.applyAsDouble(fold);
        }
        return sum;
    }

    /**
     * The share of the allowance t·Σf that discrete counts can use. It is bounded as if one stretch in each of the
     * folds were at its worst, because a site's own data moves the weights of its stretch.
     */
    private static double discreteness(double nullMass, double weights, double t, int folds) {
        double slack = (double) folds * REACH;
        return weights <= slack ? 1 : Math.min(1, (nullMass + t * slack) / (t * (weights - slack)));
    }
}
