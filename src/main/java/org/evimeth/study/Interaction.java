package org.evimeth.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Whether the treatment's effect differs between the two levels of a column. Both main effects are adjusted for.
 *
 * @param levels by the sample's name
 */
public record Interaction(TwoGroups main, String column, Map<String, String> levels) implements Contrast {
    static final String KIND = "interaction";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, String> arguments() {
        Map<String, String> arguments = BySample.encode(column, levels);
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

    /** The tested column is ±1/2, like that of two groups, and is +1/2 in the first sample of a tested group. */
    @Override
    public List<Term> terms(Design design) {
        List<Term> terms = new ArrayList<>();
        main.terms(design).forEach(term -> terms.add(new Term(term.values(), false)));
        double[] later = inLevel(design, order().get(1));
        terms.add(new Term(later, false));
        // The level may act otherwise in a group outside the test.
        design.groups().stream()
                .distinct()
                .filter(group -> !testedGroups(design).contains(group))
                .forEach(group -> terms.add(new Term(MathArrays.ebeMultiply(design.indicator(group), later), false)));
        terms.add(new Term(MathArrays.scale(firstSign(design) / 2, signs(design)), true));
        return terms;
    }

    @Override
    public List<int[]> comparedSamples(Design design) {
        List<int[]> cells = new ArrayList<>();
        for (String level : order()) {
            double[] inside = inLevel(design, level);
            main.comparedSamples(design)
                    .forEach(group -> cells.add(Arrays.stream(group)
                            .filter(sample -> inside[sample] > 0)
                            .toArray()));
        }
        return cells;
    }

    @Override
    public boolean hasUniformGroups() {
        return false;
    }

    @Override
    public Optional<Measure> measure(Design design) {
        return Optional.of(new Measure(this, 2 * firstSign(design), 2));
    }

    /** Each sample's sign in the difference of differences; 0 outside the test. */
    private double[] signs(Design design) {
        return MathArrays.ebeMultiply(
                MathArrays.ebeSubtract(
                        design.indicator(main.groups().treatment()),
                        design.indicator(main.groups().control())),
                MathArrays.ebeSubtract(inLevel(design, order().get(1)), inLevel(design, order().get(0))));
    }

    private double firstSign(Design design) {
        return Arrays.stream(signs(design))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElseThrow();
    }

    private double[] inLevel(Design design, String level) {
        return design.samples().stream()
                .mapToDouble(sample -> level.equals(levels.get(sample)) ? 1 : 0)
                .toArray();
    }

    /** The earlier level and the later. */
    private List<String> order() {
        return Design.inNaturalOrder(levels.values());
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        Labels plain = main.labels(design, shown);
        String name = shown.apply(column);
        String earlier = name + " " + shown.apply(order().get(0));
        String later = name + " " + shown.apply(order().get(1));
        String difference = "(" + plain.effect() + ")";
        return new Labels(
                plain.control(),
                plain.treatment(),
                plain.title() + ", by " + name,
                "in the effect of " + plain.treatment() + " between " + later + " and " + earlier,
                "The test asks whether " + plain.effect() + " differs between " + later + " and " + earlier,
                difference + " in " + later + " minus " + difference + " in " + earlier,
                "with a higher effect in " + later,
                "with a lower effect in " + later,
                "Effect in " + later + " minus that in " + earlier,
                List.of("The interaction is one of methylation fractions: effects that are equal in log odds differ on"
                        + " this scale where the two levels of " + name + " start far apart."));
    }
}
