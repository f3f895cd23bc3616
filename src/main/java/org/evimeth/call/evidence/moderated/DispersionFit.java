package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.Coverage;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Correlogram;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.io.Parallel;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;

/**
 * Fits φ(p) and the samples' factors c by Fisher's scoring: a site's residual has the variance 1/m + cφ(p). Sites count
 * by the square of their {@link Coverage}, as copies of one molecule look very variable. A {@link Correlogram} of the
 * residuals then splits φ into a site's own and a regional part.
 */
final class DispersionFit {
    private static final double[] REGIONAL_LENGTHS = {700, 1000, 1500, 2200, 3300};
    private static final int ROUNDS = 3;
    private static final double START = 0.02;
    private static final double LEAST = 2e-4;

    /** The residual directions whose correlation along the genome is measured. */
    private static final int CORRELATED_DIRECTIONS = 3;

    /** Keeps a part regional, so that a noisy stretch can still be recognised in a quiet study. */
    private static final double LEAST_REGIONAL = 0.1;

    private static final double MOST_REGIONAL = 0.95;

    /** Squared residuals are capped here, in variances. */
    private static final double OUTLIER = 36;

    /** Each sample's factor needs a regression at each site, so it is fitted on about this many. */
    private static final int SITES_FOR_SAMPLES = 15_000;

    /** A sample's factor is shrunk towards 1 by this much information. */
    private static final double PRIOR_WEIGHT = 50;

    private static final double LEAST_FACTOR = 0.2;

    private final Regressors regressors;
    private final List<SiteTable> tracts;
    private final List<Standardised> scaled;
    private final int threads;
    private final double[] byLevel = new double[LevelGrid.KNOTS.length];
    private final double[] bySample;
    /** The fitted dispersion, and the shared reads that were told apart from it. */
    record Result(Dispersion dispersion, SharedReads sharedReads) {}

    /** One tract's scores and information for Fisher's scoring, and its residuals for the correlogram. */
    private static final class Pass {
        final double[] levelScore = new double[LevelGrid.KNOTS.length];
        final double[] levelInformation = new double[LevelGrid.KNOTS.length];
        double[] sampleScore = {};
        double[] sampleInformation = {};
        double[][] residuals = {};
        double[] biological = {};
    }

    DispersionFit(Layout layout, List<SiteTable> tracts, List<Standardised> scaled, int threads) {
        regressors = new Regressors(
                layout,
                List.of(),
                Math.min(CORRELATED_DIRECTIONS, layout.directions().size()),
                List.of());
        this.tracts = tracts;
        this.scaled = scaled;
        this.threads = threads;
        bySample = new double[layout.groups().units()];

        Arrays.fill(byLevel, START);
        Arrays.fill(bySample, 1);
    }

