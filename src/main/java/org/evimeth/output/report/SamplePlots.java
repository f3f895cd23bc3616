package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.evimeth.output.quality.SampleQuality;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.stats.samples.Components;
import org.evimeth.stats.samples.Correlations;
import org.evimeth.stats.samples.Tile;

/** The pictures of the samples. */
final class SamplePlots {
    private static final int WIDTH = 470;
    private static final int HEIGHT = 400;
    private static final int SHADES = 8;
    private static final int MOST_NUMBERED = 10;
    private static final int MOST_NAMED = 24;

    private SamplePlots() {}

    /** A small histogram for a table's cell. */
    static void histogram(Markup out, int[] counts, int group, String description) {
        int most = 1;
        for (int count : counts) {
            most = Math.max(most, count);
        }
        double width = 160.0 / counts.length;
        out.svg(160, 32, description).path("fill " + Roster.style(group));
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0) {
                out.box(bin * width, 31, width - 1, -30.0 * counts[bin] / most);
            }
        }
        out.endPath().path("axis").raw("M0 31.5h160").endPath().raw("</svg>");
    }

    static void correlations(Markup out, Correlations correlations, Roster roster) {
        List<Integer> samples = correlations.samples();
        int count = samples.size();
        double low = 1;
        double high = -1;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                double r = correlations.r()[a][b];
                low = r < low ? r : low;
                high = r > high ? r : high;
            }
        }
        // A range of at least 0.02 keeps trivial differences from looking like structure.
        low = Math.min(low, high - 0.02);
        Scale shades = new Scale(low, high, 0, SHADES);
        boolean named = count <= MOST_NAMED;
        double side = named ? 290 : 370;
        double left = named ? 124 : 34;
        double cell = side / count;
        out.svg(WIDTH, HEIGHT, "Correlation of each pair of samples");
        out.raw("<g transform=\"translate").point('(', left, 4).raw(") scale(" + (float) cell + ")\">");
        heat(out, correlations.r(), shades);
        out.raw("</g>");
        for (int a = 0; a < count; a++) {
            double middle = (a + 0.5) * cell;
            if (named) {
                String name = Wording.shortened(roster.name(samples.get(a)), 15);
                out.label("end", left - 12, 8 + middle, name).uprightLabel("end", left + middle + 4, side + 16, name);
            }
            out.path("fill cells " + Roster.style(roster.groupOf(samples.get(a))));
            out.box(left - 8, 4 + a * cell, 5, cell + 0.1)
                    .box(left + a * cell, side + 7, cell + 0.1, 5)
                    .endPath();
            for (int b = 0; b < count && count <= MOST_NUMBERED; b++) {
                double r = correlations.r()[a][b];
                if (a != b) {
                    String classes = shade(shades, r) >= SHADES / 2 + 1 ? "mid light" : "mid dark";
                    out.label(classes, left + (b + 0.5) * cell, 8 + middle, Wording.fixed(r, 2));
                }
            }
        }
        if (high > -1) {
            double x = left + side + 14;
            for (int shade = 0; shade < SHADES; shade++) {
                out.path("cells h" + shade)
                        .box(x, 20 + 14 * (SHADES - 1 - shade), 14, 14)
                        .endPath();
            }
            out.label("mid", x + 7, 14, Wording.fixed(high, 2));
            out.label("mid", x + 7, 34 + 14 * SHADES, Wording.fixed(low, 2));
        }
        out.raw("</svg>");
    }

    /** One path for each shade, in cells of side 1, with equal neighbours in a row joined. */
    private static void heat(Markup out, double[][] r, Scale shades) {
        for (int shade = 0; shade < SHADES; shade++) {
            out.path("cells h" + shade);
            for (int a = 0; a < r.length; a++) {
                int start = 0;
                for (int b = 0; b <= r.length; b++) {
                    if (b == r.length || b == a || shade(shades, r[a][b]) != shade) {
                        if (b > start) {
                            out.box(start, a, b - start, 1);
                        }
                        start = b + 1;
                    }
                }
            }
            out.endPath();
        }
    }

    private static int shade(Scale shades, double r) {
        return Double.isNaN(r) ? -1 : Math.min(SHADES - 1, (int) shades.at(r));
    }

    /** The first component against the one numbered {@code other} from 0. Both axes have one scale. */
    static void components(Markup out, Components components, int other, Roster roster, Collection<Integer> ringed) {
        double[][] scores = {components.scores()[0], components.scores()[other]};
        double[] middle = new double[2];
        double[] range = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double low = 0;
            double high = 0;
            for (double score : scores[axis]) {
                low = Math.min(low, score);
                high = Math.max(high, score);
            }
            middle[axis] = (low + high) / 2;
            range[axis] = high - low;
        }
        double perPixel = Math.max(1e-4, Math.max(range[0] / 340, range[1] / 300));
        Scale x = new Scale(middle[0] - 200 * perPixel, middle[0] + 200 * perPixel, 56, 456);
        Scale y = new Scale(middle[1] - 176 * perPixel, middle[1] + 176 * perPixel, 358, 6);
        out.svg(WIDTH, HEIGHT, "The samples on two principal components");
        Plot plot = new Plot(out, x, y);
        plot.yAxis(7, componentTitle(components, other));
        plot.xAxis(8, componentTitle(components, 0));
        Markup names = new Markup();
        List<double[]> taken = new ArrayList<>();
        for (int sample : roster.order()) {
            double left = x.at(scores[0][sample]);
            double top = y.at(scores[1][sample]);
            boolean marked = ringed.contains(sample);
            point(out, roster.name(sample), roster.groupOf(sample), left, top, marked);
            if (roster.order().size() <= 12 || (marked && taken.size() < 12)) {
                name(names, Wording.shortened(roster.name(sample), 20), left, top, taken);
            }
        }
        out.raw(names.toString()).raw("</svg>");
    }

    /** A sample's symbol, which shows its name under the pointer. */
    static void point(Markup out, String name, int group, double x, double y, boolean ringed) {
        out.raw("<g>").element("title", Wording.name(name));
        Roster.symbol(out, group, x, y);
        out.raw("</g>");
        if (ringed) {
            out.path("ring")
                    .point('M', x - 10, y)
                    .raw("a10 10 0 1 0 20 0a10 10 0 1 0-20 0")
                    .endPath();
        }
    }

    static String componentTitle(Components components, int component) {
        return "PC" + (component + 1) + " (" + Wording.percent(components.shares()[component], 0) + " of variance)";
    }

    /** Writes a name on the inner side of its point, moved toward the middle until it is clear of earlier names. */
    private static void name(Markup out, String name, double x, double y, List<double[]> taken) {
        boolean leftward = x > WIDTH / 2.0 + 20;
        double width = 6.5 * name.length();
        double start = leftward ? x - 14 - width : x + 14;
        double line = y;
        for (int i = 0; i < taken.size(); i++) {
            double[] other = taken.get(i);
            if (start < other[1] && other[0] < start + width && Math.abs(line - other[2]) < 12) {
                line = other[2] + (y < HEIGHT / 2.0 ? 13 : -13);
                i = -1;
            }
        }
        taken.add(new double[] {start, start + width, line});
        double anchor = leftward ? x - 14 : x + 14;
        if (Math.abs(line - y) > 4) {
            out.path("axis")
                    .point('M', (x + anchor) / 2, y)
                    .point('L', anchor, line)
                    .endPath();
        }
        out.label(leftward ? "end dark" : "dark", anchor, line + 4, name);
    }

    /** The levels of two samples against each other. */
    static void joint(Markup out, SampleQuality quality, Roster roster) {
        int bins = 34;
        int first = roster.order().get(0);
        int second = roster.order().get(1);
        int[][] counts = new int[bins][bins];
        for (Tile tile : quality.tiles()) {
            counts[bin(tile.fraction(first), bins)][bin(tile.fraction(second), bins)]++;
        }
        Scale x = new Scale(0, 100, 60, 400);
        Scale y = new Scale(0, 100, 350, 10);
        out.svg(WIDTH, HEIGHT - 8, "One sample's methylation against the other's");
        Plot plot = new Plot(out, x, y);
        plot.yAxis(5, Wording.shortened(roster.name(second), 30) + " (% methylated)");
        plot.xAxis(5, Wording.shortened(roster.name(first), 30) + " (% methylated)");
        Density density = new Density();
        double cell = 340.0 / bins;
        for (int a = 0; a < bins; a++) {
            for (int b = 0; b < bins; b++) {
                density.add(counts[a][b], x.from() + a * cell, y.from() - b * cell, cell, -cell);
            }
        }
        density.draw(out, "g0");
        out.raw("</svg>");
    }

    private static int bin(double fraction, int bins) {
        return Math.max(0, Math.min(bins - 1, (int) (fraction * bins)));
    }
}
