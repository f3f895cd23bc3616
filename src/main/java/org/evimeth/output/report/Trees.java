package org.evimeth.output.report;

import java.util.Arrays;
import java.util.List;
import org.evimeth.stats.samples.Dendrogram;

/** Draws dendrograms. */
final class Trees {
    private static final int LONGEST_LEGEND = 12;
    private static final int NAME_WIDTH = 10;
    private static final int LONGEST_NAME = 22;

    private Trees() {}

    /**
     * Draws the branches.
     *
     * @param along from a leaf's place in the order to its pixel
     * @param height from a distance to its pixel
     * @param upright whether the leaves run from left to right, and not from top to bottom
     */
    static void draw(Markup out, Dendrogram tree, Plot.Scale along, Plot.Scale height, boolean upright) {
        int leaves = tree.order().size();
        double[] place = new double[2 * leaves];
        double[] level = new double[2 * leaves];
        Arrays.fill(level, height.from());
        for (int i = 0; i < leaves; i++) {
            place[tree.order().get(i)] = along.at(i + 0.5);
        }
        int node = leaves;
        out.path("branch");
        for (Dendrogram.Join join : tree.joins()) {
            place[node] = (place[join.left()] + place[join.right()]) / 2;
            level[node] = height.at(join.height());
            out.point('M', (upright ? place : level)[join.left()], (upright ? level : place)[join.left()]);
            out.raw(upright ? "V" : "H")
                    .number(level[node])
                    .raw(upright ? "H" : "V")
                    .number(place[join.right()]);
            out.raw(upright ? "V" : "H").number(level[join.right()]);
            node++;
        }
        out.endPath();
    }

    /** The scale of a tree's heights between two pixels. */
    static Plot.Scale heights(Dendrogram tree, double leaves, double root) {
        return new Plot.Scale(0, Math.max(1e-3, tree.height()), leaves, root);
    }

    /** Marks each leaf with its sample's group and, where there is room, its name. */
    static void samples(Markup out, Roster roster, List<Integer> samples, Plot.Scale along, double top) {
        double width = along.at(1) - along.at(0);
        for (int i = 0; i < samples.size(); i++) {
            if (roster.groups().size() > 1) {
                out.path("fill cells " + Roster.style(roster.groupOf(samples.get(i))))
                        .box(along.at(i), top, width + 0.1, 7)
                        .endPath();
            }
            if (width >= NAME_WIDTH) {
                out.uprightLabel(
                        "end dark",
                        along.at(i + 0.5) + 4,
                        top + 12,
                        Wording.shortened(roster.name(samples.get(i)), LONGEST_NAME));
            }
        }
    }

    /** The height that {@link #samples} needs. */
    static int samplesHeight(Roster roster, List<Integer> samples, Plot.Scale along) {
        int longest = samples.stream()
                .mapToInt(sample -> roster.name(sample).length())
                .max()
                .orElse(0);
        return 14 + (along.at(1) - along.at(0) >= NAME_WIDTH ? 4 + 7 * Math.min(LONGEST_NAME, longest) : 0);
    }

    /** Names the colours of {@link #samples}. */
    static void legend(Markup out, Roster roster) {
        out.raw("<p class=legend>");
        for (int group = 0; group < Math.min(LONGEST_LEGEND, roster.groups().size()); group++) {
            out.raw("<span><b class=" + Roster.style(group) + ">■</b> ")
                    .text(Wording.shortened(roster.groups().get(group), 40))
                    .raw("</span>");
        }
        out.raw("</p>");
    }
}
