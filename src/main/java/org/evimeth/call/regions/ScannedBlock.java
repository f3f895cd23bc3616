package org.evimeth.call.regions;

/**
 * One scanned block, without its sites' columns, which stay on disk.
 *
 * @param contig the index into the study's contigs
 * @param packed whether it is of a packed {@link org.evimeth.call.data.Bundle}, whose first contig that is
 * @param fold the fold whose cut-offs apply to it
 * @param sites the number of tested sites
 */
public record ScannedBlock(int contig, boolean packed, int fold, int sites, BlockRegions regions) {}
