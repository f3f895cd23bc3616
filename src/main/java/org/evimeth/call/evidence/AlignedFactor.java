package org.evimeth.call.evidence;

/** What to make of a {@link HiddenAxis} that follows the contrast. */
public enum AlignedFactor {
    /** Weigh the chance that it lined up by luck. */
    AUTO,
    /** It is a true difference. */
    KEEP,
    /** It is noise, such as a batch. */
    REMOVE
}
