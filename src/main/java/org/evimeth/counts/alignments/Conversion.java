package org.evimeth.counts.alignments;

import java.util.Locale;
import org.evimeth.counts.store.LaneLog;

/** Reports the calls outside CpG, where nearly every cytosine should read as unmethylated. */
final class Conversion {
    private static final int CALLS_TO_JUDGE = 100;

    private Conversion() {}

    /** Even in plants most such cytosines are unmethylated, so the opposite means the wrong chemistry. */
    static void report(long methylated, long unmethylated, boolean inverted, LaneLog log) {
        long calls = methylated + unmethylated;
        log.callsOutsideCpg(methylated, calls);
        if (calls >= CALLS_TO_JUDGE && 2 * methylated > calls) {
            log.warn(String.format(
                            Locale.ROOT,
                            "%.1f%% of the cytosines outside CpG read as methylated; ",
                            100.0 * methylated / calls)
                    + (inverted
                            ? "leave out --inverted for bisulphite and EM-seq"
                            : "the library may be unconverted, or TAPS, which needs --inverted"));
        }
    }
}
