package org.evimeth.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Design} from a sheet and the user's choices, and refuses one that cannot be fitted. */
public final class DesignReader {
    private static final String CONTROL = "control";
    private static final String TREATMENT = "treatment";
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

    /** Reads the design, without touching any counts. */
    public static Design read(SampleSheet sheet, DesignChoices choices, Progress progress) {
        DesignReader reader = new DesignReader(sheet);
        ColumnReader columns = new ColumnReader(sheet);
        Design design = reader.unadjusted(choices, columns, progress);
        for (String covariate : choices.covariates()) {
            design = columns.adjust(design, covariate, progress);
        }
        reader.requireReplicates(design, choices);
        if (design.testedGroups().size() < design.groups().stream().distinct().count()) {
            progress.notice("Groups other than '" + design.labels().control() + "' and '"
                    + design.labels().treatment() + "' are not tested; their replicates inform the variance");
        }
        return design;
    }

    private Design unadjusted(DesignChoices choices, ColumnReader columns, Progress progress) {
        List<String> names = sheet.samples().stream().map(Sample::name).toList();
        Optional<Design.Covariate> subject =
                Optional.ofNullable(choices.subject()).map(columns::subject);
        String predictor = choices.predictor();
        if (predictor != null) {
            Trend trend = columns.trend(predictor);
            if (distinct.size() > 1
                    && Stream.concat(Stream.of(predictor), choices.covariates().stream())
                            .noneMatch(name -> name.matches(
                                    "(?i)" + Pattern.quote(sheet.columns().groupKey()) + "(:factor)?"))) {
                progress.notice("A trend does not use the sheet's groups; --covariate "
                        + sheet.columns().groupKey() + " would adjust for them");
            }
            return new Design(names, trend.halves(names), trend, List.of(), subject);
        }
        Contrast contrast = contrast(choices.control(), choices.treatment(), choices.omnibus());
        Design design = new Design(names, groups, contrast, List.of(), subject);
        String column = choices.interaction();
        if (column != null) {
            design = design.testing(columns.interaction(
                    column, new TwoGroups(contrast.sides().orElseThrow()), choices.interactionReference(), progress));
            if (design.contrast().comparedSamples(design).stream().anyMatch(cell -> cell.length == 0)) {
                throw sheet.error(
                        design.contrast() instanceof Slopes
                                ? "--interaction " + column + " needs two or more values in each group"
                                : "--interaction needs samples of both groups in each level of '" + column + "'");
            }
        }
        return design;
    }

    private void requireReplicates(Design design, DesignChoices choices) {
        List<String> covariates = choices.covariates();
        if (new DesignMatrix(design).residualDf() == 0) {
            if (!covariates.isEmpty()) {
                throw sheet.error("the covariate '" + covariates.get(covariates.size() - 1)
                        + "' leaves no residual degree of freedom; drop it or add samples");
            }
            if (!design.contrast().comparesTwoGroups()) {
                throw sheet.error(
                        choices.predictor() != null
                                ? "--predictor needs three or more samples"
                                : choices.omnibus()
                                        ? "--omnibus needs replicates in at least one group, as does --contrasts"
                                        : "--interaction needs replicates");
            }
        }
        DesignMatrix units = new DesignMatrix(Units.of(design).design());
        if (units.tested().size() < new DesignMatrix(design).tested().size()) {
            throw sheet.error("the subjects in '" + choices.subject() + "' are seen under several conditions, but what"
                    + " is tested lies between subjects; keep the compared samples alone, or test an --interaction");
        }
        if (choices.subject() != null && units.residualDf() == 0) {
            throw sheet.error("'" + choices.subject() + "' has too few subjects to measure how they vary");
        }
    }

    private Contrast contrast(@Nullable String controlName, @Nullable String treatmentName, boolean omnibus) {
        if (distinct.size() < (omnibus ? 3 : 2)) {
            throw sheet.error((omnibus
                            ? "--omnibus needs three or more groups, as does --contrasts"
                            : "a comparison needs two groups")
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
        String control = controlName == null ? null : find(sheet, distinct, controlName, "--control");
        String treatment =
                treatmentName == null ? other(control, TREATMENT) : find(sheet, distinct, treatmentName, "--treatment");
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

    /** The group that an option names; an unknown one is refused. */
    static String find(SampleSheet sheet, List<String> groups, String name, String option) {
        return match(groups, name)
                .orElseThrow(() -> sheet.error(
                        "unknown group '" + name + "' in " + option + "; the groups are " + quoted(groups)));
    }

    /** The label with exactly this name, or else the only one that has it in another letter case. */
    static Optional<String> match(List<String> labels, String name) {
        List<String> alike = labels.stream().filter(name::equalsIgnoreCase).toList();
        return alike.contains(name)
                ? Optional.of(name)
                : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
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

    static String quoted(List<String> names) {
        return "'" + String.join("', '", names) + "'";
    }
}
