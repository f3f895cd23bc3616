package org.evimeth.call.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.BatchRegression.Regressor;
import org.evimeth.study.Contrast;
import org.evimeth.study.DesignMatrix;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the effect that was tested on the scale of methylation fractions, methods (25). The standard error is the
 * evidence model's own wherever it has one, so that intervals allow for all that the test does. An instance belongs to
 * one thread.
 */
public final class EffectEstimator {
    private static final int BATCH = 256;
    private static final double ROUNDING = 1e-12;

    private final Contrast.@Nullable Measure measure;
    private final Groups groups;
    private final double dispersion;

    /** The error of a fit that weights samples alike, over that of the model, which favours the quiet ones. */
    private final double widening;

    private final BatchRegression regression;
    private final int tested;

    /** The tested column's information for each read, where the depths are equal. */
    private final double information;

    /** Whether the evidence model tests the very column whose effect is reported. */
    private final boolean isTested;

    private final double[] weight = new double[BATCH];
    private final double[] level = new double[BATCH];

    /** For a study with this design and model. */
    public EffectEstimator(ResolvedDesign design, EvidenceModel model) {
        measure = design.measure().orElse(null);
        groups = design.groups();
        dispersion = model.typicalDispersion();
        isTested = design.testedDf() == 1;
        DesignMatrix matrix = design.effectMatrix();
        List<Regressor> columns = new ArrayList<>();
        matrix.nuisance().forEach(column -> columns.add(new Regressor(column, columns.size() - 1, 0)));
        for (HiddenAxis axis : model.axes()) {
            double squares = axis.meanSquare();
            columns.add(new Regressor(axis.scores(), columns.size() - 1, 1 / (axis.weight() * squares + 1e-12)));
        }
        tested = columns.size();
        columns.add(new Regressor(matrix.tested().get(0), tested - 1, 0));
        regression = new BatchRegression(columns, columns.size(), matrix.blocks(), BATCH);
        information = matrix.information() / design.units();
        widening = widening(matrix, model);
    }

    private static double widening(DesignMatrix matrix, EvidenceModel model) {
        double[] adjusted = matrix.adjustedColumn();
        double alike = 0;
        double[][] columns = Stream.concat(
                        matrix.nuisance().stream(), Stream.of(matrix.tested().get(0)))
                .toArray(double[][]::new);
        BatchRegression favouring = new BatchRegression(columns, matrix.blocks(), 1);
        favouring.begin(1);
        for (int sample = 0; sample < adjusted.length; sample++) {
            double variance = Double.isNaN(model.relativeDispersion(sample)) ? 1 : model.relativeDispersion(sample);
            alike += adjusted[sample] * adjusted[sample] * variance;
            favouring.add(sample, new double[] {1 / variance}, new double[1]);
        }
        favouring.solve();
        return Math.sqrt(alike) / matrix.information() * favouring.length(columns.length - 1)[0];
    }

    /** The effects at the sites {@code from} to {@code to}, which have these scores. */
    public SiteEffects sites(SiteTable table, Pooled pooled, SiteScores scores, int from, int to) {
        SiteEffects effects = scores.coefficients;
        if (effects == null || measure == null) {
            int[] start = IntStream.range(from, to).toArray();
            Effect[] fitted = fit(
                    table, pooled, start, IntStream.rangeClosed(from + 1, to).toArray(), null);
            SiteEffects columns = SiteEffects.sized(to - from);
            IntStream.range(0, fitted.length).forEach(site -> columns.set(site, fitted[site]));
            return columns;
        }
        double unit = measure.unit();
        for (int i = 0; i < to - from; i++) {
            double x = methylated(pooled, from + i);
            double m = depth(pooled, from + i);
            double scale = Math.abs(unit) * Math.sqrt(smoothedVariance(x, m));
            boolean constant = x == 0 || x == m;
            effects.estimate()[i] = constant
                    ? 0
                    : bounded(unit * effects.estimate()[i] * Math.sqrt(x * (m - x) / (m * (m - 1))), measure);
            effects.error()[i] = scale * (constant ? 1 / Math.sqrt(information * m) : effects.error()[i]);
        }
        return effects;
    }

