package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.evimeth.stats.Vectors;

/**
 * The broad difference beside any place: methods (26). Medians keep other focal changes out of it.
 *
 * @param overall the effect over the law's value, in the whole genome
 */
record Background(Bins bins, Law law, double overall) {
    /** A side ends when its bins' weights reach this; beyond {@link #NEAR} bases, a third of it. */
    private static final double FULL = 12;

    private static final int NEAR = 50_000;

    /** Unmethylated bins weigh little, so a side of RRBS needs many. */
    private static final int MOST_BINS = 60;

    /** The whole genome counts as this many bins, so that a side with next to none takes its slope. */
    private static final double PRIOR = 1;

    /** The bins that stand for the whole genome. */
    private static final int SAMPLED = 5000;

    private static final double MEDIAN_OF_CHI_SQUARE = 0.455;

    /** A broad difference takes a share of the methylation, adds a constant, or shifts the log odds. */
    enum Law {
        PROPORTIONAL,
        ADDITIVE,
        LOGISTIC;

        double at(double level) {
            return switch (this) {
                case PROPORTIONAL -> level;
                case ADDITIVE -> 1;
                case LOGISTIC -> level * (1 - level);
            };
        }
    }

    /** Under the law that best foretells a bin from those before it. */
    static Background of(Bins bins) {
        int[] sampled = sampled(bins);
        return Arrays.stream(Law.values())
                .map(law -> new Background(bins, law, new Background(bins, law, 0).slope(sampled, 0)))
                .map(background -> Map.entry(background, background.misfit()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The effect over the law's value, in the bins before (−1) or after (1) one. */
    double slope(int contig, int beside, int step) {
        int[] chosen = new int[MOST_BINS];
        int count = 0;
        int near = 0;
        double weight = 0;
        for (int bin = beside + step; count < MOST_BINS && bins.isOn(bin, contig); bin += step) {
            boolean isNear = Math.abs(bins.place()[bin] - bins.place()[Math.max(0, beside)]) <= NEAR;
            if (weight >= (isNear ? FULL : FULL / 3)) {
                break;
            }
            chosen[count++] = bin;
            near += isNear ? 1 : 0;
            weight += bins.weight(bin, isNear);
        }
        return slope(Arrays.copyOf(chosen, count), near);
    }

    /** The variance of a true effect about what one side foretells, over the square of that; at most 1. */
    double roughness() {
        int[] sampled = sampled(bins);
        double[] values = new double[sampled.length + 1];
        double[] weights = new double[values.length];
        for (int i = 0; i < sampled.length; i++) {
            int bin = sampled[i];
            double expected = foretold(bin);
            double excess =
                    Math.pow(bins.effect()[bin] - expected, 2) / MEDIAN_OF_CHI_SQUARE - Math.pow(bins.error()[bin], 2);
            values[i] = excess / (expected * expected + 1e-30);
            weights[i] = bins.coverage()[bin] * expected * expected;
        }
        return Math.max(0, Math.min(1, median(values, weights)));
    }

    /** The share of the genome in which a side foretells an effect of over a bin's own error. */
    double broadShare() {
        return Arrays.stream(sampled(bins))
                .mapToDouble(bin -> Math.abs(foretold(bin)) > bins.error()[bin] ? 1 : 0)
                .average()
                .orElse(0);
    }

    private double misfit() {
        return Arrays.stream(sampled(bins))
                .mapToDouble(bin -> bins.coverage()[bin] * Math.abs(bins.effect()[bin] - foretold(bin)))
                .sum();
    }

    private double foretold(int bin) {
        return slope(bins.contig(bin), bin, -1) * law.at(bins.level()[bin]);
    }

    /** The first of the bins are near. */
    private double slope(int[] chosen, int near) {
        double[] values = new double[chosen.length + 1];
        double[] weights = new double[values.length];
        for (int i = 0; i < chosen.length; i++) {
            values[i] = bins.effect()[chosen[i]] / (law.at(bins.level()[chosen[i]]) + 1e-6);
            weights[i] = bins.weight(chosen[i], i < near);
        }
        values[chosen.length] = overall;
        weights[chosen.length] = PRIOR;
        return median(values, weights);
    }

    private static int[] sampled(Bins bins) {
        int step = 1 + bins.size() / SAMPLED;
        return IntStream.iterate(0, bin -> bin < bins.size(), bin -> bin + step).toArray();
    }

    /** The weighted median. */
    private static double median(double[] values, double[] weights) {
        long[] order = new long[values.length];
        double half = 0;
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) Vectors.sortable((float) values[i]) << Integer.SIZE | i;
            half += weights[i] / 2;
        }
        Arrays.sort(order);
        int low = 0;
        int high = order.length - 1;
        // From both ends, so that a tie falls half-way and swapping the groups only flips the sign.
        for (double passed = weights[(int) order[low]];
                passed < half * (1 - 1e-9);
                passed += weights[(int) order[low]]) {
            low++;
        }
        for (double passed = weights[(int) order[high]];
                passed < half * (1 - 1e-9);
                passed += weights[(int) order[high]]) {
            high--;
        }
        return (values[(int) order[low]] + values[(int) order[high]]) / 2;
    }
}
