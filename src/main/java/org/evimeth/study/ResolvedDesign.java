package org.evimeth.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One contrast with all that follows from it: its samples, units, groups, matrix and words. The fit, the scan, the
 * decision and the writers take these from here and derive none of them again. It never changes.
 *
 * <p>Stores, checks and the report go by sample. Regressions and pooled reads go by unit, methods (24).
 */
public final class ResolvedDesign {
    private final Design bySample;
    private final Units units;
    private final Groups groups;
    private final DesignMatrix matrix;
    private final Contrast.Labels labels;
    private final Optional<Contrast.Measure> measure;

    /** Regressions need the samples of a block side by side; see {@link Design#withBlocksTogether}. */
    public ResolvedDesign(Design design) {
        bySample = design;
        units = Units.of(design);
        groups = new Groups(design, units.design());
        matrix = new DesignMatrix(units.design());
        labels = design.labels();
        measure = design.contrast().measure(units.design());
    }

    /** Samples in one group, so that a site qualifies if any of them covers it. It can be read, but not tested. */
    public static ResolvedDesign ungrouped(List<String> samples) {
        return new ResolvedDesign(new Design(
                samples, Collections.nCopies(samples.size(), "all"), new Omnibus(Optional.empty()), List.of()));
    }

    /** What the sheet and the options said, which is what a model stores. */
    public Design declared() {
        return bySample;
    }

    /** The samples' names. */
    public List<String> samples() {
        return bySample.samples();
    }

    /** The name of each sample's group. */
    public List<String> sampleGroups() {
        return bySample.groups();
    }

    /** The indexes of a group's samples. */
    public int[] members(String group) {
        return bySample.members(group);
    }

    /** A site is tested if each of these sets of samples has {@code --min-samples} with reads there. */
    public List<int[]> comparedSamples() {
        return contrast().comparedSamples(bySample);
    }

    /** What is tested. */
    public Contrast contrast() {
        return bySample.contrast();
    }

    /** What is adjusted for, with a value for each sample. */
    public List<Design.Covariate> covariates() {
        return bySample.covariates();
    }

    /** The same with a value for each unit, after the subjects if any has several units. */
    public List<Design.Covariate> unitCovariates() {
        return units.design().covariates();
    }

    /** The column that says whom each sample is from. Without one, the units are the samples. */
    public Optional<Design.Covariate> subject() {
        return bySample.subject();
    }

    /** The number of units. */
    public int units() {
        return units.count();
    }

    /** A sample's unit. */
    public int unitOf(int sample) {
        return units.ofSample()[sample];
    }

    /** The groups as numbers. */
    public Groups groups() {
        return groups;
    }

    /** The columns of the regressions, with a row for each unit. */
    public DesignMatrix matrix() {
        return matrix;
    }

    /** The degrees of freedom of the contrast. With more than one, its statistic has no sign. */
    public int testedDf() {
        return matrix.tested().size();
    }

    /** The residual degrees of freedom where every sample has reads; 0 without replicates. */
    public int residualDf() {
        return matrix.residualDf();
    }

    /** The signed effect that {@code adjusted_delta} reports, if there is one. */
    public Optional<Contrast.Measure> measure() {
        return measure;
    }

    /** The columns of the regression whose first tested coefficient gives that effect. */
    public DesignMatrix effectMatrix() {
        return measure.map(Contrast.Measure::contrast)
                .filter(measured -> !measured.equals(contrast()))
                .map(measured -> new DesignMatrix(units.design().testing(measured)))
                .orElse(matrix);
    }

    /** What {@code --min-delta} judges, from the effect and from reads as {@link Groups#listedLevels} takes them. */
    public double size(double effect, Supplier<long[]> reads) {
        return contrast().size(effect, () -> groups.listedLevels(reads.get()));
    }

    /**
     * The difference that labels, colours and plots show: the effect, or the pooled {@code delta} where that could not
     * be estimated. A contrast without a sign shows its {@link #size}.
     */
    public double change(double effect, double delta, Supplier<double[]> listedLevels) {
        return measure.isEmpty() ? contrast().size(effect, listedLevels) : Double.isNaN(effect) ? delta : effect;
    }

    /** See {@link Contrast#typicalChange}. */
    public double typicalChange() {
        return contrast().typicalChange(bySample);
    }

    /** The words of the outputs, with the names as they are. */
    public Contrast.Labels labels() {
        return labels;
    }

    /** The same, with every name passed through {@code shown}. */
    public Contrast.Labels labels(UnaryOperator<String> shown) {
        return contrast().labels(bySample, shown);
    }

    /** The covariates alone as columns, with a row for each sample; none if there is no covariate. */
    public List<double[]> covariateColumns() {
        return covariates().isEmpty()
                ? List.of()
                : new DesignMatrix(bySample.testing(new Omnibus(Optional.empty()))).adjustedFor();
    }
}
