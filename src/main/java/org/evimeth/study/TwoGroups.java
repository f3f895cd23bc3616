package org.evimeth.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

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
