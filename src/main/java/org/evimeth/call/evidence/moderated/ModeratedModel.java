package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.call.evidence.Noise;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.DecoyCutoffs;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.stats.series.VarianceChain;
import org.evimeth.study.ResolvedDesign;

/** The noise between replicates, learnt from residuals alone. */
public final class ModeratedModel implements EvidenceModel {
    /** See {@link #name}. */
    public static final String NAME = "moderated";

    final Layout layout;
    final SharedReads sharedReads;
    final Dispersion dispersion;

    /** How much of the genome has each level of {@link VarianceChain}. */
    final double[] localLevels;

    /** The mean distance over which such a level holds. */
    final double persistence;

    /** Ascending by sites and then by coverage. */
    final List<Stratum> strata;

    final Decoys decoys;
    private final List<HiddenAxis> axes;

    ModeratedModel(
            Layout layout,
            SharedReads sharedReads,
            Dispersion dispersion,
            double[] localLevels,
            double persistence,
            List<Stratum> strata,
            List<HiddenAxis> axes,
            Decoys decoys) {
        this.layout = layout;
        this.axes = axes;
        this.decoys = decoys;
        this.sharedReads = sharedReads;
        this.dispersion = dispersion;
        this.localLevels = localLevels;
        this.persistence = persistence;
        this.strata = strata;
    }

    /**
     * Learns the noise from tracts of the genome. The result does not depend on the number of threads.
     *
     * @param sites about how many the whole study has
     * @param axes how many hidden axes to look for; empty for as many as stand out
     */
    public static ModeratedModel fit(
            ResolvedDesign design,
            List<SiteTable> tracts,
            long sites,
            OptionalInt axes,
            AlignedFactor aligned,
            int threads) {
        Layout layout = new Layout(design);
        return new ReplicateFit(layout, tracts, threads).fit(new AxisSearch(layout, axes, aligned), sites);
    }

    /** Reverses {@link #parameters}. */
    public static ModeratedModel of(ResolvedDesign design, Parameters parameters) {
        if (!Arrays.equals(parameters.numbers("level_grid"), LevelGrid.KNOTS)
                || !Arrays.equals(parameters.numbers("local_grid"), VarianceChain.factors())) {
            throw new IllegalArgumentException("its grids are not those of its statistics");
        }
        double[] sites = parameters.numbers("stratum_sites");
        double[] share = parameters.numbers("stratum_coverage");
        double[] df = parameters.numbers("stratum_df");
        double[] scale = parameters.numbers("stratum_scale");
        return new ModeratedModel(
                new Layout(design),
                SharedReads.of("read", parameters),
                new Dispersion(
                        parameters.numbers("dispersion_by_level"),
                        parameters.numbers("dispersion_by_sample"),
                        parameters.number("regional_share"),
                        parameters.number("regional_length"),
                        parameters.number("lasting_share")),
                parameters.numbers("local_levels"),
                parameters.number("local_persistence"),
                IntStream.range(0, sites.length)
                        .mapToObj(i -> new Stratum((int) sites[i], share[i], new VariancePrior((int) df[i], scale[i])))
                        .toList(),
                IntStream.range(0, parameters.numbers("axis_variance").length)
                        .mapToObj(i -> axis(parameters, i))
                        .toList(),
                Decoys.of(parameters, parameters.numbers("dispersion_by_sample").length));
    }

