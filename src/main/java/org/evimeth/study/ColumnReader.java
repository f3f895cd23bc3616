package org.evimeth.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Reads the sheet's further columns as covariates, subjects, a predictor or the levels of an interaction. */
final class ColumnReader {
    private static final String GROUP = "group";
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");

    /** Covariates that leave less than this share of a contrast's information draw a warning. */
    private static final double LITTLE_INFORMATION = 0.2;

    private final SampleSheet sheet;

    ColumnReader(SampleSheet sheet) {
        this.sheet = sheet;
    }

    Trend trend(String wanted) {
        String name = find(wanted, "--predictor");
        List<Double> numbers = numbers(name, values(name, "predictor")).stream()
                .map(Double::valueOf)
                .toList();
        if (numbers.stream().distinct().count() == 1) {
            throw sheet.error(
                    "the predictor '" + name + "' has one value for all samples, so there is no trend to test");
        }
        return new Trend(name, bySample(numbers));
    }

    Contrast interaction(String request, TwoGroups main, @Nullable String reference, Progress progress) {
        Typed asked = typed(request, "--interaction");
        String name = asked.name;
        List<String> values = values(name, "column");
        List<String> levels = Design.inNaturalOrder(values);
        if (levels.size() < 2) {
            throw sheet.error("--interaction needs a column with two or more levels, but '" + name + "' has only "
                    + DesignReader.quoted(levels));
        }
        boolean numeric = asked.numeric.orElse(false);
        if (reference != null && (numeric || levels.size() > 2)) {
            throw new UsageException("--interaction-reference needs a factor of two levels; "
                    + (numeric ? "a slope" : "one test over " + levels.size() + " levels") + " has no reference");
        }
        if (numeric) {
            return new Slopes(
                    main,
                    new Trend(
                            name,
                            bySample(numbers(name, values).stream()
                                    .map(Double::valueOf)
                                    .toList())));
        }
        if (levels.size() > 2 && asked.numeric.isEmpty() && values.stream().allMatch(SheetNumber::matches)) {
            progress.warning("--interaction takes '" + name + "' as a factor of " + levels.size()
                    + " levels, so calls have no direction; " + name + ":numeric compares the groups' slopes, and "
                    + name + ":factor confirms this choice");
        }
        String first = reference == null
                ? levels.get(0)
                : DesignReader.match(levels, reference)
                        .orElseThrow(() -> sheet.error("unknown level '" + reference + "' in --interaction-reference; '"
                                + name + "' has " + DesignReader.quoted(levels)));
        return new Interaction(main, name, bySample(values), first);
    }

    /** A column, and whether it is numeric if the user said so. */
    private record Typed(String name, Optional<Boolean> numeric) {}

    private Typed typed(String request, String option) {
        if (sheet.findColumn(request).isEmpty() && request.matches("(?s).*:(numeric|factor)")) {
            return new Typed(
                    find(request.substring(0, request.lastIndexOf(':')), option),
                    Optional.of(request.endsWith(":numeric")));
        }
        return new Typed(find(request, option), Optional.empty());
    }

    Design.Covariate subject(String wanted) {
        String name = find(wanted, "--subject");
        return new Design.Covariate(name, false, values(name, "subject"));
    }

    private <T> Map<String, T> bySample(List<T> values) {
        return IntStream.range(0, values.size())
                .boxed()
                .collect(Collectors.toMap(sample -> sheet.samples().get(sample).name(), values::get));
    }

    private String find(String wanted, String option) {
        return sheet.findColumn(wanted)
                .or(() -> Stream.of(sheet.columns().groupKey(), GROUP)
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst())
                .orElseThrow(() ->
                        sheet.error("no column '" + wanted + "' for " + option + "; the sheet's extra columns are "
                                + (sheet.columnNames().isEmpty() ? "none" : DesignReader.quoted(sheet.columnNames()))));
    }

