package org.evimeth.output.contrasts;

import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.study.Design;

/**
 * A run's comparisons side by side.
 *
 * @param prefix the last part of the run's prefix
 */
public record Overview(String prefix, List<String> groups, List<Compared> comparisons, List<Marker> markers) {
    /** For a run with one contrast. */
    public static final Overview NONE = new Overview("", List.of(), List.of(), List.of());

    /** Finds the markers, and stages their table if there are comparisons and it was chosen. */
    public static Overview write(OutputSet outputs, OutputChoice choice, Model model, List<Compared> comparisons) {
        if (comparisons.isEmpty()) {
            return NONE;
        }
        List<String> groups = Design.inNaturalOrder(model.design().sampleGroups());
        List<Marker> markers = Marker.of(groups, comparisons);
        if (choice.has(OutputKind.MARKERS)) {
            Marker.write(outputs, model.contigs(), markers);
        }
        return new Overview(outputs.name(), groups, comparisons, markers);
    }
}
