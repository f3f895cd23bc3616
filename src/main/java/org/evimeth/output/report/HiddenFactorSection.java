package org.evimeth.output.report;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.output.report.Plot.Scale;

/** The genome-wide axes along which the samples differ, and what the tests made of each. */
final class HiddenFactorSection {
    private static final int MOST_GROUPS = 12;
    private static final int LANE = 44;

    private HiddenFactorSection() {}

    static void write(Markup out, List<HiddenAxis> axes, Roster roster) {
        out.raw("<section id=factors><h2>Hidden factors</h2><p>These samples"
                + " differ all over the genome in ways that the sheet does not name,"
                + " such as their mixture of cells or a batch. If such a factor lines"
                + " up with the groups by chance, many places seem to differ at once."
                + " Compare the scores with what you know of the samples;"
                + " the run’s summary.json lists them.</p><div class=pair>");
        for (int i = 0; i < axes.size(); i++) {
            HiddenAxis axis = axes.get(i);
            out.raw("<figure>")
                    .element("h3", "Factor " + (i + 1) + ": " + Wording.percent(axis.share(), 0) + " of the variation");
            scores(out, axis.scores(), roster);
            out.element(
                    "figcaption",
                    "What is tested explains " + Wording.percent(axis.following(), 0) + " of it (p = "
                            + Wording.probability(Math.log(Math.max(Double.MIN_NORMAL, axis.pValue()))) + "). "
                            + treatment(axis.weight()));
            out.raw("</figure>");
        }
        out.raw("</div></section>");
    }

    private static String treatment(double weight) {
        String share = Wording.percent(weight, 0);
        return weight > 0.95
                ? "The tests allow for it."
                : weight < 0.05
                        ? "It is taken to be a true difference, so the tests do not allow for it."
                        : "It may be a true difference, so the tests allow for it with a weight of " + share + ".";
    }

    /** A lane for each group, or one for all if they are many. Samples are staggered within a lane. */
    private static void scores(Markup out, double[] scores, Roster roster) {
        List<List<Integer>> lanes = roster.groups().size() > MOST_GROUPS ? List.of(roster.order()) : roster.members();
        double reach =
                1.1 * Math.max(1, Arrays.stream(scores).map(Math::abs).max().orElse(1));
        Scale x = new Scale(-reach, reach, 110, 456);
        Scale y = new Scale(lanes.size(), 0, 4 + LANE * lanes.size(), 4);
        out.svg(470, (int) y.from() + 40, "Each sample’s score on the factor");
        for (int lane = 0; lane < lanes.size(); lane++) {
            new Plot(out, x, y)
                    .yTick(
                            lane + 0.5,
                            lanes.size() == roster.groups().size()
                                    ? Wording.shortened(roster.groups().get(lane), 15)
                                    : "all");
            for (int i = 0; i < lanes.get(lane).size(); i++) {
                int sample = lanes.get(lane).get(i);
                SamplePlots.point(
                        out,
                        roster.name(sample),
                        roster.groupOf(sample),
                        x.at(scores[sample]),
                        y.at(lane + 0.5) + 9 * (i % 3 - 1),
                        false);
            }
        }
        new Plot(out, x, y).xAxis(6, "Score");
        out.raw("</svg>");
    }
}
