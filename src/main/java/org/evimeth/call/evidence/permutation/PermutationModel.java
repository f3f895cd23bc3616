package org.evimeth.call.evidence.permutation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.stats.series.PermutationEValue;
import org.evimeth.study.Design;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;

/**
 * No model of the noise at all: two groups whose samples are exchangeable within strata. A stratum is a combination of
 * the covariates' values, such as a pair.
 */
public final class PermutationModel implements EvidenceModel {
    /** See {@link #name}. */
    public static final String NAME = "permutation";

    /**
     * An e-value cannot pass half the number of relabellings. With fewer than this, as up to seven against seven have,
     * that is seldom enough to be called among thousands of tests.
     */
    private static final double ENOUGH_RELABELLINGS = 10_000;

    private final ResolvedDesign design;

    private final int[][] strata;

    private final Thinning thinning;

    private PermutationModel(ResolvedDesign design, int[][] strata, Thinning thinning) {
        this.design = design;
        this.strata = strata;
        this.thinning = thinning;
    }

    /** The strata of a design. One that has none, or that does not compare two groups, is refused. */
    public static PermutationModel of(ResolvedDesign design) {
        if (!design.contrast().comparesTwoGroups()) {
            throw new UsageException("--fdr-method exact compares two groups; it cannot test this contrast");
        }
        for (Design.Covariate covariate : design.unitCovariates()) {
            if (covariate.numeric()) {
                throw new UsageException(
                        "--fdr-method exact exchanges labels among samples with equal covariates, so it"
                                + " cannot adjust for the numbers in '" + covariate.name()
                                + "'; use a column of categories");
            }
        }

        Map<List<String>, Integer> known = new HashMap<>();
        int[] stratumOf = new int[design.units()];
        Arrays.setAll(
                stratumOf,
                sample -> design.groups().ofUnit(sample) < design.groups().tested()
                        ? known.computeIfAbsent(
                                design.unitCovariates().stream()
                                        .map(column -> column.values().get(sample))
                                        .toList(),
                                values -> known.size())
                        : -1);
        int[][] strata = IntStream.range(0, known.size())
                .mapToObj(stratum -> IntStream.range(0, stratumOf.length)
                        .filter(sample -> stratumOf[sample] == stratum)
                        .toArray())
                .toArray(int[][]::new);
        return new PermutationModel(design, strata, Thinning.of(List.of(), strata, design.units()));
    }

    /** Reverses {@link #parameters}. */
    public static PermutationModel of(ResolvedDesign design, Parameters parameters) {
        return new PermutationModel(design, of(design).strata, new Thinning(parameters.numbers("reads_kept")));
    }

    /** The same model, with the units thinned to about one depth in these tracts. */
    public PermutationModel thinned(List<SiteTable> tracts) {
        return new PermutationModel(design, strata, Thinning.of(tracts, strata, design.units()));
    }

    /** Warns of a design that is too small, before any counts are read. */
    public void check(Progress progress) {
        double relabellings = eValue(design.groups(), strata).relabellings();
        if (relabellings < ENOUGH_RELABELLINGS) {
            progress.warning(String.format(
                    Locale.ROOT,
                    "this design has only %.0f relabellings, too few for --fdr-method exact to call much: it"
                            + " needs about"
                            + " %.0f, as with 8 against 8 or with 14 pairs. The default method has more power here",
                    relabellings,
                    ENOUGH_RELABELLINGS));
        }
    }

    static PermutationEValue eValue(Groups groups, int[][] strata) {
        boolean[] second = new boolean[groups.units()];
        for (int sample = 0; sample < second.length; sample++) {
            second[sample] = groups.ofUnit(sample) == 1;
        }
        return new PermutationEValue(strata, second);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return NAME + " e-values";
    }

    @Override
    public String statistic() {
        return "e-values";
    }

    @Override
    public Control bound() {
        return Control.EXACT;
    }

    @Override
    public boolean givesPValues() {
        return false;
    }

    @Override
    public Filters filters(Filters asked) {
        return asked.withBlind(true);
    }

    @Override
    public Parameters parameters() {
        return new Parameters().with("reads_kept", thinning.kept());
    }

    @Override
    public Evidence evidence(SiteTable sites, Pooled pooled, int block) {
        SiteTable thinned = thinning.apply(sites);
        return new PermutationEvidence(design, sites, thinned, new Pooled(thinned, design.groups()), strata);
    }

    @Override
    public SiteCalibration calibration(Cutoffs counts, long sites, double fdr) {
        return (fold, rank, logRatio) -> logRatio;
    }

    @Override
    public boolean hasReplicates() {
        return true;
    }

    @Override
    public String description(int testedDf) {
        return "exact permutation e-values of the samples’ ranks, over all relabellings"
                + (strata.length > 1 ? " within strata" : "");
    }

    @Override
    public String assumption() {
        return "the samples are exchangeable wherever the groups do not differ";
    }

    @Override
    public List<String> notes() {
        return List.of(
                "The bound on the FDR is a theorem for exchangeable samples, whatever their noise. A batch that follows"
                        + " the groups is not exchangeable, and counts as a difference.",
                String.format(
                        Locale.ROOT,
                        "To make the depths alike, the test uses a random %.0f%% of the mean library’s reads."
                                + " Levels are from all reads.",
                        100 * StatUtils.mean(thinning.kept())));
    }

    @Override
    public Map<String, Double> summary() {
        return Map.of("reads_kept", StatUtils.mean(thinning.kept()));
    }

    @Override
    public double relativeDispersion(int sample) {
        return Double.NaN;
    }
}
