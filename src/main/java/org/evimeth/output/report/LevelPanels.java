package org.evimeth.output.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.output.matrix.BinnedCounts;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.output.tables.CallFile;

/** The two panels of a locus that show the samples: their curves, and a row of shades for each. */
final class LevelPanels {
    /** The groups' colours, as in the report. Styles are attributes, which every drawing program keeps. */
    private static final List<String> COLOURS =
            List.of("#33415c", "#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#8c8c8c");

    private static final List<String> SHADES =
            List.of("#d3ddeb", "#b4c6e0", "#93aed3", "#7193c2", "#4f74a8", "#34527f", "#17294a");
    private static final int CURVES_HEIGHT = 170;
    private static final int MOST_DOTTED = 12;
    private static final int MOST_NAMED = 48;

    /** The smoother's standard deviation, and the widest gap that a curve bridges, as shares of the range. */
    private static final double SMOOTHING = 1.0 / 100;

    private static final double WIDEST_GAP = 1.0 / 16;

    private final Markup out;
    private final BinnedCounts counts;
    private final Roster roster;
    private final Scale x;

    LevelPanels(Markup out, BinnedCounts counts, Roster roster, Scale x) {
        this.out = out;
        this.counts = counts;
        this.roster = roster;
        this.x = x;
    }

    /** Names the groups from the left, on as many lines as they need, and returns the bottom. */
    double legend(double top) {
        double left = x.from();
        double line = top + 10;
        for (int group = 0; group < roster.groups().size(); group++) {
            String label = Wording.shortened(roster.groups().get(group), 30) + " (n = "
                    + roster.members().get(group).size() + ")";
            double width = 36 + 6 * label.length();
            if (left + width > x.to() + 14) {
                left = x.from();
                line += 15;
            }
            out.stroked(colour(group), 2.5, 1)
                    .point('M', left, line - 4)
                    .raw("h18")
                    .endPath()
                    .label("", left + 23, line, label);
            left += width;
        }
        String key = roster.order().size() > MOST_DOTTED
                ? "thin: samples, smoothed; bold: their mean"
                : "dots: sites; lines: samples, smoothed";
        line += left + 5 * key.length() > x.to() ? 15 : 0;
        out.label("end small", x.to(), line, key);
        return line + 6;
    }

    /** Draws each sample's smoothed curve, over a band for each called region, and returns the bottom. */
    double curves(double top, List<CallFile.Drawn> dmrs) {
        Scale y = new Scale(0, 100, top + CURVES_HEIGHT, top + 6);
        for (CallFile.Drawn dmr : dmrs) {
            LocusFigure.span(
                            out.filled(LocusFigure.colour(dmr.direction()), 0.1),
                            x,
                            dmr.start(),
                            dmr.end(),
                            y.to(),
                            y.from() - y.to())
                    .endPath();
        }
        Plot plot = new Plot(out, x, y);
        IntStream.rangeClosed(0, 4).forEach(quarter -> plot.yTick(25 * quarter, Wording.count(25L * quarter)));
        out.uprightLabel("mid title", x.from() - 36, (y.from() + y.to()) / 2, "Methylation (%)");
        boolean crowd = roster.order().size() > MOST_DOTTED;
        double[][] smooth = new double[roster.order().size()][counts.bins()];
        for (int sample : roster.order()) {
            Arrays.setAll(smooth[sample], bin -> counts.smoothed(sample, bin, SMOOTHING * (x.high() - x.low())));
            if (!crowd) {
                dots(sample, y);
            }
        }
        for (int sample : roster.order()) {
            curve(
                    out.stroked(colour(roster.groupOf(sample)), crowd ? 0.7 : 1.3, crowd ? 0.35 : 0.9),
                    y,
                    bin -> smooth[sample][bin]);
        }
        for (int group = 0; crowd && group < roster.groups().size(); group++) {
            List<Integer> members = roster.members().get(group);
            curve(
                    out.stroked(colour(group), 2.4, 1),
                    y,
                    bin -> members.stream()
                            .mapToDouble(sample -> smooth[sample][bin])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        if (counts.sites() == 0) {
            out.label("mid", (x.from() + x.to()) / 2, y.at(60), "No sample has reads here");
        }
        return y.from() + 4;
    }

    private void dots(int sample, Scale y) {
        out.stroked(colour(roster.groupOf(sample)), 2.6, 0.3);
        for (int bin = 0; bin < counts.bins(); bin++) {
            if (!Double.isNaN(counts.level(sample, bin))) {
                out.point('M', x.at(counts.centre(bin)), y.at(100 * counts.level(sample, bin)))
                        .raw("h.1");
            }
        }
        out.endPath();
    }

    /** Each stretch starts with a short stroke, so that one of a single site still shows. */
    private void curve(Markup path, Scale y, IntToDoubleFunction level) {
        double last = Double.NEGATIVE_INFINITY;
        for (int bin = 0; bin < counts.bins(); bin++) {
            double value = level.applyAsDouble(bin);
            if (!Double.isNaN(value)) {
                if (counts.centre(bin) - last > WIDEST_GAP * (x.high() - x.low())) {
                    path.point('M', x.at(counts.centre(bin)) - 1.5, y.at(100 * value));
                }
                last = counts.centre(bin);
                path.point('L', x.at(last), y.at(100 * value));
            }
        }
        path.endPath();
    }

    /** Draws a row for each sample, darker where it is more methylated, and returns the bottom. */
    double rows(double top) {
        int samples = roster.order().size();
        double height = samples <= MOST_NAMED ? 11 : Math.min(6, 500.0 / samples);
        double width = Math.max(2.6, (x.to() - x.from()) / counts.bins());
        for (int row = 0; row < samples; row++) {
            int sample = roster.order().get(row);
            out.filled(colour(roster.groupOf(sample)), 1)
                    .box(x.from() - 8, top + row * height, 4, height + 0.1)
                    .endPath();
            if (samples <= MOST_NAMED) {
                out.label(
                        "end small", x.from() - 12, top + row * height + 9, Wording.shortened(roster.name(sample), 15));
            }
        }
        for (int shade = 0; shade < SHADES.size(); shade++) {
            out.filled(SHADES.get(shade), 1);
            for (int row = 0; row < samples; row++) {
                for (int bin = 0; bin < counts.bins(); bin++) {
                    double level = counts.level(roster.order().get(row), bin);
                    if (!Double.isNaN(level) && Math.min(SHADES.size() - 1, (int) (level * SHADES.size())) == shade) {
                        out.box(
                                x.at(counts.centre(bin)) - width / 2,
                                top + row * height,
                                width,
                                height > 6 ? height - 1 : height);
                    }
                }
            }
            out.box(x.to() - 120 + 12 * shade, top + samples * height + 5, 12, 7)
                    .endPath();
        }
        double line = top + samples * height + 12;
        out.label("end small", x.to() - 124, line, "Methylation: 0").label("small", x.to() - 32, line, "100%");
        return line + 2;
    }

    private static String colour(int group) {
        return COLOURS.get(group % COLOURS.size());
    }
}
