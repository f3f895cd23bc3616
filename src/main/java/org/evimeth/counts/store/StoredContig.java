package org.evimeth.counts.store;

/**
 * A contig that has sites in a store.
 *
 * @param name as the sample's file spells it
 * @param length from the reference or the alignments' header; 0 if neither gave it
 * @param rows the number of sites, at least 1
 * @param first the 0-based position of the first site
 * @param last the 0-based position of the last site
 */
public record StoredContig(String name, int length, int rows, int first, int last) {}
