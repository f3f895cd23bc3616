package org.evimeth.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.sites.SiteTests;

/** What a reader must know to interpret a run's calls. */
final class Notes {
    private Notes() {}

    static List<String> of(Model model, Layout layout, boolean regionsHaveBh) {
        List<String> notes = new ArrayList<>();
        boolean replicates = layout.residualDf() > 0;
        if (!replicates) {
            notes.add("Without replicates this compares two libraries, not two populations: a call may reflect any"
                    + " difference between the two samples.");
        }
        if (model.noise().overdispersion() > 1) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Unchanged sites vary %.2f times as much as binomial counts, as with PCR duplicates; the evidence"
                            + " allows for that.",
                    model.noise().overdispersion()));
        }
        if (!regionsHaveBh) {
            notes.add("There are too few replicates to estimate the error rate of regions from the data,"
                    + " so regions fall back to e-BH, which is stricter.");
        }
        String test = model.settings().test();
        if (replicates
                && List.of(SiteTests.CLASSIC, SiteTests.FISHER, SiteTests.SCORE).contains(test)) {
            notes.add("The " + test + " test pools each group's reads and ignores variation between replicates, so the"
                    + " FDR of the sites is not controlled.");
        }
        if (!layout.groups().named()) {
            notes.add("No control or treatment is named, so each difference is the highest group minus the lowest.");
        }
        return notes;
    }
}
