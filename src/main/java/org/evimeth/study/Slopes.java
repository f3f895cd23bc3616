package org.evimeth.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Whether two groups' straight lines in a numeric column differ in slope, as genotypes may over time. */
public record Slopes(TwoGroups main, Trend trend) implements Contrast {
    static final String KIND = "slopes";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, String> arguments() {
        Map<String, String> arguments = new HashMap<>(trend.arguments());
        arguments.putAll(main.arguments());
        return arguments;
    }

    @Override
    public Optional<Sides> sides() {
        return main.sides();
    }

    @Override
    public List<String> testedGroups(Design design) {
        return main.testedGroups(design);
    }

    /** The tested column is the trend's, with the opposite sign in one group, so it is scaled as that of two groups. */
    @Override
    public List<Term> terms(Design design) {
        double[] scaled = trend.terms(design).get(0).values();
        double[] signs = main.signs(design);
        List<Term> terms = main.mainEffects(design, List.of(scaled));
        terms.add(
                new Term(MathArrays.scale(Interaction.firstSign(signs), MathArrays.ebeMultiply(signs, scaled)), true));
        return terms;
    }

    /** A slope needs reads among the lower and among the higher values of each group. */
    @Override
    public List<int[]> comparedSamples(Design design) {
        Sides halves = trend.sides().orElseThrow();
        List<int[]> cells = new ArrayList<>();
        for (String group : testedGroups(design)) {
            int[] members = design.members(group);
            List<String> half = trend.halves(design.samplesOf(group));
            for (String side : List.of(halves.control(), halves.treatment())) {
                cells.add(IntStream.range(0, members.length)
                        .filter(i -> half.get(i).equals(side))
                        .map(i -> members[i])
                        .toArray());
            }
        }
        return cells;
    }

    @Override
    public boolean isInteraction() {
        return true;
    }

    @Override
    public boolean hasUniformGroups() {
        return false;
    }

    @Override
    public Optional<Measure> measure(Design design) {
        double unit = 2 * Interaction.firstSign(main.signs(design)) / trend.typicalChange(design);
        return Optional.of(new Measure(this, unit, Double.POSITIVE_INFINITY));
    }

    @Override
    public double typicalChange(Design design) {
        return trend.typicalChange(design);
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        Labels plain = main.labels(design, shown);
        String name = shown.apply(trend.column());
        return new Labels(
                plain.control(),
                plain.treatment(),
                plain.title() + ", by " + name,
                "in their slope with " + name + " " + plain.place(),
                "The test asks whether the slope with " + name + " differs " + plain.place(),
                "the change for one unit of " + name + " in " + plain.treatment() + " minus that in " + plain.control(),
                "with a higher slope in " + plain.treatment(),
                "with a lower slope in " + plain.treatment(),
                "Difference in the change over two standard deviations of " + name,
                List.of("The slopes are those of straight lines in methylation fractions. A difference that rises and"
                        + " falls again has none; " + name + ":factor tests for any change."));
    }
}
