package org.evimeth.output.genes;

import java.util.List;
import org.evimeth.stats.enrichment.Enrichment;

/**
 * One gene set, tested.
 *
 * @param tested the number of its genes with a tested site
 * @param any the test in which any call hits a gene
 * @param focal the test in which only a focal region does
 */
public record GeneSetResult(GeneSets.Listed set, int tested, Test any, Test focal) {
    /**
     * One test of a set.
     *
     * @param hit the names of the genes that are hit, in genome order
     * @param logQ the log of its BH q-value; NaN without a tested gene
     */
    public record Test(List<String> hit, Enrichment.Tail tail, double logQ) {
        /** Observed over expected. */
        public double fold() {
            return tail.observed() / tail.expected();
        }
    }

    /** The test to lead with: where there is broad change, nearly every gene has some call. */
    public Test leading(boolean broad) {
        return broad ? focal : any;
    }
}
