package org.evimeth.counts.alignments;

import org.evimeth.counts.store.LaneLog;
import org.jspecify.annotations.Nullable;

/** Finds the calls in one kind of alignment. An instance belongs to one thread. */
interface Caller {
    /** Whether the read was sequenced from right to left. */
    default boolean isReverse(Read read) {
        return read.is(Read.REVERSE);
    }

    /** Appends the calls in the read's segments, of which there is at least one; or returns why the read is useless. */
    @Nullable
    Drop call(Read read, Segments segments, Calls calls);

    /** Logs what the reads showed as a whole, once its tally has every thread's, or refuses the file. */
    default void finish(LaneLog log) {}
}
