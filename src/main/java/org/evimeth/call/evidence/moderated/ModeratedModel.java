package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.fdr.SiteEValues;
import org.evimeth.stats.series.VarianceChain;

/** The noise between replicates, learnt from residuals alone. */
public final class ModeratedModel implements EvidenceModel {
    /** See {@link #name}. */
    public static final String NAME = "moderated";

    final SharedReads sharedReads;
    final Dispersion dispersion;

    /** How much of the genome has each level of {@link VarianceChain}. */
    final double[] localLevels;

    /** The mean distance over which such a level holds. */
    final double persistence;

    /** Ascending by sites and then by share. */
    final List<Stratum> strata;

    ModeratedModel(
            SharedReads sharedReads,
            Dispersion dispersion,
            double[] localLevels,
            double persistence,
            List<Stratum> strata) {
        this.sharedReads = sharedReads;
        this.dispersion = dispersion;
        this.localLevels = localLevels;
        this.persistence = persistence;
        this.strata = strata;
    }

    /** Learns the noise from tracts of the genome. The result does not depend on the number of threads. */
    public static ModeratedModel fit(Layout layout, List<SiteTable> tracts, int threads) {
        return new ReplicateFit(layout, tracts, threads).fit();
    }

    /** Reverses {@link #parameters}. */
    public static ModeratedModel of(Parameters parameters) {
        if (!Arrays.equals(parameters.numbers("level_grid"), LevelGrid.KNOTS)
                || !Arrays.equals(parameters.numbers("local_grid"), VarianceChain.factors())) {
            throw new IllegalArgumentException("its grids are not those of its statistics");
        }
        double[] sites = parameters.numbers("stratum_sites");
        double[] share = parameters.numbers("stratum_share");
        double[] df = parameters.numbers("stratum_df");
        double[] scale = parameters.numbers("stratum_scale");
        return new ModeratedModel(
                SharedReads.of(parameters),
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
                        .toList());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Parameters parameters() {
        return sharedReads
                .addTo(new Parameters())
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
                .with("stratum_share", ofStrata(Stratum::share))
                .with("stratum_df", ofStrata(stratum -> stratum.prior().df()))
                .with("stratum_scale", ofStrata(stratum -> stratum.prior().scale()));
    }

    private double[] ofStrata(ToDoubleFunction<Stratum> part) {
        return strata.stream().mapToDouble(part).toArray();
    }

    @Override
    public Evidence evidence(Layout layout, SiteTable sites, Pooled pooled) {
        return new ModeratedEvidence(layout, sites, pooled, this);
    }

    @Override
    public SiteEValues.Calibration calibration() {
        return SiteEValues.Calibration.DECOY;
    }

    @Override
    public boolean hasReplicates() {
        return true;
    }

    @Override
    public String description(int testedDf) {
        return "a moderated " + (testedDf > 1 ? "F" : "t")
                + " statistic on the Pearson residuals of the samples’ levels, with a locally estimated variance prior";
    }

    @Override
    public String assumption() {
        return "the fitted model of variation between replicates is right";
    }

    @Override
    public List<String> notes() {
        return List.of();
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
}
