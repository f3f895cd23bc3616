package org.evimeth.call.evidence.permutation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.stats.series.PermutationEValue;
import org.evimeth.study.Design;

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

    /** By sample, its stratum; -1 in a group that is not tested. */
    private final int[] stratumOf;

    private final int[][] strata;

    private PermutationModel(int[] stratumOf) {
        this.stratumOf = stratumOf;
        strata = IntStream.rangeClosed(0, Arrays.stream(stratumOf).max().orElseThrow())
                .mapToObj(stratum -> IntStream.range(0, stratumOf.length)
                        .filter(sample -> stratumOf[sample] == stratum)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The strata of a design. One that has none, or that does not compare two groups, is refused. */
    public static PermutationModel of(Design design) {
        if (!design.contrast().comparesTwoGroups()) {
            throw new UsageException("--fdr-method exact compares two groups; it cannot test this contrast");
        }
        for (Design.Covariate covariate : design.covariates()) {
            if (covariate.numeric()) {
                throw new UsageException(
                        "--fdr-method exact exchanges labels among samples with equal covariates, so it"
                                + " cannot adjust for the numbers in '" + covariate.name()
                                + "'; use a column of categories");
            }
        }
        List<String> tested = design.testedGroups();
        Map<List<String>, Integer> known = new HashMap<>();
        int[] stratumOf = new int[design.samples().size()];
        Arrays.setAll(
                stratumOf,
                sample -> tested.contains(design.groups().get(sample))
                        ? known.computeIfAbsent(
                                design.covariates().stream()
                                        .map(column -> column.values().get(sample))
                                        .toList(),
                                values -> known.size())
                        : -1);
        return new PermutationModel(stratumOf);
    }

    /** Reverses {@link #parameters}. */
    public static PermutationModel of(Parameters parameters) {
        return new PermutationModel(Arrays.stream(parameters.numbers("strata"))
                .mapToInt(stratum -> (int) stratum)
                .toArray());
    }

    /** Refuses a design that cannot be tested, and warns of one that is too small, before any counts are read. */
    public static void check(Design design, Progress progress) {
        double relabellings = eValue(Groups.of(design), of(design).strata).relabellings();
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
        boolean[] second = new boolean[groups.ofSample().length];
        for (int sample = 0; sample < second.length; sample++) {
            second[sample] = groups.ofSample()[sample] == 1;
        }
        return new PermutationEValue(strata, second);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Parameters parameters() {
        return new Parameters()
                .with("strata", Arrays.stream(stratumOf).asDoubleStream().toArray());
    }

    @Override
    public Evidence evidence(Layout layout, SiteTable sites, Pooled pooled, int block) {
        return new PermutationEvidence(layout, sites, pooled, strata);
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
                "The bound on the FDR is a theorem for exchangeable samples, whatever their noise. A batch or a depth"
                        + " that follows the groups is not exchangeable, and counts as a difference.");
    }

    @Override
    public Map<String, Double> summary() {
        return Map.of();
    }

    @Override
    public double relativeDispersion(int sample) {
        return Double.NaN;
    }
}
