package org.evimeth.call;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.evimeth.output.Table;

/** The effect at each tested site of a simulated study, in the population that its samples are drawn from. */
final class TrueEffects {
    private final Map<String, NavigableMap<Integer, Double>> effects = new HashMap<>();

    /** How many intervals there were, and how many held the true effect. */
    record Coverage(int intervals, int covered) {
        static final Coverage NONE = new Coverage(0, 0);

        Coverage plus(Coverage other) {
            return new Coverage(intervals + other.intervals, covered + other.covered);
        }

        double rate() {
            return (double) covered / intervals;
        }
    }

    /**
     * Samples vary in logits, which draws a mean level towards one half, so the planted levels are averaged over that.
     *
     * @param steps the equally replicated values of the tested column: 2, or the number of doses
     * @param sd of a sample's logit at a site
     */
    TrueEffects(Path study, Table sites, int steps, double sd) throws IOException {
        for (String line : sites.rows()) {
            String[] site = line.split("\t", 3);
            effects.computeIfAbsent(site[0], contig -> new TreeMap<>()).put(Integer.parseInt(site[1]), 0.0);
        }
        for (String line : Table.read(study.resolve("truth_sites.tsv")).rows()) {
            String[] site = line.split("\t");
            double products = 0;
            double squares = 0;
            for (int step = 0; step < steps; step++) {
                double centred = step - (steps - 1) / 2.0;
                products += centred * meanLevel(Double.parseDouble(site[4]) + step * Double.parseDouble(site[5]), sd);
                squares += centred * centred;
            }
            effects.get(site[0]).replace(Integer.parseInt(site[1]), products / squares);
        }
    }

    private static double meanLevel(double level, double sd) {
        double sum = 0;
        double weights = 0;
        for (int tenths = -50; tenths <= 50; tenths++) {
            double weight = Math.exp(-tenths * tenths / 200.0);
            sum += weight * level / (level + (1 - level) * Math.exp(sd * tenths / 10));
            weights += weight;
        }
        return sum / weights;
    }

    /** Judges each row's interval by the mean effect of its sites; optionally only where that is not 0. */
    Coverage coverage(Table table, boolean changedOnly) {
        double[] low = Studies.numbers(table, "adjusted_low");
        double[] high = Studies.numbers(table, "adjusted_high");
        Coverage coverage = Coverage.NONE;
        for (int i = 0; i < low.length; i++) {
            String[] row = table.rows().get(i).split("\t", 4);
            double effect =
                    effects.get(row[0]).subMap(Integer.parseInt(row[1]), Integer.parseInt(row[2])).values().stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElse(0);
            if (!Double.isNaN(low[i]) && (effect != 0 || !changedOnly)) {
                coverage = coverage.plus(new Coverage(1, low[i] <= effect && effect <= high[i] ? 1 : 0));
            }
        }
        return coverage;
    }
}
