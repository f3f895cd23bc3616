package org.evimeth.output.tables;

import java.math.BigDecimal;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Settings;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.sites.SiteStatistics;

/**
 * Which q-values were made for one FDR. They are valid at any other, but may then call far less than a run at that
 * FDR would, so the tables' headers say so.
 */
public record Tuning(double fdr, boolean sites, boolean regions, boolean domains) {
    /** No q-value depends on the FDR. */
    public static final Tuning NONE = new Tuning(0, false, false, false);

    /** That of a run. Only e-values with a cut-off are tuned: those of the conditional model, and of the search. */
    public static Tuning of(Model model, Control regions) {
        Settings settings = model.settings();
        boolean search = settings.searches() && model.evidence().givesPValues();
        boolean sites = !model.evidence().hasReplicates()
                && settings.test().equals(SiteStatistics.FSEB)
                && settings.method() != FdrMethod.BH;
        return new Tuning(settings.fdr(), sites, search && regions.isBound(), search);
    }

    /** What follows the kind of a table. It is no line of its own, since scripts skip four lines to the header. */
    String remark(boolean tuned) {
        return tuned
                ? " q_tuned_to_fdr="
                        + BigDecimal.valueOf(fdr).stripTrailingZeros().toPlainString()
                : "";
    }
}
