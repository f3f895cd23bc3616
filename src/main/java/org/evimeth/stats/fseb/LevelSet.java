package org.evimeth.stats.fseb;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a function with one mode is not negative. */
final class LevelSet {
    private LevelSet() {}

    static Limits around(double mode, Limits support, UnivariateFunction height) {
        if (height.value(mode) <= 0) {
            return new Limits(mode, mode);
        }
        return new Limits(edge(mode, support.low(), height), edge(mode, support.high(), height));
    }

    /** Steps towards the bound, doubling the step or halving the distance left, until the height changes sign. */
    private static double edge(double mode, double bound, UnivariateFunction height) {
        boolean finite = Double.isFinite(bound);
        if (finite && height.value(bound) >= 0) {
            return bound;
        }
        double inside = mode;
        for (double step = Math.copySign(mode == 0 ? 1 : mode, bound); ; step *= 2) {
            double next = finite ? (inside + bound) / 2 : mode + step;
            if (next == bound || next == inside) {
                return bound;
            }
            if (height.value(next) < 0) {
                return new BrentSolver(1e-13, Double.MIN_NORMAL, 0)
                        .solve(10_000, height, Math.min(inside, next), Math.max(inside, next));
            }
            inside = next;
        }
    }
}
