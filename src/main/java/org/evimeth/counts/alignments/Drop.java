package org.evimeth.counts.alignments;

import java.util.Locale;
import org.evimeth.counts.store.LaneLog;

/** The reasons to leave out a read or a base. Each name, in lower case, is a key of the summary. */
enum Drop {
    READS_UNMAPPED,
    READS_SECONDARY_OR_SUPPLEMENTARY,
    READS_WITHOUT_THE_READ_TAG,
    READS_FAILING_QUALITY_CONTROL,
    READS_FLAGGED_AS_DUPLICATES,
    READS_BELOW_MIN_MAPQ,
    READS_WITH_SEVERAL_ALIGNMENTS,
    READS_NOT_IN_A_PROPER_PAIR,
    READS_ON_CONTIGS_NOT_IN_REFERENCE,
    READS_WITHOUT_BASES,
    READS_WITHOUT_CALL_TAGS,
    READS_WITH_STALE_CALL_TAGS,
    BASES_AT_IGNORED_READ_ENDS,
    BASES_OVERLAPPED_BY_THE_MATE,
    BASES_BELOW_MIN_BASE_QUALITY,
    BASES_BELOW_MIN_PROBABILITY,
    BASES_WITH_A_MODIFICATION_OF_UNKNOWN_KIND,
    BASES_NEITHER_CONVERTED_NOR_CYTOSINE;

    /** How often each reason applied. */
    @SuppressWarnings("EnumOrdinal") // The array is an EnumMap without the boxing.
    static final class Tally {
        private final long[] counts = new long[values().length];

        void add(Drop reason, long count) {
            counts[reason.ordinal()] += count;
        }

        long of(Drop reason) {
            return counts[reason.ordinal()];
        }

        void writeTo(LaneLog log) {
            for (Drop reason : values()) {
                log.drop(reason.name().toLowerCase(Locale.ROOT), of(reason));
            }
        }
    }
}
