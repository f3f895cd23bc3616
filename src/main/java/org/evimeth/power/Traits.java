package org.evimeth.power;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.call.evidence.Noise;
import org.evimeth.stats.Span;
import org.evimeth.study.ResolvedDesign;

/**
 * What the caller's fit says of a pilot's people.
 *
 * @param factors each one's variance beyond the binomial, over the mean one's
 * @param axes by hidden axis, their scores, less what the design explains, with the variance 1
 */
public record Traits(Noise noise, double[] factors, List<double[]> axes) {
    /** Those of people who were not fitted. */
    public static Traits usual(Pilot pilot) {
        double[] factors = new double[pilot.people()];
        Arrays.fill(factors, 1);
        return new Traits(Noise.USUAL, factors, List.of());
    }

    /** From a fit to the pilot's samples, in any order. */
    public static Traits of(Pilot pilot, Model model) {
        ResolvedDesign design = pilot.design;
        List<HiddenAxis> found = model.axes();
        double[] factors = new double[pilot.people()];
        double[][] scores = new double[found.size()][factors.length];
        for (int sample = 0; sample < design.samples().size(); sample++) {
            int person = design.unitOf(
                    design.samples().indexOf(model.design().samples().get(sample)));
            factors[person] = model.relativeDispersion(sample);
            for (int axis = 0; axis < scores.length; axis++) {
                scores[axis][person] = found.get(axis).scores()[sample];
            }
        }
        Span span = design.matrix().adjusted();
        span.addAll(design.matrix().tested());
        List<double[]> axes = span.addAll(List.of(scores)).stream()
                .limit(Math.max(0, pilot.freedom() - 1))
                .map(unit -> Arrays.stream(unit)
                        .map(score -> score * Math.sqrt(pilot.freedom()))
                        .toArray())
                .toList();
        return new Traits(model.evidence().noise(), factors, axes);
    }
}
