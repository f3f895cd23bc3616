package org.evimeth.counts.store;

/** What is known of the strands of a sample's sites. */
public enum StrandState {
    /** Each site sums both strands, at the top strand's C. */
    MERGED,
    /** Each site is one cytosine, and its strand is known. */
    SEPARATE,
    /** The input gives no strand, and nothing suggests that it holds both strands apart. */
    UNKNOWN,
    /** The input gives no strand, but has sites at neighbouring bases, which merged CpGs never have. */
    LOOKS_UNMERGED
}
