package org.evimeth.call.evidence.conditional;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.fdr.CrossFittedCutoffs;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.stats.series.DecayKernel;
import org.evimeth.study.Groups;

/**
 * The noise of two libraries: binomial counts, perhaps on shared or duplicated reads.
 *
 * @param sharedReads the correlation over the length of a short read
 * @param longReads that over kilobases, if the reads are long
 * @param unexplained that over kilobases if they are short, which counts as true differences
 * @param overdispersion the variance of unchanged sites over the binomial's; at least 1
 */
public record ConditionalModel(
        SharedReads sharedReads, SharedReads longReads, double unexplained, double overdispersion)
        implements EvidenceModel {
    /** See {@link #name}. */
    public static final String NAME = "conditional";

    /** A correlation over kilobases that doubles the variance of a window of twenty sites. */
    private static final double NOTABLE = 0.05;

    /**
     * Learns the noise from tracts of the genome.
     *
     * @param longReads whether reads span kilobases; empty to judge that from the depths
     */
    public static ConditionalModel fit(Groups groups, List<SiteTable> tracts, Optional<Boolean> longReads) {
        return new LibraryFit(groups, tracts, longReads.orElseGet(() -> DepthCorrelation.showsLongReads(tracts))).fit();
    }

    /** Reverses {@link #parameters}. */
    public static ConditionalModel of(Parameters parameters) {
        return new ConditionalModel(
                SharedReads.of("read", parameters),
                SharedReads.of("long_read", parameters),
                parameters.number("unexplained_correlation"),
                parameters.number("overdispersion"));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Parameters parameters() {
        return longReads
                .addTo("long_read", sharedReads.addTo("read", new Parameters()))
                .with("unexplained_correlation", unexplained)
                .with("overdispersion", overdispersion);
    }

    @Override
    public Evidence evidence(SiteTable sites, Pooled pooled, int block) {
        return new ConditionalEvidence(sites, pooled, this);
    }

    @Override
    public SiteCalibration calibration(Cutoffs counts, long sites, double fdr) {
        return new CrossFittedCutoffs(counts, overdispersion == 1, sites, fdr);
    }

    /** The factor by which shared reads raise the variance of a long window, on average. */
    double inflation() {
        return sharedReads.inflation() + longReads.inflation() - 1;
    }

    /** Methods (8), for sites with these standard deviations. */
    ReadCovariance covariance(int[] position, double[] amplitude, int size) {
        DecayKernel near = sharedReads.kernel(position, amplitude, size);
        if (longReads.strength() == 0) {
            return (from, to) -> 2 * sharedReads.strength() * near.pairs(from, to);
        }
        DecayKernel far = longReads.kernel(position, amplitude, size);
        return (from, to) ->
                2 * (sharedReads.strength() * near.pairs(from, to) + longReads.strength() * far.pairs(from, to));
    }

    @Override
    public List<String> warnings() {
        if (longReads.strength() >= NOTABLE) {
            return List.of(String.format(
                    Locale.ROOT,
                    "the reads are taken to be long, and sites are correlated by %.2f over about %.1f kb;"
                            + " without replicates that"
                            + " cannot be told from weak, broad differences, so those are not called. For short"
                            + " reads give"
                            + " --read-span short",
                    longReads.strength(),
                    longReads.length() / 1000));
        }
        return unexplained < NOTABLE
                ? List.of()
                : List.of("the two samples differ smoothly over kilobases in much of the genome, which counts as true"
                        + " differences because the reads are taken to be short. Long reads look the same, and"
                        + " then many"
                        + " regions would be false: for those give --read-span long");
    }

    @Override
    public boolean hasReplicates() {
        return false;
    }

    @Override
    public String description(int testedDf) {
        return "exact conditional e-values, with priors informed by neighbouring sites";
    }

    @Override
    public String assumption() {
        return "the reads vary only as the model of counting noise allows";
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("Without replicates this compares two libraries, not two populations: a call may reflect any"
                + " difference between the two samples.");
        if (overdispersion > 1) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Unchanged sites vary %.2f times as much as binomial counts, as with PCR duplicates; the evidence"
                            + " allows for that.",
                    overdispersion));
        }
        return notes;
    }

    @Override
    public Map<String, Double> summary() {
        Map<String, Double> summary = new LinkedHashMap<>();
        summary.put("shared_read_inflation", inflation());
        summary.put("overdispersion", overdispersion);
        summary.put("long_read_correlation", longReads.strength());
        return summary;
    }

    @Override
    public double relativeDispersion(int sample) {
        return Double.NaN;
    }
}
