package org.evimeth.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/** One group against another. Further groups are not tested, and only add residuals. */
public record TwoGroups(Sides groups) implements Contrast {
    static final String KIND = "two_groups";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Optional<Sides> sides() {
        return Optional.of(groups);
    }

    @Override
    public List<String> testedGroups(Design design) {
        return design.groups().stream()
                .distinct()
                .filter(group -> group.equals(groups.control()) || group.equals(groups.treatment()))
                .toList();
    }

    @Override
    public boolean comparesTwoGroups() {
        return true;
    }

    @Override
    public Optional<Measure> measure(Design design) {
        return Optional.of(new Measure(this, testedGroups(design).get(0).equals(groups.control()) ? 1 : -1, 1));
    }

    /** 1 for the treatment's samples, −1 for the control's, and else 0. */
    double[] signs(Design design) {
        return MathArrays.ebeSubtract(design.indicator(groups.treatment()), design.indicator(groups.control()));
    }

    /**
     * What an interaction with some columns adjusts for: the groups, those columns, and their effects in other groups.
     */
    List<Term> mainEffects(Design design, List<double[]> columns) {
        List<Term> terms = new ArrayList<>();
        terms(design).forEach(term -> terms.add(new Term(term.values(), false)));
        columns.forEach(column -> terms.add(new Term(column, false)));
        List<String> tested = testedGroups(design);
        design.groups().stream()
                .distinct()
                .filter(group -> !tested.contains(group))
                .forEach(group -> columns.forEach(
                        column -> terms.add(new Term(MathArrays.ebeMultiply(design.indicator(group), column), false))));
        return terms;
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        String control = shown.apply(groups.control());
        String treatment = shown.apply(groups.treatment());
        return new Labels(
                control,
                treatment,
                treatment + " versus " + control,
                "between " + treatment + " and " + control,
                "The test compares " + design.counted(groups.treatment(), shown) + " with "
                        + design.counted(groups.control(), shown),
                treatment + " minus " + control,
                List.of());
    }
}
