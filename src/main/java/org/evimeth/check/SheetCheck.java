package org.evimeth.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.io.Progress;
import org.evimeth.io.Spelling;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.SheetNumber;

/** Warns of slips in a sample sheet that change the design without making it impossible. */
public final class SheetCheck {
    private static final int SHORTEST_WITH_ONE_SLIP = 4;
    private static final int SHORTEST_WITH_TWO_SLIPS = 8;
    private static final int LONGEST_NAME = 200;

    private static final double MOST_LEVERAGE = 0.501;

    private SheetCheck() {}

    /**
     * Warns of stray text in a covariate, of a sample that decides the result, and of a misspelt group. {@code
     * covariates} are as the user gave them.
     */
    public static void run(Design design, List<String> covariates, Progress progress) {
        for (Design.Covariate covariate : design.covariates()) {
            if (!covariate.numeric()
                    && covariates.stream().noneMatch((covariate.name() + ":factor")::equalsIgnoreCase)) {
                strayText(design, covariate, progress);
            }
        }
        leverage(new ResolvedDesign(design), progress);
        Map<String, Long> sizes = design.groups().stream()
                .collect(Collectors.groupingBy(group -> group, TreeMap::new, Collectors.counting()));
        List<String> replicated = sizes.keySet().stream()
                .filter(group -> sizes.getOrDefault(group, 0L) > 1)
                .toList();
        sizes.forEach((group, size) -> replicated.stream()
                .filter(other -> size == 1 && isNearMiss(group, other))
                .findFirst()
                .ifPresent(meant -> progress.warning(
                        "the sample '" + design.samplesOf(group).get(0) + "' is alone in the group '" + group
                                + "', which looks like a slip for '" + meant + "'; as it is, it is "
                                + (design.testedGroups().contains(group)
                                        ? "tested as a group of its own"
                                        : "left out of the comparison"))));
    }

    /** A group of one is plain to see, but an extreme dose or a cell of one is not. */
    private static void leverage(ResolvedDesign design, Progress progress) {
        if (design.testedDf() > 1
                || design.residualDf() == 0
                || design.contrast().comparesTwoGroups()) {
            return;
        }
        double[] column = design.matrix().adjustedColumn();
        for (int sample = 0; sample < design.samples().size(); sample++) {
            double share =
                    Math.pow(column[design.unitOf(sample)], 2) / design.matrix().information();
            if (share > MOST_LEVERAGE) {
                progress.warning("the sample '" + design.samples().get(sample) + "' has " + Math.round(100 * share)
                        + "% of the leverage, so the calls are mostly where that one differs from the rest; a skewed"
                        + " predictor is better given as its logarithm or its ranks");
                return;
            }
        }
    }

    private static void strayText(Design design, Design.Covariate covariate, Progress progress) {
        List<String> values = covariate.values();
        List<Integer> text = IntStream.range(0, values.size())
                .filter(sample -> !SheetNumber.matches(values.get(sample)))
                .boxed()
                .toList();
        long numbers = values.stream().filter(SheetNumber::matches).distinct().count();
        // Labels such as batches 1, 2 and 2b repeat, and are rightly categories; measurements mostly differ.
        if (!text.isEmpty() && 2 * text.size() < values.size() && 2 * numbers > values.size() - text.size()) {
            progress.warning("the covariate '" + covariate.name() + "' is taken as a factor of "
                    + values.stream().distinct().count()
                    + " levels, which costs power, because it is not a number for "
                    + Phrases.samples(design, text, sample -> " ('" + values.get(sample) + "')")
                    + "; correct the sheet, or give --covariate " + covariate.name() + ":factor");
        }
    }

    /** Names that differ in a number, a sign, a last capital or a prefix such as "un" are meant to differ. */
    static boolean isNearMiss(String lone, String other) {
        String a = lone.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
        String b = other.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
        if (a.equals(b)) {
            return true;
        }
        String label = "[-+\\d]|(?<=[a-z\\s_-])[A-Z]$|(?<=[\\s_-])[a-z]$";
        int longer = Math.max(a.length(), b.length());
        boolean labelled = !lone.equals(lone.replaceAll(label, "")) && !other.equals(other.replaceAll(label, ""));
        if (longer > LONGEST_NAME
                || (labelled && lone.replaceAll(label, "").equalsIgnoreCase(other.replaceAll(label, "")))) {
            return false;
        }
        int slips = Spelling.distance(a, b);
        return slips == 1
                ? longer >= SHORTEST_WITH_ONE_SLIP
                : slips == 2 && longer >= SHORTEST_WITH_TWO_SLIPS && !a.contains(b) && !b.contains(a);
    }
}
