package org.evimeth.call.regions;

import org.evimeth.call.data.Pooled;
import org.evimeth.study.Groups;

/**
 * What turns a site's deviate into a difference of fractions, for every contrast. Arrays count as the table does.
 *
 * @param level p, the pooled level
 * @param variance p(1 − p)
 * @param error the standard error of the difference; 0 where all reads agree
 * @param information one over the squared standard error, in units of p(1 − p)
 */
record SiteScales(double[] level, double[] variance, double[] error, double[] information) {
    /** Where all reads agree, a sample counts as at most about one over this many reads. */
    static final double DISPERSION = 0.05;

    static SiteScales of(Pooled pooled, Groups groups, double[] precision, int from, int to) {
        double[] level = new double[to];
        double[] variance = new double[to];
        double[] error = new double[to];
        double[] information = new double[to];
        for (int site = from; site < to; site++) {
            double methylated = 0;
            double depth = 0;
            for (int group = 0; group < groups.tested(); group++) {
                methylated += pooled.methylated(group)[site];
                depth += pooled.depth(group)[site];
            }
            level[site] = methylated / depth;
            variance[site] = methylated * (depth - methylated) / (depth * depth);
            error[site] = precision[site] > 0 ? Math.sqrt(variance[site]) / precision[site] : 0;
            // Two equal groups have a quarter of the information of all their reads.
            information[site] = precision[site] > 0
                    ? precision[site] * precision[site]
                    : depth / (1 + DISPERSION * depth / groups.units()) / 4;
        }
        return new SiteScales(level, variance, error, information);
    }
}
