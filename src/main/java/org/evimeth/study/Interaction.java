package org.evimeth.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.dhatim.fastexcel.reader.Cell;

/**
 * Whether the treatment's effect differs among the levels of a column. Both main effects are adjusted for. With three
 * or more levels it is one test over all of them, which has no sign.
 *
 * @param levels by the sample's name
 * @param reference the level whose effect is subtracted
 */
public record Interaction(TwoGroups main, String column, Map<String, String> levels, String reference)
        implements Contrast {
    static final String KIND = "interaction";
    private static final String REFERENCE = "reference";

    /** Reverses {@link #arguments}. */
    static Interaction of(TwoGroups main, Map<String, String> arguments) {
        Map<String, String> levels = BySample.decode(arguments);
        String first = Design.inNaturalOrder(levels.values()).get(0);
        return new Interaction(main, BySample.column(arguments), levels, arguments.getOrDefault(REFERENCE, first));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, String> arguments() {
        Map<String, String> arguments = BySample.encode(column, levels);
        arguments.putAll(main.arguments());
        arguments.put(REFERENCE, reference);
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

    /** A tested column is ±1/2, like that of two groups. The choice of reference changes none of them. */
    @Override
    public List<Term> terms(Design design) {
        List<String> order = order();
        List<double[]> later =
                order.stream().skip(1).map(level -> inLevel(design, level)).toList();
        List<Term> terms = main.mainEffects(design, later);
        for (String level : order.subList(1, order.size())) {
            double[] signs = signs(design, level, order.get(0));
            terms.add(new Term(MathArrays.scale(firstSign(signs) / 2, signs), true));
        }
        return terms;
    }

    @Override
    public List<int[]> comparedSamples(Design design) {
        return allCells(design).stream().map(Cell::members).toList();
    }

    @Override
    public List<Cell> cells(Design design) {
        return order().size() > 2 ? allCells(design) : List.of();
    }

    /** The control and then the treatment, in each level. */
    private List<Cell> allCells(Design design) {
        List<Cell> cells = new ArrayList<>();
        for (String level : order()) {
            double[] inside = inLevel(design, level);
            for (String group : List.of(main.groups().control(), main.groups().treatment())) {
                cells.add(new Cell(
                        group + "_" + level,
                        Arrays.stream(design.members(group))
                                .filter(sample -> inside[sample] > 0)
                                .toArray()));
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
        return order().size() > 2
                ? Optional.empty()
                : Optional.of(new Measure(this, 2 * firstSign(signs(design, other(), reference)), 2));
    }

    /** Over three or more levels, the greatest of the treatment's effects minus the least. */
    @Override
    public double size(double effect, Supplier<double[]> listedLevels) {
        double[] cells = listedLevels.get();
        if (cells.length == 0) {
            return effect;
        }
        DoubleSummaryStatistics effects = IntStream.range(0, cells.length / 2)
                .mapToDouble(level -> cells[2 * level + 1] - cells[2 * level])
                .summaryStatistics();
        return effects.getMax() - effects.getMin();
    }

    /** Each sample's sign in a difference of differences; 0 outside it. */
    private double[] signs(Design design, String level, String subtracted) {
        return MathArrays.ebeMultiply(
                main.signs(design), MathArrays.ebeSubtract(inLevel(design, level), inLevel(design, subtracted)));
    }

    /** Multiplying by this makes a column the same whichever group is the control. */
    static double firstSign(double[] signs) {
        return Arrays.stream(signs).filter(sign -> sign != 0).findFirst().orElse(1);
    }

    private double[] inLevel(Design design, String level) {
        return design.samples().stream()
                .mapToDouble(sample -> level.equals(levels.get(sample)) ? 1 : 0)
                .toArray();
    }

    private List<String> order() {
        return Design.inNaturalOrder(levels.values());
    }

    /** Of two levels, the one that is not the reference. */
    private String other() {
        return order().get(order().get(0).equals(reference) ? 1 : 0);
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        Labels plain = main.labels(design, shown);
        String name = shown.apply(column);
        String title = plain.title() + ", by " + name;
        String difference = "(" + plain.effect() + ")";
        String scale =
                "The interaction is one of methylation fractions: effects that are equal in log odds differ on this"
                        + " scale where the ";
        if (order().size() > 2) {
            String among = "among the " + order().size() + " levels of " + name;
            return new Labels(
                    plain.control(),
                    plain.treatment(),
                    title,
                    "in the effect of " + plain.treatment() + " " + among,
                    "The test asks whether " + plain.effect() + " differs " + among,
                    "the greatest " + difference + " in any " + name + " minus the least",
                    "with an effect that varies",
                    "with an effect that varies",
                    "Range of the effect over " + name,
                    List.of(
                            scale + "levels of " + name + " start far apart.",
                            "Calls have no direction. The tables give each group's level in each " + name + "."));
        }
        String earlier = name + " " + shown.apply(reference);
        String later = name + " " + shown.apply(other());
        return new Labels(
                plain.control(),
                plain.treatment(),
                title,
                "in the effect of " + plain.treatment() + " between " + later + " and " + earlier,
                "The test asks whether " + plain.effect() + " differs between " + later + " and " + earlier,
                difference + " in " + later + " minus " + difference + " in " + earlier,
                "with a higher effect in " + later,
                "with a lower effect in " + later,
                "Effect in " + later + " minus that in " + earlier,
                List.of(scale + "two levels of " + name + " start far apart."));
    }
}
