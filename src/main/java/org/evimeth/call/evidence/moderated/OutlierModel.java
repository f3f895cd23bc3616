package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.CohortModel;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.BatchRegression.Regressor;
import org.evimeth.stats.Span;
import org.evimeth.stats.VariancePrior;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;

/** The moderated model, fitted to a cohort without groups. */
public final class OutlierModel implements CohortModel {
    /** A small study's priors rest on the local variance, which is not used here. So they count for at most this. */
    private static final int SMALL_STUDY_DF = 4;

    /**
     * The sites at which a person's factor of variance has half its say, since one true region can raise it in fewer.
     */
    private static final double SITES_FOR_FACTORS = 1000;

    private static final double FEW_PEOPLE = 3.5;

    final ModeratedModel noise;
    final Dispersion dispersion;
    final List<HiddenAxis> axes;

    /** An orthonormal basis of what the covariates and the axes add to the mean. */
    final List<double[]> basis;

    /** By person, what that basis leaves of a residual's variance. */
    final double[] left;

    private final List<double[]> covariates;

    private OutlierModel(ModeratedModel noise, List<double[]> covariates, int sites) {
        this.noise = noise;
        Dispersion fitted = noise.dispersion;
        double[] factors = Arrays.stream(fitted.bySample())
                .map(factor -> Math.pow(factor, sites / (sites + SITES_FOR_FACTORS)))
                .toArray();
        dispersion = new Dispersion(
                fitted.byLevel(), factors, fitted.regionalShare(), fitted.length(), fitted.lastingShare());
        this.covariates = covariates;
        axes = noise.axes().stream().filter(OutlierModel::isShared).toList();
        Span span = new Span(new int[noise.layout.groups().units()]);
        basis = span.addAll(Stream.concat(covariates.stream(), axes.stream().map(HiddenAxis::scores))
                .toList());
        left = Arrays.stream(span.leverages())
                .map(leverage -> Math.max(0.2, 1 - leverage))
                .toArray();
    }

    /**
     * An axis that in effect three people or fewer make up is their own differences, and no variation of the cohort.
     */
    private static boolean isShared(HiddenAxis axis) {
        double[] squares =
                Arrays.stream(axis.scores()).map(score -> score * score).toArray();
        return Math.pow(StatUtils.sum(squares), 2) > FEW_PEOPLE * StatUtils.sumSq(squares);
    }

    /** The fit needs a contrast, so it gets one of alternate samples, which costs it one residual. */
    public static OutlierModel fit(List<SiteTable> tracts, List<double[]> covariates, int threads) {
        int samples = tracts.get(0).samples();
        Design design = new Design(
                IntStream.range(0, samples).mapToObj(String::valueOf).toList(),
                IntStream.range(0, samples)
                        .mapToObj(sample -> sample % 2 == 0 ? "even" : "odd")
                        .toList(),
                new TwoGroups(new Contrast.Sides("even", "odd")),
                covariates.stream()
                        .map(column -> new Design.Covariate(
                                "",
                                true,
                                Arrays.stream(column).mapToObj(String::valueOf).toList()))
                        .toList());
        return new OutlierModel(
                ModeratedModel.fit(
                        new ResolvedDesign(design), tracts, 1, OptionalInt.empty(), AlignedFactor.REMOVE, threads),
                covariates,
                tracts.stream().mapToInt(SiteTable::size).sum());
    }

    @Override
    public Tests tests(SiteTable sites) {
        return new OutlierTests(this, sites);
    }

    @Override
    public int axes() {
        return axes.size();
    }

    @Override
    public double departure(int person, double[] levels, double[] reads) {
        double dispersion = noise.typicalDispersion();
        BatchRegression regression = regression(person, 1, true);
        regression.begin(1);
        for (int sample = 0; sample < levels.length; sample++) {
            double weight = reads[sample] / (1 + dispersion * Math.max(0, reads[sample] - 1));
            regression.add(sample, new double[] {weight}, new double[] {weight > 0 ? levels[sample] : 0});
        }
        regression.solve();
        return regression.coordinate(person())[0] / regression.length(person())[0];
    }

    /** On the covariates, the axes and one person; {@code raw} values still hold the axes' mean loadings. */
    BatchRegression regression(int person, int capacity, boolean raw) {
        List<Regressor> columns = new ArrayList<>();
        covariates.forEach(column -> columns.add(new Regressor(column, columns.size() - 1, 0)));
        for (HiddenAxis axis : axes) {
            double variance = raw ? axis.meanSquare() : axis.variance();
            columns.add(new Regressor(axis.scores(), columns.size() - 1, 1 / (variance + 1e-12)));
        }
        double[] own = new double[left.length];
        own[person] = 1;
        columns.add(new Regressor(own, columns.size() - 1, 0));
        return new BatchRegression(columns, columns.size(), new int[left.length], capacity);
    }

    /** The place of the person's column. */
    int person() {
        return covariates.size() + axes();
    }

    /** That of a window of so many sites, in which so many people have reads. */
    VariancePrior prior(int sites, double present) {
        int index = noise.strata.size() - 1;
        while (noise.strata.get(index).sites() > sites
                || noise.strata.get(index).coverage() > present / left.length) {
            index--;
        }
        VariancePrior prior = noise.strata.get(index).prior();
        return noise.layout.spansResiduals()
                ? new VariancePrior(Math.min(SMALL_STUDY_DF, prior.df()), prior.scale())
                : prior;
    }
}
