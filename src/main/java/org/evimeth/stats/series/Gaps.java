package org.evimeth.stats.series;

/** Finds the places where a series of positions is best cut. */
public final class Gaps {
    private Gaps() {}

    /** The first index from {@code from} (at least 1) to {@code to} (exclusive) with the widest gap before it. */
    public static int widest(int[] position, int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            if (position[i] - position[i - 1] > position[best] - position[best - 1]) {
                best = i;
            }
        }
        return best;
    }
}