    /** Samples that share a value also share a condition, as the samples of one mouse do. */
    private static boolean isNested(Design design, List<String> values) {
        Design grouped = new Design(
                design.samples(),
                design.groups(),
                design.contrast(),
                List.of(),
                Optional.of(new Design.Covariate("", false, values)));
        long levels = values.stream().distinct().count();
        return levels < values.size()
                && levels > design.testedGroups().size()
                && Units.of(grouped).count() == levels;
    }

    private static void warnIfUninformative(Design before, Design after, String name, Progress progress) {
        Design plain = new Design(before.samples(), before.groups(), before.contrast(), List.of());
        double all = new DesignMatrix(plain).information();
        double left = new DesignMatrix(after).information() / all;
        if (left < LITTLE_INFORMATION && new DesignMatrix(before).information() >= LITTLE_INFORMATION * all) {
            progress.warning("the covariate '" + name + "' follows what is tested so closely that only "
                    + Math.max(1, Math.round(100 * left)) + "% of the information is left, so expect few calls; if it"
                    + " is part of the difference, as purity is when all normals have 0, leave it out");
        }
    }

    Design adjust(Design design, String request, Progress progress) {
        Typed asked = typed(request, "--covariate");
        String name = asked.name;
        List<String> values = values(name, "covariate");
        if (values.stream().distinct().count() == 1) {
            throw sheet.error("the covariate '" + name + "' has one value for all samples, so it cannot be fitted");
        }
        Design asFactor = with(design, new Design.Covariate(name, false, values));
        boolean numeric = asked.numeric.orElseGet(() -> CovariateKind.isNumeric(asFactor, progress));
        Design adjusted = numeric ? with(design, new Design.Covariate(name, true, numbers(name, values))) : asFactor;
        if (new DesignMatrix(adjusted).redundantColumn() != null) {
            throw sheet.error("the covariate '" + name + "' is confounded with "
                    + (design.contrast().isInteraction()
                            ? "the interaction or its main effects"
                            : design.testedGroups().size() > 1 ? "the groups" : "the mean")
                    + (design.covariates().isEmpty() ? "" : " or the other covariates")
                    + ", so their effects cannot be told apart" + strayText(values)
                    + (isNested(design, values)
                            ? ". If it names the animal or person that gave several samples, use --subject " + name
                                    + ", or give such rows one sample name so that they are summed; without it"
                                    + " they would count as replicates"
                            : ""));
        }
        if (design.testedGroups().size() > 1) {
            warnIfUninformative(design, adjusted, name, progress);
        }
        progress.notice("The covariate '" + name + "' is taken as "
                + (numeric
                        ? "numeric"
                        : "categorical, with " + values.stream().distinct().count() + " levels"));
        return adjusted;
    }

    private static String strayText(List<String> values) {
        List<String> text =
                values.stream().filter(value -> !SheetNumber.matches(value)).toList();
        return text.isEmpty() || 2 * text.size() > values.size()
                ? ""
                : "; it was taken as categorical because '" + text.get(0) + "' is not a number";
    }

    private List<String> values(String column, String role) {
        List<String> values = new ArrayList<>();
        for (Sample sample : sheet.samples()) {
            String value = sample.column(column).orElse(sample.group());
            if (MISSING.contains(value.toLowerCase(Locale.ROOT))) {
                throw sheet.error(sample, "the " + role + " '" + column + "' has no value for '" + sample.name() + "'");
            }
            values.add(value);
        }
        return values;
    }

    private List<String> numbers(String column, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            if (!SheetNumber.isPlain(value)) {
                throw sheet.error(
                        sheet.samples().get(i), "'" + value + "' in '" + column + "' is not plainly a number");
            }
        }
        return values.stream().map(SheetNumber::withPoint).toList();
    }

    private static Design with(Design design, Design.Covariate covariate) {
        List<Design.Covariate> covariates = new ArrayList<>(design.covariates());
        covariates.add(covariate);
        return new Design(design.samples(), design.groups(), design.contrast(), covariates, design.subject());
    }
}
