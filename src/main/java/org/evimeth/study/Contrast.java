package org.evimeth.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a study tests: its columns of the design, which sites qualify, its effect and its words. Nothing else knows one
 * kind of test from another. No test result may depend on the groups' names, or on which of them is the control.
 */
public sealed interface Contrast permits TwoGroups, Omnibus, Trend, Interaction, Slopes, AgainstRest {
    /** The two groups whose pooled reads the tables show; {@code delta} is the treatment minus the control. */
    record Sides(String control, String treatment) {}

    /** A column of the design, with a value for each sample. One that is not tested is adjusted for. */
    record Term(double[] values, boolean tested) {}

    /** Rows of the design whose reads are pooled under one name. */
    record Cell(String name, int[] members) {}

    /**
     * The words of the outputs.
     *
     * @param control what the control's columns and tracks are called
     * @param treatment the same for the treatment
     * @param title as in "tumour versus normal"
     * @param place completes "the regions differ in methylation"
     * @param sentence says what the test does, without a full stop
     * @param effect completes "every difference is"
     * @param rise follows a number of calls whose effect is positive, as in "higher in tumour"
     * @param fall the same for a negative effect
     * @param axis names the effect times {@link #typicalChange}
     * @param notes what a reader must know, in whole sentences
     */
    record Labels(
            String control,
            String treatment,
            String title,
            String place,
            String sentence,
            String effect,
            String rise,
            String fall,
            String axis,
            List<String> notes) {
        /** The words for a difference between two groups. */
        Labels(
                String control,
                String treatment,
                String title,
                String place,
                String sentence,
                String effect,
                List<String> notes) {
            this(
                    control,
                    treatment,
                    title,
                    place,
                    sentence,
                    effect,
                    "higher in " + treatment,
                    "lower in " + treatment,
                    treatment + " minus " + control,
                    notes);
        }
    }

    /**
     * How the reported effect is estimated.
     *
     * @param contrast one with a single tested column
     * @param unit the effect for a coefficient of 1 in that column
     * @param bound the greatest size that the effect can have
     */
    record Measure(Contrast contrast, double unit, double bound) {}

    /** The contrast that a stored {@link #kind} and {@link #arguments} describe. */
    static Contrast of(String kind, Map<String, String> arguments) {
        String control = arguments.get("control");
        String treatment = arguments.get("treatment");
        Optional<Sides> sides =
                control == null || treatment == null ? Optional.empty() : Optional.of(new Sides(control, treatment));
        return switch (kind) {
            case TwoGroups.KIND -> new TwoGroups(sides.orElseThrow());
            case Omnibus.KIND -> new Omnibus(sides);
            case Trend.KIND -> Trend.of(arguments);
            case Interaction.KIND -> Interaction.of(new TwoGroups(sides.orElseThrow()), arguments);
            case Slopes.KIND -> new Slopes(new TwoGroups(sides.orElseThrow()), Trend.of(arguments));
            case AgainstRest.KIND -> new AgainstRest(new TwoGroups(sides.orElseThrow()), BySample.decode(arguments));
            default -> throw new IllegalArgumentException("unknown contrast '" + kind + "'");
        };
    }

    /** The name of this kind of contrast in stored models and in the summary. It never changes. */
    String kind();

    /** With {@link #kind}, all that a stored model keeps of this contrast. */
    default Map<String, String> arguments() {
        return sides().map(sides -> Map.of("control", sides.control(), "treatment", sides.treatment()))
                .orElse(Map.of());
    }

    /** The groups that the tables show. Without them, they show each row's lowest and highest group. */
    Optional<Sides> sides();

    /** The groups whose reads set a site's level, in the order of their first samples. */
    List<String> testedGroups(Design design);

    /** The contrast's columns of the design. By default they are one for each group but the first that is tested. */
    default List<Term> terms(Design design) {
        List<String> tested = testedGroups(design);
        return design.groups().stream()
                .distinct()
                .filter(group -> !group.equals(tested.get(0)))
                .map(group -> new Term(design.indicator(group), tested.contains(group)))
                .toList();
    }

    /** A site is tested if each of these sets of samples has {@code --min-samples} with reads there. */
    default List<int[]> comparedSamples(Design design) {
        return testedGroups(design).stream().map(design::members).toList();
    }

    /** The sets, other than groups, whose levels the tables list since no single effect tells what was found. */
    default List<Cell> cells(Design design) {
        return List.of();
    }

    /** Whether the test is of one group against another, so that exchanging their labels leaves its null as it is. */
    default boolean comparesTwoGroups() {
        return false;
    }

    /**
     * Whether the test is of how the two groups' difference changes, so that the difference itself says nothing of it.
     */
    default boolean isInteraction() {
        return false;
    }

    /** Whether a group's samples should resemble each other, as they need not where it spans doses or strains. */
    default boolean hasUniformGroups() {
        return true;
    }

    /** The signed effect that {@code adjusted_delta} reports, if there is one. */
    Optional<Measure> measure(Design design);

    /** What {@code --min-delta} judges, from that effect and the pooled levels of {@link Groups#listed}. */
    default double size(double effect, Supplier<double[]> levels) {
        return effect;
    }

    /** The effect times this is on the scale of a difference between two groups, which plots need. */
    default double typicalChange(Design design) {
        return 1;
    }

    /** The words of the outputs, with every group's name passed through {@code shown}. */
    Labels labels(Design design, UnaryOperator<String> shown);
}
