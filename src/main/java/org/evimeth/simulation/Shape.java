package org.evimeth.simulation;

/** How a planted difference is spread over its CpGs. */
public enum Shape {
    /** Every CpG changes by the full size. */
    FLAT,
    /** The change peaks in the middle and fades towards both ends, as half a sine wave. */
    TAPERED,
    /** The change grows from one end and stops abruptly at the other. */
    RAMP,
    /** The first and last CpG change, and each one between them with probability one half. */
    PATCHY,
    /** One CpG changes, and its neighbours do not. */
    SINGLE,
    /** A flat change over 1,000 to 4,000 CpGs, at most a quarter of the contig, across any gaps. */
    DOMAIN
}
