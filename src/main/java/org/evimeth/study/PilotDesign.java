package org.evimeth.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What is no noise in a pilot: its groups, of which there may be one, and its covariates.
 *
 * @param control the group that the planned controls resemble
 * @param treated the groups that the other planned samples resemble
 */
public record PilotDesign(Design design, String control, List<String> treated) {
    /** Reads a sheet, without touching any counts. */
    public static PilotDesign read(SampleSheet sheet, DesignChoices choices, Progress progress) {
        if (choices.omnibus() || choices.predictor() != null || choices.interaction() != null) {
            throw new UsageException("power plans a comparison of two groups, so it takes no --omnibus, --contrasts,"
                    + " --predictor or --interaction; name the pilot's other columns with --covariate");
        }
        List<String> groups = sheet.samples().stream().map(Sample::group).toList();
        List<String> distinct = Design.inNaturalOrder(groups);
        Optional<String> treatment = named(sheet, distinct, choices.treatment(), "--treatment");
        List<String> others = distinct.stream()
                .filter(group -> distinct.size() == 1 || !treatment.equals(Optional.of(group)))
                .toList();
        String control = named(sheet, distinct, choices.control(), "--control")
                .or(() -> DesignReader.match(others, "control"))
                .orElse(others.get(0));
        List<String> rest =
                distinct.stream().filter(group -> !group.equals(control)).toList();
        ColumnReader columns = new ColumnReader(sheet);
        Design design = new Design(
                sheet.samples().stream().map(Sample::name).toList(),
                groups,
                rest.size() == 1
                        ? new TwoGroups(new Contrast.Sides(control, rest.get(0)))
                        : new Omnibus(Optional.empty()),
                List.of(),
                Optional.ofNullable(choices.subject()).map(columns::subject));
        for (String covariate : choices.covariates()) {
            design = columns.adjust(design, covariate, progress);
        }
        return new PilotDesign(design, control, treatment.map(List::of).orElse(rest.isEmpty() ? distinct : rest));
    }

    private static Optional<String> named(
            SampleSheet sheet, List<String> groups, @Nullable String name, String option) {
        return Optional.ofNullable(name)
                .map(asked -> DesignReader.match(groups, asked)
                        .orElseThrow(() -> sheet.error("unknown group '" + asked + "' in " + option
                                + "; the groups are " + DesignReader.quoted(groups))));
    }

    /** The same with its samples in another order. */
    public PilotDesign reordered(int[] order) {
        return new PilotDesign(design.reordered(order), control, treated);
    }

    /** Whether a covariate or the subjects tie each sample to one of another group, and to none of its own. */
    public boolean isPaired() {
        Design units = Units.of(design).design();
        int[] blocks = new DesignMatrix(units).blocks();
        long cells = IntStream.range(0, blocks.length)
                .mapToObj(unit -> List.of(blocks[unit], units.groups().get(unit)))
                .distinct()
                .count();
        long count = Arrays.stream(blocks).distinct().count();
        return cells == blocks.length && count > 1 && count < blocks.length;
    }

    /**
     * A design to which the caller can fit its noise, if there are replicates. That needs a contrast, so one group gets
     * one of alternate people.
     */
    public Optional<Design> forFit() {
        Design fitted = design;
        if (design.groups().stream().distinct().count() == 1) {
            Units units = Units.of(design);
            fitted = new Design(
                    design.samples(),
                    Arrays.stream(units.ofSample())
                            .mapToObj(unit -> unit % 2 == 0 ? "even" : "odd")
                            .toList(),
                    new TwoGroups(new Contrast.Sides("even", "odd")),
                    design.covariates(),
                    design.subject());
            if (units.count() == 1) {
                return Optional.empty();
            }
        }
        DesignMatrix matrix = new DesignMatrix(Units.of(fitted).design());
        return Optional.of(fitted)
                .filter(any -> matrix.residualDf() > 0 && !matrix.tested().isEmpty());
    }
}
