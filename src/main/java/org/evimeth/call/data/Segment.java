package org.evimeth.call.data;

import org.evimeth.genome.Strand;

/**
 * A range of positions that is small enough to hold for all samples at once; the unit of parallel work.
 *
 * @param contig the index into the study's contigs
 * @param from 0-based
 * @param to exclusive
 * @param strand that of a region, whose reads are summed on it alone
 */
public record Segment(int contig, int from, int to, byte strand) {
    /** On both strands. */
    public Segment(int contig, int from, int to) {
        this(contig, from, to, Strand.NONE);
    }
}
