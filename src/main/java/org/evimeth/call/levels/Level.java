package org.evimeth.call.levels;

/**
 * The methylation of one site or region.
 *
 * @param contig an index into {@link Levels#contigs}
 * @param label a site's strand, or a region's name
 * @param estimate the shrunken level; like the limits, NaN where there are no reads
 */
public record Level(
        int contig,
        int start,
        int end,
        String label,
        int sites,
        long methylated,
        long depth,
        double estimate,
        double low,
        double high) {}
