package org.evimeth.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Random levels with a given mean and dispersion. With Z standard normal, Φ(h √(1 + s²) + sZ) has the mean Φ(h) for any
 * spread s. So it stays between 0 and 1, and is skewed near both, as methylation is.
 */
public final class Probit {
    private static final int STEPS = 64;
    private static final int END = 6;
    private static final double[] LEVELS = IntStream.rangeClosed(-END * STEPS, END * STEPS + 1)
            .mapToDouble(node -> exactLevel((double) node / STEPS))
            .toArray();

    private static final double CENTRE_STEP = 0.05;
    private static final int CENTRES = 72;
    /** The spreads are √(r / (1 − r)) for the correlations r = sin(angle), at multiples of this angle. */
    private static final double ANGLE_STEP = 0.01;

    private static final int ANGLES = 130;
    /** By |h| and angle, the variance over p(1 − p). */
    private static final double[][] DISPERSIONS = IntStream.range(0, CENTRES)
            .mapToObj(centre -> dispersions(centre * CENTRE_STEP))
            .toArray(double[][]::new);

    private Probit() {}

    /** Φ, to about 1e-5. */
    public static double level(double probit) {
        double place = (Math.max(-END, Math.min(END, probit)) + END) * STEPS;
        int node = (int) place;
        return LEVELS[node] + (place - node) * (LEVELS[node + 1] - LEVELS[node]);
    }

    /** The h of a mean level that is neither 0 nor 1. */
    public static double centre(double level) {
        return Math.copySign(Normal.fromLogTail(Math.log(Math.min(level, 1 - level))), level - 0.5);
    }

    /** The s that gives the variance {@code dispersion · p(1 − p)}, or about 5 if that is out of reach. */
    public static double spread(double centre, double dispersion) {
        double[] row = DISPERSIONS[Math.min(CENTRES - 1, (int) (Math.abs(centre) / CENTRE_STEP + 0.5))];
        int found = Arrays.binarySearch(row, dispersion);
        int below = Math.min(ANGLES - 2, found < 0 ? -found - 2 : found);
        double part = Math.min(1, (dispersion - row[below]) / (row[below + 1] - row[below]));
        double correlation = Math.sin((below + part) * ANGLE_STEP);
        return Math.sqrt(correlation / (1 - correlation));
    }

    /** The variance is a bivariate normal's orthant less p², whose derivative in the angle has a closed form. */
    private static double[] dispersions(double centre) {
        double binomial = exactLevel(centre) * exactLevel(-centre);
        double[] row = new double[ANGLES];
        for (int angle = 1; angle < ANGLES; angle++) {
            double slope = Math.exp(-centre * centre / (1 + Math.sin((angle - 0.5) * ANGLE_STEP))) / (2 * Math.PI);
            row[angle] = row[angle - 1] + slope * ANGLE_STEP / binomial;
        }
        return row;
    }

    private static double exactLevel(double probit) {
        double tail = Math.exp(Normal.logTail(Math.abs(probit)));
        return probit < 0 ? tail : 1 - tail;
    }
}
