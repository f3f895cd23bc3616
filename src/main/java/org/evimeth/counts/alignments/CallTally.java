package org.evimeth.counts.alignments;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.evimeth.counts.store.MBias;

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
    long secondReads;

    /** The calls from MM tags. */
    long positiveCalls;

    long negativeCalls;

    /** The reads whose presumed strand was held against their conversions; and those plainly for and against it. */
    long strandsTested;

    long strandsAgreeing;
    long strandsContrary;

    final MBias.Tally mBias = new MBias.Tally();

    Directionality directionality() {
        return Directionality.of(strandsTested, strandsAgreeing, strandsContrary);
    }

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
        secondReads += other.secondReads;
        positiveCalls += other.positiveCalls;
        negativeCalls += other.negativeCalls;
        strandsTested += other.strandsTested;
        strandsAgreeing += other.strandsAgreeing;
        strandsContrary += other.strandsContrary;
        mBias.add(other.mBias.toMBias());
    }
}