    /** The effects over any number of windows. This replaces the evidence's last test. */
    public Effect[] windows(SiteTable table, Pooled pooled, Evidence evidence, int[] start, int[] end) {
        return fit(table, pooled, start, end, isTested ? evidence : null);
    }

    private Effect[] fit(SiteTable table, Pooled pooled, int[] start, int[] end, @Nullable Evidence evidence) {
        Effect[] effects = new Effect[start.length];
        Arrays.fill(effects, Effect.NONE);
        int batch = evidence == null ? BATCH : Math.min(BATCH, evidence.capacity());
        for (int first = 0; measure != null && first < start.length; first += batch) {
            int count = Math.min(batch, start.length - first);
            int[] from = Arrays.copyOfRange(start, first, first + count);
            int[] to = Arrays.copyOfRange(end, first, first + count);
            double[] variances = regress(table, pooled, from, to);
            WindowTests tests = evidence == null ? null : evidence.test(from, to, count, 1, 0);
            for (int window = 0; window < count; window++) {
                if (regression.present(tested)[window] > 0) {
                    effects[first + window] = effect(window, variances[window], tests, measure);
                }
            }
        }
        return effects;
    }

    /** Without the model's error, the residuals give one, which is never less than that of the reads alone. */
    private Effect effect(int window, double variance, @Nullable WindowTests tests, Contrast.Measure scale) {
        double length = regression.length(tested)[window];
        double estimate = bounded(scale.unit() * regression.coordinate(tested)[window] / length, scale);
        double unit = Math.abs(scale.unit());
        if (tests != null && tests.hasError(window)) {
            return new Effect(
                    estimate, unit * widening * Math.sqrt(variance) / tests.precision()[0][window], tests.df()[window]);
        }
        int df = (int) (regression.leftoverFreedom()[window] + 0.5);
        double residual = df == 0 ? 0 : regression.leftoverSquares()[window] / df;
        return new Effect(
                estimate, unit * Math.sqrt(Math.max(variance, residual)) / length, residual > variance ? df : 0);
    }

    /**
     * Fits each sample's mean departure from its sites' pooled levels, so that it does not matter which of the sites it
     * covers best. Returns each window's mean p(1 − p).
     */
    private double[] regress(SiteTable table, Pooled pooled, int[] start, int[] end) {
        double[][] centres = new double[start.length][];
        double[] variances = new double[start.length];
        for (int window = 0; window < start.length; window++) {
            centres[window] = new double[end[window] - start[window]];
            double reads = 0;
            for (int site = start[window]; site < end[window]; site++) {
                double x = methylated(pooled, site);
                double m = depth(pooled, site);
                centres[window][site - start[window]] = x / m;
                variances[window] += m * smoothedVariance(x, m);
                reads += m;
            }
            variances[window] /= reads;
        }
        regression.begin(start.length);
        for (int sample = 0; sample < table.samples(); sample++) {
            int[] methylated = table.methylated(sample);
            int[] depth = table.depth(sample);
            for (int window = 0; window < start.length; window++) {
                double excess = 0;
                double reads = 0;
                for (int site = start[window]; site < end[window]; site++) {
                    excess += methylated[site] - depth[site] * centres[window][site - start[window]];
                    reads += depth[site];
                }
                weight[window] = reads / (1 + dispersion * Math.max(0, reads - 1));
                level[window] = excess / Math.max(1, reads);
            }
            regression.add(sample, weight, level);
        }
        regression.solve();
        return variances;
    }

    private double methylated(Pooled pooled, int site) {
        double sum = 0;
        for (int group = 0; group < groups.tested(); group++) {
            sum += pooled.methylated(group)[site];
        }
        return sum;
    }

    private double depth(Pooled pooled, int site) {
        double sum = 0;
        for (int group = 0; group < groups.tested(); group++) {
            sum += pooled.depth(group)[site];
        }
        return sum;
    }

    /** A read of each kind is added, as Agresti and Caffo do, so that a level near 0 or 1 still has an error. */
    private static double smoothedVariance(double x, double m) {
        return (x + 1) * (m - x + 1) / ((m + 2) * (m + 2));
    }

    private static double bounded(double estimate, Contrast.Measure scale) {
        return Math.abs(estimate) < ROUNDING * Math.abs(scale.unit())
                ? 0
                : Math.max(-scale.bound(), Math.min(scale.bound(), estimate));
    }
}
