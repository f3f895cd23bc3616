package org.evimeth.call.evidence.moderated;

/** Piecewise linear functions of the methylation level. */
final class LevelGrid {
    /** Closer together at the ends, where variance changes fastest. */
    static final double[] KNOTS = {0, 0.04, 0.12, 0.3, 0.5, 0.7, 0.88, 0.96, 1};

    private static final int STEPS = 50;
    private static final int[] PIECE = new int[STEPS + 1];

    static {
        int piece = 0;
        for (int step = 0; step <= STEPS; step++) {
            piece += step < STEPS && step + 0.5 > KNOTS[piece + 1] * STEPS ? 1 : 0;
            PIECE[step] = piece;
        }
    }

    private LevelGrid() {}

    /** The knot at or below a level; never the last. */
    private static int piece(double level) {
        return PIECE[(int) (level * STEPS)];
    }

    /** How far a level lies from its {@link #piece} towards the next knot, from 0 to 1. */
    private static double fraction(double level) {
        int piece = piece(level);
        return (level - KNOTS[piece]) / (KNOTS[piece + 1] - KNOTS[piece]);
    }

    /** Shares an amount between the knots on either side of a level. */
    static void spread(double[] atKnots, double level, double amount) {
        atKnots[piece(level)] += (1 - fraction(level)) * amount;
        atKnots[piece(level) + 1] += fraction(level) * amount;
    }

    static double interpolate(double[] atKnots, double level) {
        int piece = piece(level);
        return atKnots[piece] + fraction(level) * (atKnots[piece + 1] - atKnots[piece]);
    }
}
