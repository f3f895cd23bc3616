package org.evimeth.study;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.io.Progress;

/** Tells a measurement from a label where a covariate's values are whole numbers, and warns where it has to guess. */
final class CovariateKind {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
    private static final Pattern DATE = Pattern.compile("(\\d\\d){1,2}[01]\\d[0-3]\\d");
    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");

    private static final Pattern MEASUREMENT = Pattern.compile(
            "(age|year|yr|month|week|day|hour|time|dose|weight|size|height|bmi|score|count|percent|pct|purity|depth"
                    + "|pmi|rin)s?");

    private static final Pattern LABEL = Pattern.compile(
            "batch|pair|patient|subject|donor|individual|person|animal|mouse|family|twin|litter|cage|block|plate|chip"
                    + "|flowcell|lane|run|site|cent(re|er)|cohort|rep(licate)?|id");

    /** Without other evidence, up to this many values are the labels of batches. */
    private static final int FEW_LEVELS = 5;

    private CovariateKind() {}

    /** Whether the design's last covariate, which it holds as a factor, is better taken as numbers. */
    static boolean isNumeric(Design asFactor, Progress progress) {
        Design.Covariate covariate =
                asFactor.covariates().get(asFactor.covariates().size() - 1);
        List<String> values = covariate.values();
        if (!values.stream().allMatch(WHOLE.asMatchPredicate())) {
            return values.stream().allMatch(SheetNumber::matches);
        }
        Map<Long, Long> sizes = values.stream().collect(Collectors.groupingBy(Long::valueOf, Collectors.counting()));
        DesignMatrix matrix = new DesignMatrix(asFactor);
        boolean fits = matrix.redundantColumn() == null && matrix.residualDf() > 0;
        // A name with words of both kinds, or a day that is a date, settles nothing.
        boolean label = isNamed(covariate.name(), LABEL) && !isNamed(covariate.name(), MEASUREMENT);
        boolean measurement = isNamed(covariate.name(), MEASUREMENT)
                && !isNamed(covariate.name(), LABEL)
                && !values.stream().allMatch(DATE.asMatchPredicate());
        boolean repeats = sizes.values().stream()
                        .filter(size -> size > 1)
                        .mapToLong(size -> size)
                        .sum()
                >= 0.75 * values.size();
        if (sizes.size() == 2 || (fits && !measurement && (label || arePairs(asFactor, values)))) {
            // Two levels give the same fit either way.
            return !fits;
        }
        if (!label && (measurement || !repeats)) {
            return true;
        }
        boolean serial = Collections.min(sizes.keySet()) <= 1 && Collections.max(sizes.keySet()) <= sizes.size();
        boolean numeric = !fits || !(label || serial || sizes.size() <= FEW_LEVELS);
        String name = covariate.name();
        progress.warning("the covariate '" + name + "' holds whole numbers, which were taken as "
                + (numeric ? "a measurement" : sizes.size() + " categories")
                + (fits ? "" : " since categories cannot be fitted") + "; give " + name + ":numeric or " + name
                + ":factor");
        return numeric;
    }

    private static boolean isNamed(String name, Pattern words) {
        return WORD_BREAK
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .anyMatch(words.asMatchPredicate());
    }

    /** Whether each value occurs exactly once in each group. */
    private static boolean arePairs(Design design, List<String> values) {
        long combinations = IntStream.range(0, values.size())
                .mapToObj(sample -> List.of(values.get(sample), design.groups().get(sample)))
                .distinct()
                .count();
        return combinations == values.size()
                && combinations
                        == values.stream().distinct().count()
                                * design.groups().stream().distinct().count();
    }
}
