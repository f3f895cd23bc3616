package org.evimeth.call.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;

/**
 * A design's groups as numbers: the tested ones first, each kind in the order of its first sample.
 *
 * @param ofSample each sample's group
 * @param count the number of groups
 * @param tested how many of them the test compares
 * @param control the control group, or {@link #UNNAMED}
 * @param treatment the treatment group, or {@link #UNNAMED}
 */
public record Groups(int[] ofSample, int count, int tested, int control, int treatment) {
    /** A contrast may name no control or treatment. Outputs then show the lowest and the highest group. */
    public static final int UNNAMED = -1;

    /** Numbers the groups of a design. */
    public static Groups of(Design design) {
        List<String> names = new ArrayList<>(design.testedGroups());
        int tested = names.size();
        for (String group : design.groups()) {
            if (!names.contains(group)) {
                names.add(group);
            }
        }
        int[] ofSample = design.groups().stream().mapToInt(names::indexOf).toArray();
        Optional<Contrast.Sides> sides = design.contrast().sides();
        return new Groups(
                ofSample,
                names.size(),
                tested,
                sides.map(named -> names.indexOf(named.control())).orElse(UNNAMED),
                sides.map(named -> names.indexOf(named.treatment())).orElse(UNNAMED));
    }

    /** The number of samples in a group. */
    public int size(int group) {
        int size = 0;
        for (int own : ofSample) {
            size += own == group ? 1 : 0;
        }
        return size;
    }

    /** Whether a control and a treatment are named. */
    public boolean named() {
        return control != UNNAMED;
    }

    /**
     * The group to show on one side of {@code delta}.
     *
     * @param reads methylated reads and depth of each tested group in turn
     */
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
