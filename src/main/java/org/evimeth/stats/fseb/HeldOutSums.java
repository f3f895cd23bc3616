package org.evimeth.stats.fseb;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The sum of a term over all units but a few. It adds the stretches between them, because subtracting from a total
 * would let a held-out value in through rounding.
 */
final class HeldOutSums {
    private final double[] terms;
    private final double[] before;
    private final double[] from;

    <X> HeldOutSums(List<X> data, ToDoubleFunction<X> term) {
        terms = data.stream().mapToDouble(term).toArray();
        int n = terms.length;
        before = new double[n + 1];
        from = new double[n + 1];
        for (int i = 0; i < n; i++) {
            before[i + 1] = before[i] + terms[i];
            from[n - 1 - i] = from[n - i] + terms[n - 1 - i];
        }
    }

    double without(int... units) {
        if (units.length == 0) {
            return from[0];
        }
        int[] sorted = units.clone();
        Arrays.sort(sorted);
        double sum = before[sorted[0]] + from[sorted[sorted.length - 1] + 1];
        for (int gap = 1; gap < sorted.length; gap++) {
            for (int i = sorted[gap - 1] + 1; i < sorted[gap]; i++) {
                sum += terms[i];
            }
        }
        return sum;
    }
}
