package org.evimeth.counts.alignments;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** What one thread's reads showed beside their calls. The threads' tallies add up to the file's. */
final class CallTally {
    private static final int MAX_CODES = 8;

    final Drop.Tally dropped = new Drop.Tally();

    /** The calls outside CpG, by a letter or a base's code, as the {@link Caller} chooses. */
    final long[] outsideCpg = new long[256];

    /** Some of the codes in MM tags. */
    final Set<String> codes = new HashSet<>();

    long records;
    long primaryReads;
    long usefulReads;
    long duplicatesKept;

    void sawCode(String code) {
        if (codes.size() < MAX_CODES) {
            codes.add(code);
        }
    }

    void add(CallTally other) {
        for (Drop reason : Drop.values()) {
            dropped.add(reason, other.dropped.of(reason));
        }
        Arrays.setAll(outsideCpg, i -> outsideCpg[i] + other.outsideCpg[i]);
        codes.addAll(other.codes);
        records += other.records;
        primaryReads += other.primaryReads;
        usefulReads += other.usefulReads;
        duplicatesKept += other.duplicatesKept;
    }
}
