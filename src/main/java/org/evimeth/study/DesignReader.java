package org.evimeth.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Design} from a sheet and the user's choices, and refuses one that cannot be fitted. */
public final class DesignReader {
    private static final String CONTROL = "control";
    private static final String TREATMENT = "treatment";
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,30}([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");

    private final SampleSheet sheet;
    private final List<String> groups = new ArrayList<>();
    private final List<String> distinct;

    private DesignReader(SampleSheet sheet) {
        this.sheet = sheet;
        for (Sample sample : sheet.samples()) {
            String lower = sample.group().toLowerCase(Locale.ROOT);
            groups.add(lower.equals(CONTROL) || lower.equals(TREATMENT) ? lower : sample.group());
        }
        distinct = groups.stream().distinct().toList();
    }

    /**
     * Reads the design, without touching any counts.
     *
     * @param covariates column names, each optionally followed by {@code :numeric} or {@code :factor}
     */
    public static Design read(
            SampleSheet sheet,
            @Nullable String control,
            @Nullable String treatment,
            List<String> covariates,
            boolean omnibus,
            Progress progress) {
        DesignReader reader = new DesignReader(sheet);
        List<String> names = sheet.samples().stream().map(Sample::name).toList();
        Design design = new Design(names, reader.groups, reader.contrast(control, treatment, omnibus), List.of());
        for (String covariate : covariates) {
            design = reader.adjust(design, covariate, progress);
        }
        if (new DesignMatrix(design).residualDf() == 0 && (omnibus || !covariates.isEmpty())) {
            throw sheet.error(
                    covariates.isEmpty()
                            ? "--omnibus needs replicates in at least one group"
                            : "the covariate '" + covariates.get(covariates.size() - 1)
                                    + "' leaves no residual degree of freedom; drop it or add samples");
        }
        if (design.testedGroups().size() < reader.distinct.size()) {
            progress.notice("Groups other than '" + design.labels().control() + "' and '"
                    + design.labels().treatment() + "' are not tested; their replicates inform the variance");
        }
        return design;
    }

    private Contrast contrast(@Nullable String controlName, @Nullable String treatmentName, boolean omnibus) {
        if (distinct.size() < (omnibus ? 3 : 2)) {
            throw sheet.error((omnibus ? "--omnibus needs three or more groups" : "a comparison needs two groups")
                    + ", but the samples have only " + quoted(distinct));
        }
        if (controlName == null && treatmentName == null) {
            if (distinct.contains(CONTROL) && distinct.contains(TREATMENT)) {
                if (!omnibus) {
                    refuseMisspelling();
                }
                return between(CONTROL, TREATMENT, omnibus);
            }
            if (omnibus) {
                return new Omnibus(Optional.empty());
            }
            Sample unknown = sheet.samples().get(firstUnknown());
            throw sheet.error(
                    unknown,
                    "unknown group '" + unknown.group() + "': say which of " + quoted(distinct)
                            + " are compared, with --control and --treatment");
        }
        String control = controlName == null ? null : find(controlName, "--control");
        String treatment = treatmentName == null ? other(control, TREATMENT) : find(treatmentName, "--treatment");
        control = control == null ? other(treatment, CONTROL) : control;
        if (control.equals(treatment)) {
            throw new UsageException("--control and --treatment both name '" + control + "'");
        }
        return between(control, treatment, omnibus);
    }

    private static Contrast between(String control, String treatment, boolean omnibus) {
        Contrast.Sides sides = new Contrast.Sides(control, treatment);
        return omnibus ? new Omnibus(Optional.of(sides)) : new TwoGroups(sides);
    }

    private int firstUnknown() {
        int sample = 0;
        while (groups.get(sample).equals(CONTROL) || groups.get(sample).equals(TREATMENT)) {
            sample++;
        }
        return sample;
    }

    /** A lone sample beside {@code control} and {@code treatment} adds nothing, and is far likelier a typing slip. */
    private void refuseMisspelling() {
        for (int i = 0; i < groups.size(); i++) {
            String group = groups.get(i);
            if (!group.equals(CONTROL) && !group.equals(TREATMENT) && Collections.frequency(groups, group) == 1) {
                throw sheet.error(
                        sheet.samples().get(i),
                        "unknown group '" + group + "', which no other sample has; if it is meant, say"
                                + " --control control --treatment treatment");
            }
        }
    }

    private String find(String name, String option) {
        List<String> alike = distinct.stream().filter(name::equalsIgnoreCase).toList();
        if (!alike.contains(name) && alike.size() != 1) {
            throw sheet.error("unknown group '" + name + "' in " + option + "; the groups are " + quoted(distinct));
        }
        return alike.contains(name) ? name : alike.get(0);
    }

    private String other(@Nullable String known, String role) {
        if (distinct.size() == 2) {
            return distinct.get(distinct.get(0).equals(known) ? 1 : 0);
        }
        if (!distinct.contains(role)) {
            throw new UsageException("--" + role + " is needed too, to choose among " + quoted(distinct));
        }
        return role;
    }

    private Design adjust(Design design, String request, Progress progress) {
        boolean forced =
                sheet.findColumn(request).isEmpty() && (request.endsWith(":numeric") || request.endsWith(":factor"));
        String wanted = forced ? request.substring(0, request.lastIndexOf(':')) : request;
        String name = sheet.findColumn(wanted)
                .orElseThrow(
                        () -> sheet.error("no column '" + wanted + "' for --covariate; the sheet's extra columns are "
                                + (sheet.columnNames().isEmpty() ? "none" : quoted(sheet.columnNames()))));
        List<String> values = values(name);
        if (values.stream().distinct().count() == 1) {
            throw sheet.error("the covariate '" + name + "' has one value for all samples, so it cannot be fitted");
        }
        Design asFactor = with(design, new Design.Covariate(name, false, values));
        boolean numeric = forced ? request.endsWith(":numeric") : looksNumeric(values, asFactor);
        Design adjusted = numeric ? with(design, new Design.Covariate(name, true, numbers(name, values))) : asFactor;
        if (new DesignMatrix(adjusted).redundantColumn() != null) {
            throw sheet.error("the covariate '" + name + "' is confounded with the groups"
                    + (design.covariates().isEmpty() ? "" : " or the other covariates")
                    + ", so their effects cannot be told apart" + strayText(values));
        }
        progress.notice("The covariate '" + name + "' is taken as "
                + (numeric
                        ? "numeric"
                        : "categorical, with " + values.stream().distinct().count() + " levels"));
        return adjusted;
    }

    /** Whole numbers that each label several samples, as pairs and batches do, are categories if they can be. */
    private static boolean looksNumeric(List<String> values, Design asFactor) {
        if (!values.stream().allMatch(value -> NUMBER.matcher(value).matches())) {
            return false;
        }
        long labelled = values.stream()
                .filter(value -> WHOLE.matcher(value).matches() && Collections.frequency(values, value) > 1)
                .count();
        DesignMatrix matrix = new DesignMatrix(asFactor);
        return labelled < 0.75 * values.size() || matrix.redundantColumn() != null || matrix.residualDf() == 0;
    }

    private static String strayText(List<String> values) {
        List<String> text = values.stream()
                .filter(value -> !NUMBER.matcher(value).matches())
                .toList();
        return text.isEmpty() || 2 * text.size() > values.size()
                ? ""
                : "; it was taken as categorical because '" + text.get(0) + "' is not a number";
    }

    private List<String> values(String column) {
        List<String> values = new ArrayList<>();
        for (Sample sample : sheet.samples()) {
            String value = sample.column(column).orElse("");
            if (MISSING.contains(value.toLowerCase(Locale.ROOT))) {
                throw sheet.error(sample, "the covariate '" + column + "' has no value for '" + sample.name() + "'");
            }
            values.add(value);
        }
        return values;
    }

    private List<String> numbers(String column, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            if (!NUMBER.matcher(value).matches() || value.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
                throw sheet.error(
                        sheet.samples().get(i), "'" + value + "' in '" + column + "' is not plainly a number");
            }
        }
        return values.stream().map(value -> value.replace(',', '.')).toList();
    }

    private static Design with(Design design, Design.Covariate covariate) {
        List<Design.Covariate> covariates = new ArrayList<>(design.covariates());
        covariates.add(covariate);
        return new Design(design.samples(), design.groups(), design.contrast(), covariates);
    }

    private static String quoted(List<String> names) {
        return "'" + String.join("', '", names) + "'";
    }
}
