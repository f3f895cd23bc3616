package org.evimeth.stats.fseb;

/** The values of a parameter from {@code low} to {@code high}, both included. */
public record Limits(double low, double high) {
    /** Refuses limits that are out of order or not numbers. */
    public Limits {
        if (!(low <= high)) {
            throw new IllegalArgumentException("limits " + low + " and " + high + " are not in order");
        }
    }

    /**
     * Returns {@code alpha}.
     *
     * @throws IllegalArgumentException unless it lies strictly between 0 and 1
     */
    public static double checkAlpha(double alpha) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new IllegalArgumentException("alpha " + alpha + " is not between 0 and 1");
        }
        return alpha;
    }

    /** Whether the value lies inside or on a limit. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** The distance between the limits. */
    public double width() {
        return high - low;
    }
}
