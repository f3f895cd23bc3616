package org.evimeth.call.regions;

/**
 * One scanned block, without its sites' columns, which stay on disk.
 *
 * @param contig the index into the study's contigs of its first site's
 * @param fold the fold whose cut-offs apply to it
 * @param sites the number of tested sites
 */
public record ScannedBlock(int contig, int fold, int sites, BlockRegions regions) {}
