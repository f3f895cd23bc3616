package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.output.annotation.GeneModel;
import org.evimeth.output.report.Plot.Scale;

/** The gene models of a locus: the exons of all transcripts on one line, with an arrow at each start. */
final class GenePanel {
    private static final int MOST_LANES = 8;
    private static final int LANE = 32;
    private static final String INK = "#1c2533";

    private GenePanel() {}

    /** Draws the genes that overlap the scale, those first in the list first, and returns the bottom. */
    static double draw(Markup out, List<GeneModel> genes, Scale x, double top) {
        List<List<double[]>> lanes = new ArrayList<>();
        int left = 0;
        for (GeneModel gene : genes) {
            String name = Wording.shortened(gene.name(), 30);
            double from = x.at(Math.max(x.low(), gene.start()));
            double to = x.at(Math.min(x.high(), gene.end()));
            double reach = 3.6 * name.length() + 4;
            double middle = Math.max(x.from() + reach, Math.min(x.to() - reach, (from + to) / 2));
            double[] taken = {Math.min(from - 10, middle - reach), Math.max(to + 10, middle + reach)};
            int lane = 0;
            while (lane < lanes.size()
                    && lanes.get(lane).stream().anyMatch(other -> other[0] < taken[1] && taken[0] < other[1])) {
                lane++;
            }
            if (lane == MOST_LANES) {
                left++;
                continue;
            }
            if (lane == lanes.size()) {
                lanes.add(new ArrayList<>());
            }
            lanes.get(lane).add(taken);
            double y = top + LANE * lane + 14;
            model(out, gene, x, y, from, to);
            out.label("mid gene", middle, y + 16, name);
        }
        out.label("end", x.from() - 12, top + 18, "Genes");
        double bottom = top + LANE * lanes.size();
        if (genes.isEmpty() || left > 0) {
            out.label(
                    "small",
                    x.from(),
                    bottom + 18,
                    genes.isEmpty() ? "none" : "and " + Wording.count(left, "more gene"));
            bottom += 22;
        }
        return bottom + 2;
    }

    private static void model(Markup out, GeneModel gene, Scale x, double y, double from, double to) {
        int ahead = gene.reverse() ? -1 : 1;
        out.stroked(INK, 0.8, 1).point('M', from, y).point('L', to, y);
        for (double at = from + 14; at < to - 8; at += 28) {
            out.point('M', at - 2 * ahead, y - 2.5).point('L', at + ahead, y).point('L', at - 2 * ahead, y + 2.5);
        }
        double last = Double.NEGATIVE_INFINITY;
        for (int tss : gene.tss()) {
            double at = x.at(tss + 0.5);
            if (tss >= x.low() && tss < x.high() && at - last > 9) {
                out.point('M', at, y)
                        .raw("v-10h" + 8 * ahead)
                        .point('m', -3 * ahead, -2.5)
                        .point('l', 3 * ahead, 2.5)
                        .point('l', -3 * ahead, 2.5);
                last = at;
            }
        }
        out.endPath().filled(INK, 1);
        for (int i = 0; i < gene.exons().length; i += 2) {
            LocusFigure.span(out, x, gene.exons()[i], gene.exons()[i + 1], y - 4.5, 9);
        }
        out.endPath();
    }
}
