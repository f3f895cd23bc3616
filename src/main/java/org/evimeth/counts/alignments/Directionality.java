package org.evimeth.counts.alignments;

/** How the strand that reads show goes with the one that their flags would give in a directional library. */
enum Directionality {
    DIRECTIONAL("directional"),
    /** Read 1 is the complement of the converted strand. */
    OPPOSITE("of the complementary strands, as in PBAT"),
    /** Either, so each read's own conversions decide. */
    MIXED("non-directional");

    private static final int LEAST_READS = 3;
    private static final double MOST_STRAYS = 0.01;

    /** Without conversion, a few reads seem to show a strand through their errors. */
    private static final double LEAST_TELLING = 0.02;

    private final String words;

    Directionality(String words) {
        this.words = words;
    }

    /** What some reads show, of which a number plainly agree with a directional library and a number do not. */
    static Directionality of(long reads, long agreeing, long contrary) {
        long telling = agreeing + contrary;
        if (telling < LEAST_TELLING * reads || isStray(contrary, telling)) {
            return DIRECTIONAL;
        }
        return isStray(agreeing, telling) ? OPPOSITE : MIXED;
    }

    private static boolean isStray(long reads, long all) {
        return reads < LEAST_READS || reads <= MOST_STRAYS * all;
    }

    @Override
    public String toString() {
        return words;
    }
}
