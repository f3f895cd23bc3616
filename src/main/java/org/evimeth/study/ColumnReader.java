package org.evimeth.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.io.Progress;

/** Reads the sheet's further columns as covariates, subjects, a predictor or the levels of an interaction. */
final class ColumnReader {
    private static final String GROUP = "group";
    private static final Pattern WHOLE = Pattern.compile("\\d+");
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

    Interaction interaction(String wanted, TwoGroups main) {
        String name = find(wanted, "--interaction");
        List<String> values = values(name, "column");
        List<String> levels = Design.inNaturalOrder(values);
        if (levels.size() != 2) {
            throw sheet.error("--interaction needs a column with two levels, but '" + name + "' has "
                    + DesignReader.quoted(levels));
        }
        return new Interaction(main, name, bySample(values));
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
                .or(() -> Optional.of(GROUP).filter(wanted::equalsIgnoreCase))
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
        boolean forced =
                sheet.findColumn(request).isEmpty() && (request.endsWith(":numeric") || request.endsWith(":factor"));
        String wanted = forced ? request.substring(0, request.lastIndexOf(':')) : request;
        String name = find(wanted, "--covariate");
        List<String> values = values(name, "covariate");
        if (values.stream().distinct().count() == 1) {
            throw sheet.error("the covariate '" + name + "' has one value for all samples, so it cannot be fitted");
        }
        Design asFactor = with(design, new Design.Covariate(name, false, values));
        boolean numeric = forced ? request.endsWith(":numeric") : looksNumeric(values, asFactor);
        Design adjusted = numeric ? with(design, new Design.Covariate(name, true, numbers(name, values))) : asFactor;
        if (new DesignMatrix(adjusted).redundantColumn() != null) {
            throw sheet.error("the covariate '" + name + "' is confounded with the groups"
                    + (design.covariates().isEmpty() ? "" : " or the other covariates")
                    + ", so their effects cannot be told apart" + strayText(values)
                    + (isNested(design, values)
                            ? ". If it names the animal or person that gave several samples, use --subject " + name
                                    + ", or give such rows one sample name so that they are summed; without it"
                                    + " they would count as replicates"
                            : ""));
        }
        warnIfUninformative(design, adjusted, name, progress);
        progress.notice("The covariate '" + name + "' is taken as "
                + (numeric
                        ? "numeric"
                        : "categorical, with " + values.stream().distinct().count() + " levels"));
        return adjusted;
    }

    /** Whole numbers that each label several samples, as pairs and batches do, are categories if they can be. */
    private static boolean looksNumeric(List<String> values, Design asFactor) {
        if (!values.stream().allMatch(SheetNumber::matches)) {
            return false;
        }
        long labelled = values.stream()
                .filter(value -> WHOLE.matcher(value).matches() && Collections.frequency(values, value) > 1)
                .count();
        DesignMatrix matrix = new DesignMatrix(asFactor);
        return labelled < 0.75 * values.size() || matrix.redundantColumn() != null || matrix.residualDf() == 0;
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
            String value = sample.column(column).orElse(column.equals(GROUP) ? sample.group() : "");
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
