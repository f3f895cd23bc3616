package org.evimeth.counts.ingest;

import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.Rows;

/**
 * Notices a table that lists only sites with a methylated read, which makes every level too high.
 *
 * <p>Whatever the levels are, binomial counts have f0 ≥ f1² (n − 1) / (2 n f2) in expectation, where fk is the number
 * of sites with k methylated reads of n. This is the Cauchy–Schwarz inequality, as in Chao's bound on unseen species.
 */
final class OmissionCheck implements CountSink {
    /** A table in which so many unmethylated sites are expected lacks them by chance about once in a thousand times. */
    private static final double LEAST_EXPECTED = 7;

    private final CountSink next;
    private boolean anyUnmethylated;
    private double singles;
    private long doubles;
    private long rows;

    OmissionCheck(CountSink next) {
        this.next = next;
    }

    @Override
    public void accept(String contig, Rows batch) {
        for (int i = 0; i < batch.size && !anyUnmethylated; i++) {
            int methylated = batch.methylated[i];
            anyUnmethylated = methylated == 0;
            singles += methylated == 1 ? Math.sqrt(1 - 1.0 / batch.depth[i]) : 0;
            doubles += methylated == 2 ? 1 : 0;
        }
        rows += batch.size;
        next.accept(contig, batch);
    }

    void finish(LaneLog log) {
        if (!anyUnmethylated && singles * singles / (2 * (doubles + 1.0)) >= LEAST_EXPECTED) {
            log.warn("it seems to omit unmethylated sites, as none of its " + rows
                    + " rows is without a methylated read;"
                    + " levels are then too high, and losses are missed. BSMAP keeps them with -z, and MethBat with"
                    + " --include-empty-sites");
        }
    }
}
