package org.evimeth.call.evidence;

import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;

/** One table with all that is needed to test and measure its windows. */
public record TableEvidence(SiteTable table, Pooled pooled, Evidence evidence, EffectEstimator estimator) {
    /** The effects over any number of windows. This replaces the evidence's last test. */
    public Effect[] effects(int[] start, int[] end) {
        return estimator.windows(table, pooled, evidence, start, end);
    }
}
