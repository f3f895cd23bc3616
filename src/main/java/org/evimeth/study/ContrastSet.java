package org.evimeth.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Which comparisons of many groups are made in one run, beside the test of any difference among them. */
public enum ContrastSet {
    /** Every pair: the later group in natural order, minus the earlier. */
    PAIRS,
    /** Each group minus the mean of the others. */
    REST,
    /** Each group minus the control. */
    CONTROL;

    private static final String USUAL_CONTROL = "control";

    /** Each writes some twenty files, and holds its own model until the end. */
    private static final int MAX_COMPARISONS = 500;

    /**
     * The comparisons, by what follows the prefix and a dot in their files' names. {@code control} is the name that the
     * user gave, or null.
     */
    public Map<String, Design> of(Design all, @Nullable String control) {
        if (control != null && this != CONTROL) {
            throw new UsageException("--control goes with --contrasts control alone");
        }
        List<String> groups = Design.inNaturalOrder(all.groups());

        List<Design> designs =
                switch (this) {
                    case PAIRS ->
                        IntStream.range(0, groups.size())
                                .boxed()
                                .flatMap(first -> groups.stream()
                                        .skip(first + 1L)
                                        .map(later -> between(all, groups.get(first), later)))
                                .toList();
                    case REST ->
                        groups.stream().map(group -> AgainstRest.of(all, group)).toList();
                    case CONTROL -> {
                        String found = find(groups, control == null ? USUAL_CONTROL : control);
                        yield groups.stream()
                                .filter(group -> !group.equals(found))
                                .map(group -> between(all, found, group))
                                .toList();
                    }
                };
        Map<String, Design> plain = named(designs, FileNames::portable);
        Map<String, Design> named = plain.size() == designs.size() ? plain : named(designs, FileNames.distinct(groups));
        if (named.size() < designs.size()) {
            throw new UsageException(
                    "two contrasts would be written under one name; rename the group that holds '_vs_'");
        }
        return named;
    }

    /** Refuses more comparisons of so many groups than the limit. */
    public void requireFew(long groups) {
        long count = this == PAIRS ? groups * (groups - 1) / 2 : this == REST ? groups : groups - 1;
        if (count > MAX_COMPARISONS) {
            throw new UsageException("--contrasts " + name().toLowerCase(Locale.ROOT) + " would make " + count
                    + " comparisons of " + groups + " groups, but the limit is " + MAX_COMPARISONS
                    + "; --omnibus tests them all at once");
        }
    }

    /** Names that differ only in letter case are one name on some file systems, so the later one is left out. */
    private static Map<String, Design> named(List<Design> designs, UnaryOperator<String> spelling) {
        Set<String> taken = new HashSet<>();
        Map<String, Design> named = new LinkedHashMap<>();
        for (Design design : designs) {
            Contrast.Sides sides = design.contrast().sides().orElseThrow();
            String name = spelling.apply(sides.treatment()) + "_vs_" + spelling.apply(sides.control());
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                named.put(name, design);
            }
        }
        return named;
    }

    private static Design between(Design all, String control, String treatment) {
        return all.testing(new TwoGroups(new Contrast.Sides(control, treatment)));
    }

    private static String find(List<String> groups, String name) {
        return DesignReader.match(groups, name)
                .orElseThrow(() -> new UsageException(
                        "--contrasts control needs --control to name one of " + DesignReader.quoted(groups)));
    }
}
