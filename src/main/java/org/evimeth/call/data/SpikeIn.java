package org.evimeth.call.data;

/**
 * A contig of control DNA, whose true state is known.
 *
 * @param methylated whether all its measured bases are methylated; otherwise none is
 */
public record SpikeIn(String contig, boolean methylated) {}
