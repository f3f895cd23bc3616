package org.evimeth.call.evidence;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.series.DecayKernel;

/** Learns a study's {@link Noise} from runs of its sites. */
public final class NoiseFit {
    /** A correlation of adjacent sites below this is within the error of its estimate. */
    private static final double LEAST_CORRELATION = 0.03;

    private NoiseFit() {}

    /** The result does not depend on the number of threads. */
    public static Noise fit(Layout layout, List<SiteTable> runs, int threads) {
        return layout.residualDf() == 0 ? LibraryFit.fit(layout, runs) : new ReplicateFit(layout, runs, threads).fit();
    }

    /** Drops a negligible correlation, and works out the inflation that any other implies. */
    static Noise.SharedReads complete(Noise.SharedReads shared, List<SiteTable> runs) {
        if (shared.strength() * shared.perSite() < LEAST_CORRELATION) {
            return Noise.SharedReads.NONE;
        }
        double pairs = 0;
        double sites = 0;
        for (SiteTable run : runs) {
            double[] ones = new double[run.size()];
            Arrays.fill(ones, 1);
            DecayKernel kernel = shared.kernel(run.position(), ones, run.size());
            pairs += kernel.pairs(0, run.size());
            sites += run.size();
        }
        double inflation = 1 + 2 * shared.strength() * pairs / sites;
        return new Noise.SharedReads(shared.strength(), shared.length(), shared.perSite(), inflation);
    }
}
