package org.evimeth.call.evidence.conditional;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.Parameters;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.fdr.SiteEValues;

/**
 * The noise of two libraries: binomial counts, perhaps on shared or duplicated reads.
 *
 * @param overdispersion the variance of unchanged sites over the binomial's; at least 1
 */
public record ConditionalModel(SharedReads sharedReads, double overdispersion) implements EvidenceModel {
    /** See {@link #name}. */
    public static final String NAME = "conditional";

    /** Learns the noise from tracts of the genome. */
    public static ConditionalModel fit(Layout layout, List<SiteTable> tracts) {
        return LibraryFit.fit(layout, tracts);
    }

    /** Reverses {@link #parameters}. */
    public static ConditionalModel of(Parameters parameters) {
        return new ConditionalModel(SharedReads.of(parameters), parameters.number("overdispersion"));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Parameters parameters() {
        return sharedReads.addTo(new Parameters()).with("overdispersion", overdispersion);
    }

    @Override
    public Evidence evidence(Layout layout, SiteTable sites, Pooled pooled) {
        return new ConditionalEvidence(sites, pooled, this);
    }

    @Override
    public SiteEValues.Calibration calibration() {
        return overdispersion == 1 ? SiteEValues.Calibration.EXACT : SiteEValues.Calibration.WEIGHTS;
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
        summary.put("shared_read_inflation", sharedReads.inflation());
        summary.put("overdispersion", overdispersion);
        return summary;
    }

    @Override
    public double relativeDispersion(int sample) {
        return Double.NaN;
    }
}
