package org.evimeth.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/** Any difference among all groups. The sides only choose what the tables show: they change no test and no call. */
public record Omnibus(Optional<Sides> sides) implements Contrast {
    static final String KIND = "omnibus";

    private static final int MOST_LISTED = 8;

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public List<String> testedGroups(Design design) {
        return design.groups().stream().distinct().toList();
    }

    @Override
    public Optional<Measure> measure(Design design) {
        return sides.flatMap(named -> new TwoGroups(named).measure(design));
    }

    /** The highest group minus the lowest. */
    @Override
    public double size(double effect, Supplier<double[]> levels) {
        return StatUtils.max(levels.get()) - StatUtils.min(levels.get());
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        List<String> groups = testedGroups(design).stream().sorted().toList();
        String listed = groups.stream()
                        .limit(MOST_LISTED)
                        .map(group -> design.counted(group, shown))
                        .collect(Collectors.joining(", "))
                + (groups.size() > MOST_LISTED ? " and " + (groups.size() - MOST_LISTED) + " more" : "");
        String control = sides.map(Sides::control).map(shown).orElse("lowest");
        String treatment = sides.map(Sides::treatment).map(shown).orElse("highest");
        return new Labels(
                control,
                treatment,
                "Differences among " + groups.size() + " groups",
                "among the " + groups.size() + " groups",
                "The test looks for any difference among " + listed,
                sides.isPresent() ? treatment + " minus " + control : "the highest group minus the lowest",
                List.of(
                        sides.isPresent()
                                ? "A difference can be near 0 where a call is due to another group."
                                : "No control or treatment is named, so each difference is the highest group minus"
                                        + " the lowest."));
    }
}
