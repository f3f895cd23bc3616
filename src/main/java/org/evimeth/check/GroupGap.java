package org.evimeth.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.evimeth.genome.ContigNames;
import org.evimeth.study.Design;

/** The two tested groups that differ most in some property of their samples. */
record GroupGap(String low, double lowMean, String high, double highMean) {
    /** Large groups overlap even when they differ, so there a Welch's t of this size is enough. */
    private static final double LEAST_T = 4;

    /**
     * The gap, if the means differ by {@code least} or more, and the samples do not overlap or differ beyond doubt.
     *
     * @param value of each sample; NaN where it is not known
     */
    static Optional<GroupGap> find(Design design, IntToDoubleFunction value, double least) {
        List<Map.Entry<String, SummaryStatistics>> groups = new ArrayList<>();
        for (String group : new TreeSet<>(design.testedGroups())) {
            SummaryStatistics values = new SummaryStatistics();
            Arrays.stream(design.members(group))
                    .mapToDouble(value)
                    .filter(Double::isFinite)
                    .forEach(values::addValue);
            if (values.getN() > 0) {
                groups.add(Map.entry(group, values));
            }
        }
        if (groups.size() < 2) {
            return Optional.empty();
        }
        groups.sort(Comparator.comparingDouble(group -> group.getValue().getMean()));
        SummaryStatistics low = groups.get(0).getValue();
        SummaryStatistics high = groups.get(groups.size() - 1).getValue();
        double gap = high.getMean() - low.getMean();
        double error = Math.sqrt(low.getVariance() / (double) low.getN() + high.getVariance() / (double) high.getN());
        boolean replicated = low.getN() > 1 && high.getN() > 1;
        return gap >= least && (high.getMin() > low.getMax() || (replicated && gap >= LEAST_T * error))
                ? Optional.of(new GroupGap(
                        groups.get(0).getKey(),
                        low.getMean(),
                        groups.get(groups.size() - 1).getKey(),
                        high.getMean()))
                : Optional.empty();
    }

    /** As in "99.6% in 'a' (a1 and a2) but 94.0% in 'b' (b1 and b2)". */
    String describe(Design design, DoubleFunction<String> shown) {
        return side(design, high, shown.apply(highMean)) + " but " + side(design, low, shown.apply(lowMean));
    }

    private static String side(Design design, String group, String mean) {
        return mean + " in '" + group + "' ("
                + Phrases.list(design.samplesOf(group).stream()
                        .sorted(ContigNames.NATURAL_ORDER)
                        .toList()) + ")";
    }
}
