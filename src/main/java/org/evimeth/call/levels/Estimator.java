package org.evimeth.call.levels;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.counts.store.Rows;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.BetaPrior;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.fseb.Proportion;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.evimeth.stats.shrinkage.ShrunkenUnits;
import org.evimeth.stats.shrinkage.ShrunkenUnits.Estimate;

/** Shrinks the reads of a site or region towards the sites around it. */
final class Estimator {
    /**
     * A region is often chosen for being unlike its flanks, as an island is, and a confident wrong prior would widen
     * its FSEB interval many times over. So their prior is weakened to be worth this many reads at most.
     */
    private static final double REGION_PRIOR_READS = 2;

    private final LevelOptions options;
    private final double alpha;
    private final double logAlpha;

    Estimator(LevelOptions options, double alpha) {
        this.options = options;
        this.alpha = alpha;
        logAlpha = Math.log(alpha);
    }

    /**
     * The estimate for pooled reads that stand in the place of row {@code index}, whose own counts are not read.
     *
     * @param place tells this site or region from others, so that each has random draws of its own
     */
    Estimate estimate(Rows rows, int index, long methylated, long depth, int sites, long place) {
        if (options.method() != IntervalMethod.FSEB) {
            return fromPosterior(rows, index, new Proportion(methylated, depth), place);
        }
        BetaPrior prior = BetaPrior.fromNeighbours(rows.methylated, rows.depth, 0, rows.size, index, options.window());
        if (sites > 1) {
            double scale = Math.min(1, REGION_PRIOR_READS / (prior.a() + prior.b()));
            prior = new BetaPrior(scale * prior.a(), scale * prior.b());
        }
        Limits limits = BetaBinomial.interval(methylated, depth, prior.a(), prior.b(), logAlpha);
        return new Estimate(prior.posteriorMean(methylated, depth), limits);
    }

    private Estimate fromPosterior(Rows rows, int index, Proportion own, long place) {
        List<Proportion> units = new ArrayList<>(List.of(own));
        for (int row = Math.max(0, index - options.window());
                row < Math.min(rows.size, index + options.window() + 1);
                row++) {
            if (row != index) {
                units.add(new Proportion(rows.methylated[row], rows.depth[row]));
            }
        }
        long seed = options.seed() * 0x5851F42D4C957F2DL + place;
        return ShrunkenUnits.of(new BetaBinomial(), units, options.method(), options.replicates(), seed)
                .estimate(0, alpha);
    }
}
