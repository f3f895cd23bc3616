package org.evimeth.output.report;

import org.evimeth.output.report.Plot.Scale;

/** The genome-wide plot and the volcano. Their evidence axis is linear near 0 and logarithmic far from it. */
final class EvidencePlots {
    private static final int WIDTH = 960;
    private static final int LEFT = 70;
    private static final int VOLCANO_ROWS = 56;
    private static final double LEAST_TOP = 10;

    private EvidencePlots() {}

    /**
     * The strongest site of each bin, upward for a gain of methylation and downward for a loss.
     *
     * @param signed false if delta is never negative, so that the lower half would be empty
     * @param labelled whether to name the contigs underneath
     */
    static void genome(
            Markup out, SiteTally tally, int test, String statistic, int height, boolean signed, boolean labelled) {
        double top = Math.max(LEAST_TOP, tally.peak(test)) * 1.05;
        Scale x = new Scale(0, GenomeAxis.BINS, LEFT, LEFT + 2 * GenomeAxis.BINS);
        Scale y = new Scale(signed ? -height(top) : 0, height(top), 6 + height, 6);
        out.svg(WIDTH, height + (labelled ? 46 : 12), statistic + " along the genome");
        tally.axis().shade(out, x, y.to(), height);
        evidenceAxis(new Plot(out, x, y), y, top, statistic);
        for (boolean called : new boolean[] {false, true}) {
            for (boolean lower : new boolean[] {false, true}) {
                out.path("bars " + colour(called, lower));
                for (int bin = 0; bin < GenomeAxis.BINS; bin++) {
                    double peak = tally.peak(test, bin, lower, called);
                    if (peak > 0) {
                        out.point('M', x.at(bin + 0.5), y.at(0));
                        out.raw("V").number(y.at(lower ? -height(peak) : height(peak)));
                    }
                }
                out.endPath();
            }
        }
        if (labelled) {
            tally.axis().label(out, x, y);
        }
        out.raw("</svg>");
    }

    static void volcano(Markup out, SiteTally tally, boolean signed, String difference) {
        int used = Math.max(tally.topRow() + 1, 72);
        int merged = (used + VOLCANO_ROWS - 1) / VOLCANO_ROWS;
        double top = SiteTally.floorOf(used + merged);
        Scale x = new Scale(signed ? -100 : -100.0 / SiteTally.COLUMNS, 100, LEFT, WIDTH - 20);
        Scale y = new Scale(0, height(top), 306, 6);
        out.svg(WIDTH, 346, "Evidence against difference in methylation, for every tested site");
        Plot plot = new Plot(out, x, y);
        evidenceAxis(plot, y, top, "Evidence (log e)");
        plot.xAxis(10, difference);
        double width = 200.0 / SiteTally.COLUMNS;
        Density uncalled = new Density();
        Density higher = new Density();
        Density lower = new Density();
        for (int row = 0; row < used; row += merged) {
            double upper = Math.rint(y.at(height(SiteTally.floorOf(row + merged))));
            double tall = Math.rint(y.at(height(SiteTally.floorOf(row)))) - upper;
            for (int column = 0; column < SiteTally.COLUMNS; column++) {
                long calls = 0;
                long others = 0;
                for (int part = row; part < row + merged; part++) {
                    calls += tally.volcano(part, column, true);
                    others += tally.volcano(part, column, false);
                }
                double left = Math.rint(x.at(column * width - 100));
                double wide = Math.rint(x.at((column + 1) * width - 100)) - left;
                uncalled.add(calls > 0 ? 0 : others, left, upper, wide, tall);
                (column < SiteTally.COLUMNS / 2 ? lower : higher).add(calls, left, upper, wide, tall);
            }
        }
        uncalled.draw(out, "plain");
        higher.draw(out, "hyper");
        lower.draw(out, "hypo");
        out.raw("</svg>");
    }

    private static String colour(boolean called, boolean lower) {
        return !called ? "plain" : lower ? "hypo" : "hyper";
    }

    private static double height(double evidence) {
        return Math.log1p(evidence / SiteTally.KNEE);
    }

    /** Ticks at those of 1, 2 and 5 times a power of ten that leave room for their labels, from the top down. */
    private static void evidenceAxis(Plot plot, Scale y, double top, String title) {
        plot.yTick(0, "0");
        double last = Double.NEGATIVE_INFINITY;
        for (double power = Math.pow(10, Math.floor(Math.log10(top))); power >= 1; power /= 10) {
            for (double value : new double[] {5 * power, 2 * power, power}) {
                double pixel = y.at(height(value));
                if (value <= top && pixel - last >= 20 && y.at(0) - pixel >= 16) {
                    last = pixel;
                    plot.yTick(height(value), Wording.plain(value));
                    if (y.low() < 0) {
                        plot.yTick(-height(value), Wording.plain(value));
                    }
                }
            }
        }
        plot.yTitle(title);
    }
}