    private static HiddenAxis axis(Parameters parameters, int index) {
        int samples = parameters.numbers("dispersion_by_sample").length;
        return new HiddenAxis(
                Arrays.copyOfRange(parameters.numbers("axis_scores"), index * samples, (index + 1) * samples),
                Arrays.copyOfRange(
                        parameters.numbers("axis_mean_loading"),
                        index * LevelGrid.KNOTS.length,
                        (index + 1) * LevelGrid.KNOTS.length),
                parameters.numbers("axis_variance")[index],
                parameters.numbers("axis_share")[index],
                parameters.numbers("axis_following")[index],
                parameters.numbers("axis_p_value")[index],
                parameters.numbers("axis_weight")[index]);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Parameters parameters() {
        return sharedReads
                .addTo("read", decoys.addTo(new Parameters()))
                .with("level_grid", LevelGrid.KNOTS)
                .with("dispersion_by_level", dispersion.byLevel())
                .with("dispersion_by_sample", dispersion.bySample())
                .with("regional_share", dispersion.regionalShare())
                .with("regional_length", dispersion.length())
                .with("lasting_share", dispersion.lastingShare())
                .with("local_grid", VarianceChain.factors())
                .with("local_levels", localLevels)
                .with("local_persistence", persistence)
                .with("stratum_sites", ofStrata(Stratum::sites))
                .with("stratum_coverage", ofStrata(Stratum::coverage))
                .with("stratum_df", ofStrata(stratum -> stratum.prior().df()))
                .with("stratum_scale", ofStrata(stratum -> stratum.prior().scale()))
                .with(
                        "axis_scores",
                        axes.stream()
                                .flatMapToDouble(axis -> Arrays.stream(axis.scores()))
                                .toArray())
                .with(
                        "axis_mean_loading",
                        axes.stream()
                                .flatMapToDouble(axis -> Arrays.stream(axis.meanLoading()))
                                .toArray())
                .with("axis_variance", ofAxes(HiddenAxis::variance))
                .with("axis_share", ofAxes(HiddenAxis::share))
                .with("axis_following", ofAxes(HiddenAxis::following))
                .with("axis_p_value", ofAxes(HiddenAxis::pValue))
                .with("axis_weight", ofAxes(HiddenAxis::weight));
    }

    private double[] ofAxes(ToDoubleFunction<HiddenAxis> part) {
        return axes.stream().mapToDouble(part).toArray();
    }

    @Override
    public List<HiddenAxis> axes() {
        return axes;
    }

    @Override
    public boolean isAmbiguous() {
        return axes.stream().anyMatch(axis -> AxisSearch.isAmbiguous(axis, layout));
    }

    private double[] ofStrata(ToDoubleFunction<Stratum> part) {
        return strata.stream().mapToDouble(part).toArray();
    }

    @Override
    public Evidence evidence(SiteTable sites, Pooled pooled, int block) {

        return new ModeratedEvidence(new Regressors(layout, axes, 0, decoys.forBlock(block)), sites, pooled, this);
    }

    @Override
    public EvidenceModel testing(ResolvedDesign other, long sites) {
        Layout tested = new Layout(other);
        return new ModeratedModel(
                tested,
                sharedReads,
                dispersion,
                localLevels,
                persistence,
                strata,
                axes,
                Decoys.of(tested, dispersion, sites));
    }

    @Override
    public SiteCalibration calibration(Cutoffs counts, long sites, double fdr) {
        return new DecoyCutoffs(counts, decoys.forSites(), sites, fdr);
    }

    @Override
    public Control siteControl() {
        return decoys.forSites() > 0 ? Control.DECOYS : Control.BH;
    }

    @Override
    public boolean hasReplicates() {
        return true;
    }

    @Override
    public String description(int testedDf) {
        return "a moderated " + (testedDf > 1 ? "F" : "t")
                + " statistic on the Pearson residuals of the samples’ levels, with a locally estimated variance prior"
                + (axes.stream().anyMatch(HiddenAxis::adjusted) ? " and hidden factors as random effects" : "");
    }

    @Override
    public String assumption() {
        return "the fitted model of variation between replicates is right";
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        long adjusted = axes.stream().filter(HiddenAxis::adjusted).count();
        if (adjusted > 0) {
            notes.add("The samples differ along "
                    + (adjusted == 1 ? "a genome-wide axis" : adjusted + " genome-wide axes")
                    + " that the sheet does not name, such as cell mixture or batch; the tests allow for that.");
        }
        if (adjusted < axes.size()) {
            notes.add("A genome-wide axis follows the comparison, and counts as a true difference."
                    + " If it is a batch or a cell mixture, many of the calls are too.");
        }
        if (layout.hasGroupOfOne()) {
            notes.add(
                    "One group is a single individual, so a call says that it lies outside the variation of the others."
                            + " Most people do so somewhere.");
        }
        return notes;
    }

    @Override
    public Map<String, Double> summary() {
        Map<String, Double> summary = new LinkedHashMap<>();
        summary.put("shared_read_inflation", sharedReads.inflation());
        summary.put("dispersion", Arrays.stream(dispersion.byLevel()).average().orElse(0));
        summary.put("regional_share", dispersion.regionalShare());
        summary.put("regional_length", dispersion.length());
        return summary;
    }

    @Override
    public double relativeDispersion(int sample) {
        return dispersion.bySample()[sample];
    }

    @Override
    public Noise noise() {
        return new Noise(
                (1 - dispersion.regionalShare()) * typicalDispersion(),
                dispersion.length(),
                dispersion.lastingShare(),
                sharedReads);
    }
}
