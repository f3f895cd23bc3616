package org.evimeth.study;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A design's groups as numbers, and the only numbering of them: the tested ones first, each kind in the order of its
 * first unit. Reads are pooled in sets, which are the groups and then any further {@link Contrast#cells}.
 */
public final class Groups {
    /** A contrast may name no control or treatment. Outputs then show the lowest and the highest group. */
    private static final int UNNAMED = -1;

    private final List<String> names;
    private final int[] ofUnit;
    private final int[] samples;
    private final int tested;
    private final int control;
    private final int treatment;
    private final List<Contrast.Cell> cells;

    Groups(Design bySample, Design byUnit) {
        Set<String> ordered = new LinkedHashSet<>(byUnit.testedGroups());
        tested = ordered.size();
        ordered.addAll(byUnit.groups());
        names = List.copyOf(ordered);
        ofUnit = byUnit.groups().stream().mapToInt(names::indexOf).toArray();
        samples = new int[names.size()];
        bySample.groups().forEach(group -> samples[names.indexOf(group)]++);
        Optional<Contrast.Sides> sides = byUnit.contrast().sides();
        control = sides.map(named -> names.indexOf(named.control())).orElse(UNNAMED);
        treatment = sides.map(named -> names.indexOf(named.treatment())).orElse(UNNAMED);
        cells = byUnit.contrast().cells(byUnit);
    }

    /** The number of groups. */
    public int count() {
        return names.size();
    }

    /** How many of them the test compares. */
    public int tested() {
        return tested;
    }

    /** The names of those, by their numbers. */
    public List<String> testedNames() {
        return names.subList(0, tested);
    }

    /** The number of units in all groups. */
    public int units() {
        return ofUnit.length;
    }

    /** A unit's group. */
    public int ofUnit(int unit) {
        return ofUnit[unit];
    }

    /** The number of samples in a group, which may exceed that of its units. */
    public int samples(int group) {
        return samples[group];
    }

    /** Whether a control and a treatment are named. */
    public boolean named() {
        return control != UNNAMED;
    }

    /** The control group, if the groups are {@link #named}. */
    public int control() {
        return control;
    }

    /** The treatment group, if the groups are {@link #named}. */
    public int treatment() {
        return treatment;
    }

    /** The units of each set that follows the groups. */
    public List<int[]> cells() {
        return cells.stream().map(cell -> cell.members().clone()).toList();
    }

    /** The names of the sets whose levels the tables list: the cells, or else three or more tested groups. */
    public List<String> listed() {
        return cells.isEmpty()
                ? names.subList(0, tested > 2 ? tested : 0)
                : cells.stream().map(Contrast.Cell::name).toList();
    }

    /** The number among all sets of one of those {@link #listed}. */
    public int listedSet(int index) {
        return cells.isEmpty() ? index : count() + index;
    }

    /**
     * The level of each of those {@link #listed}.
     *
     * @param reads methylated reads and depth of each tested group in turn, and then of each cell
     */
    public double[] listedLevels(long[] reads) {
        int first = cells.isEmpty() ? 0 : tested;
        double[] levels = new double[!cells.isEmpty() ? cells.size() : tested > 2 ? tested : 0];
        Arrays.setAll(levels, set -> (double) reads[2 * (first + set)] / reads[2 * (first + set) + 1]);
        return levels;
    }

    /** The length of such an array of reads. */
    public int readsLength() {
        return 2 * (tested + cells.size());
    }

    /** The group to show on one side of {@code delta}, from such reads. */
    public int shown(long[] reads, boolean asTreatment) {
        if (named()) {
            return asTreatment ? treatment : control;
        }
        int chosen = 0;
        double extreme = Double.NaN;
        for (int group = 0; group < tested; group++) {
            double level = (double) reads[2 * group] / reads[2 * group + 1];
            if (Double.isNaN(extreme) || (asTreatment ? level >= extreme : level < extreme)) {
                chosen = group;
                extreme = level;
            }
        }
        return chosen;
    }
}
