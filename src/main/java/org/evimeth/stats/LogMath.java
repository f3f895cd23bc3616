package org.evimeth.stats;

/** Arithmetic on numbers that are held as their logs. */
public final class LogMath {
    private static final double NEGLIGIBLE = 37;

    private LogMath() {}

    /** log(eᵃ + eᵇ). Either may be negative infinity. */
    public static double add(double a, double b) {
        double larger = a > b ? a : b;
        double gap = Math.abs(a - b);
        return gap < NEGLIGIBLE ? larger + Math.log(1 + Math.exp(-gap)) : larger;
    }

    /**
     * eˣ within 0.02%, for x up to 700, in a third of the time of {@link Math#exp}. It serves only where the result
     * steers weights, or is itself known less well.
     */
    public static double roughExp(double x) {
        double shifted = (x < -700 ? -700 : x) * 1.4426950408889634 + 1023;
        int exponent = (int) shifted;
        double f = shifted - exponent;
        return Double.longBitsToDouble((long) exponent << 52) * (1 + f * (0.6954 + f * (0.2264 + f * 0.0782)));
    }
}
