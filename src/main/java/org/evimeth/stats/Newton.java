package org.evimeth.stats;

import java.util.function.DoubleFunction;

/**
 * Newton's method for an increasing function, with bisection whenever a step fails. Unlike the solvers of Commons Math
 * it needs no bracket, so a good start costs one evaluation.
 */
public final class Newton {
    private static final int MAX_STEPS = 200;

    /** A function's value and slope at a point. */
    public record Tangent(double value, double slope) {}

    private Newton() {}

    /**
     * The root, or the bound nearest to it.
     *
     * @param scale the length of the first step where the slope is of no use
     * @param bound the largest absolute value of the result
     * @param tolerance one last step is taken once the function is this close to 0
     */
    public static double root(
            DoubleFunction<Tangent> function, double start, double scale, double bound, double tolerance) {
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        double reach = scale;
        double x = Math.max(-bound, Math.min(bound, start));
        for (int step = 0; step < MAX_STEPS; step++) {
            Tangent tangent = function.apply(x);
            double next = x - tangent.value / tangent.slope;
            if (Math.abs(tangent.value) < tolerance) {
                return Math.abs(next - x) <= reach ? next : x;
            }
            if (tangent.value < 0) {
                below = x;
            } else {
                above = x;
            }
            if (Double.isFinite(above - below)) {
                next = next > below && next < above ? next : (below + above) / 2;
            } else if (!(next > below && next < above && Math.abs(next - x) <= reach)) {
                next = tangent.value < 0 ? x + reach : x - reach;
                reach *= 2;
            }
            next = Math.max(-bound, Math.min(bound, next));
            if (next == x) {
                break;
            }
            x = next;
        }
        return x;
    }
}
