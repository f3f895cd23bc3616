package org.evimeth.call.data;

/**
 * A range of positions that is small enough to hold for all samples at once; the unit of parallel work.
 *
 * @param contig the index into the study's contigs
 * @param from 0-based
 * @param to exclusive
 */
public record Segment(int contig, int from, int to) {}
