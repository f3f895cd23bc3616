package org.evimeth.output.genes;

import java.util.List;
import org.evimeth.stats.enrichment.Enrichment;

/**
 * One gene set, tested.
 *
 * @param tested the number of its genes with a tested site
 * @param hit the names of those with a call, in genome order
 * @param logQ the log of its BH q-value; NaN without a tested gene
 */
public record GeneSetResult(GeneSets.Listed set, int tested, List<String> hit, Enrichment.Tail test, double logQ) {
    /** Observed over expected. */
    public double fold() {
        return test.observed() / test.expected();
    }
}
