package org.evimeth.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
        return Optional.ofNullable(name).map(asked -> DesignReader.find(sheet, groups, asked, option));
    }

    /** The same with its samples in another order. */
    public PilotDesign reordered(int[] order) {
        return new PilotDesign(design.reordered(order), control, treated);
    }

    /**
     * How many people a covariate or the subjects name, if each gives one sample to a group, or up to three to the only
     * group. It is 0 for larger blocks, such as batches.
     */
    public int pairs() {
        Design units = Units.of(design).design();
        int[] blocks = new DesignMatrix(units).blocks();
        long most = Collections.max(IntStream.range(0, blocks.length)
                .mapToObj(unit -> List.of(blocks[unit], units.groups().get(unit)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .values());
        int count = (int) Arrays.stream(blocks).distinct().count();
        return count < blocks.length && most <= (Set.copyOf(units.groups()).size() == 1 ? 3 : 1) ? count : 0;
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
