package org.evimeth.stats.shrinkage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.evimeth.stats.fseb.ConjugateModel;
import org.evimeth.stats.fseb.Fseb;
import org.evimeth.stats.fseb.Limits;

/** Estimates with intervals for the units of a data set, by any method. Instances may be shared between threads. */
public final class ShrunkenUnits {
    /** The posterior mean under the prior fitted to all units, and an interval. */
    public record Estimate(double value, Limits interval) {}

    private final IntToDoubleFunction means;
    private final BiFunction<Integer, Double, Limits> intervals;
    private final boolean collapsed;

    private ShrunkenUnits(CarlinGelfand<?, ?> fit, BiFunction<Integer, Double, Limits> intervals) {
        means = fit::estimate;
        collapsed = fit.fit().collapsed();
        this.intervals = intervals;
    }

    /** Fits the model; {@code replicates} and {@code seed} matter only to the bootstrap. */
    public static <X, P> ShrunkenUnits of(
            ConjugateModel<X, P> model, List<X> data, IntervalMethod method, int replicates, long seed) {
        CarlinGelfand<X, P> fit = CarlinGelfand.of(model, data);
        return switch (method) {
            case FSEB -> new ShrunkenUnits(fit, Fseb.of(model, data)::interval);
            case NAIVE -> new ShrunkenUnits(fit, fit::naive);
            case BOOTSTRAP -> new ShrunkenUnits(fit, shared(data, fit.bootstrap(replicates, seed)::conditional));
            case BOOTSTRAP_UNCONDITIONAL ->
                new ShrunkenUnits(fit, shared(data, fit.bootstrap(replicates, seed)::unconditional));
        };
    }

    /** Gives equal observations the interval of the first of them, which is consistent and saves most of the work. */
    private static <X> BiFunction<Integer, Double, Limits> shared(
            List<X> data, BiFunction<Integer, Double, Limits> intervals) {
        Map<X, Integer> seen = new HashMap<>();
        int[] first = new int[data.size()];
        Arrays.setAll(first, unit -> seen.computeIfAbsent(data.get(unit), observation -> unit));
        Map<Map.Entry<Integer, Double>, Limits> known = new ConcurrentHashMap<>(data.size());
        return (unit, alpha) ->
                known.computeIfAbsent(Map.entry(first[unit], alpha), key -> intervals.apply(key.getKey(), alpha));
    }

    /**
     * 100,000 / units, within 10 to 1,000. Each refit's error falls with the number of units, so this holds the Monte
     * Carlo error of the limits level while the cost stays near linear.
     */
    public static int defaultReplicates(int units) {
        return Math.max(10, Math.min(1000, 100_000 / Math.max(1, units)));
    }

    /** The result for the unit with this index. */
    public Estimate estimate(int unit, double alpha) {
        return new Estimate(means.applyAsDouble(unit), intervals.apply(unit, alpha));
    }

    /**
     * Whether the units vary no more than sampling explains. Every method but FSEB then takes them for nearly equal,
     * and its intervals are too short if they are not.
     */
    public boolean collapsed() {
        return collapsed;
    }
}
