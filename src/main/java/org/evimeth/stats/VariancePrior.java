package org.evimeth.stats;

/**
 * A scaled inverse-χ² prior on the ratio of a true variance to its prediction. With residual squares RSS on d degrees
 * of freedom, the moderated variance is (df · scale · predicted + RSS) / (df + d), and a coordinate divided by its root
 * has Student's distribution with df + d degrees of freedom.
 *
 * @param df how many residuals the prediction is worth
 * @param scale the typical ratio
 */
public record VariancePrior(int df, double scale) {
    private static final int[] CANDIDATES = {64, 40, 28, 20, 15, 11, 8, 6, 4, 3, 2, 1};

    /** Reads are at least binomial, so a much smaller ratio is an accident of the data. */
    private static final double LEAST_SCALE = 0.7;

    /** Of the priors this close to the best in log likelihood, the one with the heaviest tails is taken. */
    private static final double CAUTION = 1;

    /**
     * One residual that was held out, and what the others said about its variance.
     *
     * @param square the held-out residual's square
     * @param predicted the variance predicted without it
     * @param otherSquares the other residuals' sum of squares
     * @param otherDf their number
     */
    public record HeldOut(double square, double predicted, double otherSquares, int otherDf) {}

    /** The prior under which the held-out residuals are likeliest, erring towards heavy tails and a wide scale. */
    public static VariancePrior fit(HeldOut[] residuals) {
        double best = Double.NEGATIVE_INFINITY;
        VariancePrior chosen = new VariancePrior(1, 1);
        double scale = 1;
        for (int df : CANDIDATES) {
            for (int step = 0; step < 20; step++) {
                double next = Math.max(LEAST_SCALE, scale * Math.exp(scoringStep(residuals, df, scale)));
                boolean settled = Math.abs(next / scale - 1) < 0.01;
                scale = next;
                if (settled) {
                    break;
                }
            }
            double logLikelihood = 0;
            for (HeldOut residual : residuals) {
                logLikelihood += logDensity(residual, df, scale);
            }
            best = Math.max(best, logLikelihood);
            if (logLikelihood < best - CAUTION) {
                break;
            }
            chosen = new VariancePrior(df, scale * (1 + Math.sqrt(2.0 / residuals.length)));
        }
        return chosen;
    }

    /** Fisher's scoring step for the log of the scale. */
    private static double scoringStep(HeldOut[] residuals, int df, double scale) {
        double score = 0;
        double information = 1e-9;
        for (HeldOut residual : residuals) {
            double fromPrior = df * scale * residual.predicted;
            double squares = fromPrior + residual.otherSquares;
            double share = fromPrior / squares;
            int total = df + residual.otherDf;
            score += share * ((total + 1) * residual.square / (squares + residual.square) - 1);
            information += share * share * total / (total + 3);
        }
        return Math.max(-1, Math.min(1, score / information));
    }

    private static double logDensity(HeldOut residual, int df, double scale) {
        double squares = df * scale * residual.predicted + residual.otherSquares;
        double half = (df + residual.otherDf) / 2.0;
        return LogGamma.of(half + 0.5)
                - LogGamma.of(half)
                + half * Math.log(squares)
                - (half + 0.5) * Math.log(squares + residual.square);
    }
}
