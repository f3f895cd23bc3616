package org.evimeth.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.sites.SiteStatistics;

/** What a reader must know to interpret a run's calls. */
final class Notes {
    private Notes() {}

    static List<String> of(Model model, boolean regionsHaveBh) {
        List<String> notes = new ArrayList<>(model.evidence().notes());
        if (!regionsHaveBh && model.evidence().givesPValues()) {
            notes.add("A group has too few replicates to estimate the error rate of regions from the data,"
                    + " so regions fall back to e-BH, which is stricter.");
        }
        if (model.settings().method() == FdrMethod.EBH
                && model.evidence().siteControl() == Control.DECOYS
                && model.settings().test().equals(SiteStatistics.FSEB)) {
            notes.add(
                    "--fdr-method ebh applies to the regions. The FDR of the sites is still an estimate from decoys.");
        }
        String test = model.settings().test();
        if (model.evidence().hasReplicates() && SiteStatistics.baseline(test) >= 0) {
            notes.add("The " + test + " test pools each group's reads and ignores variation between replicates, so the"
                    + " FDR of the sites is not controlled.");
        }
        model.design()
                .subject()
                .ifPresent(subject -> notes.add("The replicates are the "
                        + subject.values().stream().distinct().count() + " subjects of '" + subject.name()
                        + "': the samples that one of them gives under one condition are summed."));
        notes.addAll(model.design().labels().notes());
        return notes;
    }

    /** A warning if the exact method left out over a twentieth of the sites that the default would test. */
    static Optional<String> ofSparseSites(long left, long tested) {
        return 20 * left <= left + tested
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "--fdr-method exact leaves out %,d of %,d sites: so many samples lack them that some"
                                + " relabelling would leave a group with too few. The default method tests them all",
                        left,
                        left + tested));
    }
}