    Result fit() {
        List<Pass> passes = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            passes = Parallel.map(threads, tracts.size(), this::pass);
            update(passes, round > 0);
        }
        Correlogram correlogram = new Correlogram();
        for (int r = 0; r < tracts.size(); r++) {
            Pass pass = passes.get(r);
            double[] biological = new double[pass.biological.length];
            double[] sampling = new double[biological.length];
            for (int i = 0; i < biological.length; i++) {
                biological[i] = Math.sqrt(pass.biological[i]);
                sampling[i] = Math.sqrt(1 - pass.biological[i]);
            }
            for (double[] residual : pass.residuals) {
                correlogram.add(tracts.get(r).position(), residual, biological, sampling);
            }
        }
        Correlogram.Fit fit = correlogram.fit(REGIONAL_LENGTHS, true);
        double shared = Math.max(LEAST_REGIONAL, fit.regional() + fit.lasting());
        Dispersion dispersion = new Dispersion(
                byLevel, bySample, Math.min(MOST_REGIONAL, shared), fit.length(), fit.lasting() / shared);
        return new Result(dispersion, fit.sharedReads().completed(tracts));
    }

    private void update(List<Pass> passes, boolean samplesToo) {
        double[] score = new double[byLevel.length];
        double[] information = new double[byLevel.length];
        double[] sampleScore = new double[bySample.length];
        double[] sampleInformation = new double[bySample.length];
        for (Pass pass : passes) {
            Vectors.addScaled(score, 1, pass.levelScore, score.length);
            Vectors.addScaled(information, 1, pass.levelInformation, score.length);
            Vectors.addScaled(sampleScore, 1, pass.sampleScore, bySample.length);
            Vectors.addScaled(sampleInformation, 1, pass.sampleInformation, bySample.length);
        }
        double all = Arrays.stream(information).sum() + 1e-9;
        double overall = Math.max(
                LEAST, (Vectors.dot(byLevel, information) + Arrays.stream(score).sum()) / all);
        // A knot with few sites leans on the overall value, which counts as a guess to within about its own size.
        double pull = 2 / (overall * overall);
        for (int k = 0; k < byLevel.length; k++) {
            double estimate = (byLevel[k] * information[k] + score[k] + pull * overall) / (information[k] + pull);
            byLevel[k] = Math.max(LEAST, estimate);
        }
        if (samplesToo) {
            updateSamples(sampleScore, sampleInformation);
        }
    }

    /** Only the samples' ratios to each other are taken from here, and a sample without residuals keeps the mean. */
    private void updateSamples(double[] score, double[] information) {
        double common =
                (Vectors.dot(bySample, information) + Arrays.stream(score).sum())
                        / (Arrays.stream(information).sum() + 1e-9);
        if (common > 0.1) {
            for (int j = 0; j < bySample.length; j++) {
                double own = (bySample[j] * information[j] + score[j]) / common;
                bySample[j] = Math.max(LEAST_FACTOR, (own + PRIOR_WEIGHT) / (information[j] + PRIOR_WEIGHT));
            }
            double mean = Arrays.stream(bySample).average().orElse(1);
            Arrays.setAll(bySample, j -> bySample[j] / mean);
        }
    }

    private Pass pass(int index) {
        Standardised tract = scaled.get(index);
        int size = tracts.get(index).size();
        double[] excess = new double[size];
        for (int i = 0; i < size; i++) {
            excess[i] = LevelGrid.interpolate(byLevel, tract.level()[i]);
        }
        double[][] weight = new double[bySample.length][size];
        double[][] y = new double[bySample.length][size];
        double[] depth = new double[size];
        double[] weights = new double[size];
        double[] loads = new double[size];
        BatchRegression regression = regressors.regression(size);
        regression.begin(size);
        for (int j = 0; j < bySample.length; j++) {
            tract.sample(j, depth, y[j]);
            weigh(depth, weight[j], excess, bySample[j], weights, loads);
            regression.add(j, weight[j], y[j]);
        }
        regression.solve();
        Pass pass = new Pass();
        double[] trust = IntStream.range(0, size)
                .mapToDouble(new Coverage(tracts.get(index))::at)
                .map(own -> own * own)
                .toArray();
        pass.biological = new double[size];
        pass.residuals = new double[regressors.directions()][size];
        for (int i = 0; i < size; i++) {
            double load = loads[i] / (weights[i] + 1e-100);
            pass.biological[i] = Math.min(1, load * excess[i]);
            tallySite(pass, regression, i, tract.level()[i], load, trust[i]);
        }
        pass.sampleScore = new double[bySample.length];
        pass.sampleInformation = new double[bySample.length];
        int step = 1 + tracts.stream().mapToInt(SiteTable::size).sum() / SITES_FOR_SAMPLES;
        for (int i = 0; i < size; i += step) {
            tallySamples(pass, i, weight, y, excess[i], trust[i]);
        }
        return pass;
    }

    /** Writes the weights u of these depths, and adds u and u² times the sample's factor to two sums. */
    private static void weigh(
            double[] depth, double[] weight, double[] excess, double factor, double[] weights, double[] loads) {
        for (int i = 0; i < depth.length; i++) {
            weight[i] = depth[i] / (1 + depth[i] * factor * excess[i]);
            weights[i] += weight[i];
            loads[i] += weight[i] * weight[i] * factor;
        }
    }

    private void tallySite(Pass pass, BatchRegression regression, int site, double level, double load, double trust) {
        double squares = regression.leftoverSquares()[site];
        double df = regression.leftoverFreedom()[site];
        int present = 0;
        for (int direction = 0; direction < regressors.directions(); direction++) {
            double z = regression.coordinate(regressors.direction(direction))[site];
            squares += z * z;
            present += (int) regression.present(regressors.direction(direction))[site];
        }
        // A missing sample turns the directions, so only sites that have them all are compared with each other.
        for (int direction = 0; direction < pass.residuals.length; direction++) {
            double z = regression.coordinate(regressors.direction(direction))[site];
            pass.residuals[direction][site] = Math.round(df) + present
                            == regressors.layout().residualDf()
                    ? Math.max(-6, Math.min(6, z))
                    : Double.NaN;
        }
        df += present;
        LevelGrid.spread(pass.levelScore, level, trust * load * (Math.min(squares, OUTLIER * df) - df));
        LevelGrid.spread(pass.levelInformation, level, trust * load * load * df);
    }

    /** Holds each sample's squared residual against what its leverage leaves it, which works in any design. */
    private void tallySamples(Pass pass, int site, double[][] weight, double[][] y, double excess, double trust) {
        double[] root = new double[bySample.length];
        double[] values = new double[bySample.length];
        Arrays.setAll(root, j -> Math.sqrt(weight[j][site]));
        Arrays.setAll(values, j -> y[j][site]);
        Span design = new Span(regressors.layout().blocks(), root);
        design.addAll(regressors.layout().nuisance());
        design.addAll(regressors.layout().tested());
        double[] residual = design.residual(values);
        double[] leverage = design.leverages();
        for (int j = 0; j < root.length; j++) {
            double left = 1 - leverage[j];
            if (root[j] > 0 && left > 1e-6) {
                double load = weight[j][site] * excess;
                pass.sampleScore[j] += trust * load * (Math.min(OUTLIER * left, residual[j] * residual[j]) - left);
                pass.sampleInformation[j] += trust * load * load * left;
            }
        }
    }
}
