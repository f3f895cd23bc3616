package org.evimeth.study;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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

    /** The designs of the comparisons. {@code control} is the name that the user gave, or null. */
    public List<Design> of(Design all, @Nullable String control) {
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
        Set<String> names = new HashSet<>();
        for (Design design : designs) {
            if (!names.add(name(design).toLowerCase(Locale.ROOT))) {
                throw new UsageException(
                        "two contrasts would both be written as '" + name(design) + "'; rename a group");
            }
        }
        return designs;
    }

    /** What follows the prefix in a comparison's file names, after a dot. */
    public static String name(Design design) {
        return (design.labels().treatment() + "_vs_" + design.labels().control()).replaceAll("[^\\w.-]", "_");
    }

    private static Design between(Design all, String control, String treatment) {
        return all.testing(new TwoGroups(new Contrast.Sides(control, treatment)));
    }

    private static String find(List<String> groups, String name) {
        List<String> alike = groups.stream().filter(name::equalsIgnoreCase).toList();
        if (!alike.contains(name) && alike.size() != 1) {
            throw new UsageException(
                    "--contrasts control needs --control to name one of " + DesignReader.quoted(groups));
        }
        return alike.contains(name) ? name : alike.get(0);
    }
}
