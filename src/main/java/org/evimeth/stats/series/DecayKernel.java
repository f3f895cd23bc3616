package org.evimeth.stats.series;

import org.evimeth.stats.LogMath;

/**
 * Sums aᵢ aₖ ρ(i, k) over the pairs of any run of points in constant time, where the correlation ρ is the product of
 * the links between two points, and a link of length d is {@code perPoint · exp(−d / length)}.
 */
public final class DecayKernel {
    /** The running product of the links is rescaled by this whenever it falls below it. */
    private static final double TINY = 1e-100;

    private final double[] fromLeft;
    private final double[] fromRight;
    private final double[] pairsBefore;
    private final double[] product;
    private final int[] rescalings;

    /** Over the first {@code size} points, at ascending positions. */
    public DecayKernel(int[] position, double[] amplitude, int size, double length, double perPoint) {
        fromLeft = new double[size + 1];
        fromRight = new double[size + 1];
        pairsBefore = new double[size + 1];
        product = new double[size + 1];
        rescalings = new int[size + 1];
        product[0] = 1;
        double rate = -1 / length;
        for (int i = 0; i < size; i++) {
            double exponent = i + 1 < size ? rate * (position[i + 1] - position[i]) : 0;
            double link = perPoint * LogMath.roughExp(exponent < -100 ? -100 : exponent);
            fromRight[i] = link;
            pairsBefore[i + 1] = pairsBefore[i] + amplitude[i] * fromLeft[i];
            fromLeft[i + 1] = (fromLeft[i] + amplitude[i]) * link;
            double next = product[i] * link;
            product[i + 1] = next < TINY ? next / TINY : next;
            rescalings[i + 1] = rescalings[i] + (next < TINY ? 1 : 0);
        }
        for (int i = size - 1; i >= 0; i--) {
            fromRight[i] = amplitude[i] + fromRight[i] * fromRight[i + 1];
        }
    }

    /** The sum over {@code from ≤ i < k < to}. */
    public double pairs(int from, int to) {
        int steps = rescalings[to] - rescalings[from];
        double across = product[to] / product[from] * (steps == 0 ? 1 : steps == 1 ? TINY : 0);
        double reachingIn = fromLeft[from] * (fromRight[from] - across * fromRight[to]);
        double sum = pairsBefore[to] - pairsBefore[from] - reachingIn;
        return sum > 0 ? sum : 0;
    }

    /** Σₖ aₖ ρ(i, k) over all points, the point itself included. */
    public double around(int i) {
        return fromLeft[i] + fromRight[i];
    }
}
