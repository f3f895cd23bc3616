package org.evimeth.output.report;

/** The frame of a chart: where its data go in a picture, and its axes. Scales are linear. */
final class Plot {
    /** How far a label may reach past an axis of positions before the picture cuts it off. */
    private static final int RIGHT_MARGIN = 24;

    private final Markup out;
    private final Scale x;
    private final Scale y;

    /** Maps values from {@code low} to {@code high} onto the pixels {@code from} to {@code to}. */
    record Scale(double low, double high, double from, double to) {
        double at(double value) {
            return from + (value - low) / (high - low) * (to - from);
        }

        /** The least of 1, 2 or 5 times a power of ten that cuts the range into at most this many parts. */
        double step(int parts) {
            double least = (high - low) / parts;
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double ratio = least / power;
            return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
        }
    }

    /** The y scale runs from the bottom pixel to the top one. */
    Plot(Markup out, Scale x, Scale y) {
        this.out = out;
        this.x = x;
        this.y = y;
    }

    void xTick(double value, String label) {
        out.path("axis").point('M', x.at(value), y.from).raw("v4").endPath();
        out.label("mid", x.at(value), y.from + 16, label);
    }

    void yTick(double value, String label) {
        out.path("grid").point('M', x.from, y.at(value)).raw("H").number(x.to).endPath();
        out.label("end", x.from - 6, y.at(value) + 4, label);
    }

    /** Draws the x axis with round ticks. */
    void xAxis(int parts, String title) {
        double step = x.step(parts);
        for (long i = (long) Math.ceil(x.low / step); i * step <= x.high; i++) {
            xTick(i * step, Wording.plain(i * step));
        }
        xTitle(title);
    }

    /** Draws the y axis with round ticks. */
    void yAxis(int parts, String title) {
        double step = y.step(parts);
        for (long i = (long) Math.ceil(y.low / step); i * step <= y.high; i++) {
            yTick(i * step, Wording.plain(i * step));
        }
        yTitle(title);
    }

    /** Draws an x axis of bases, in a unit that keeps its labels short. */
    void positionAxis(int parts, String contig) {
        double step = Math.max(1, x.step(parts));
        double unit = step >= 1e5 ? 1e6 : step >= 100 ? 1e3 : 1;
        int decimals = step < unit ? 1 : 0;
        for (long i = (long) Math.ceil(x.low / step); i * step <= x.high; i++) {
            String label = Wording.fixed(i * step / unit, decimals);
            xTick(i * step, x.at(i * step) + 3.4 * label.length() > x.to + RIGHT_MARGIN ? "" : label);
        }
        xTitle(Wording.shortened(contig, 40) + (unit > 1e3 ? " (Mb)" : unit > 1 ? " (kb)" : " (bp)"));
    }

    void xTitle(String title) {
        out.path("axis").point('M', x.from, y.from).raw("H").number(x.to).endPath();
        out.label("mid title", (x.from + x.to) / 2, y.from + 33, title);
    }

    void yTitle(String title) {
        out.uprightLabel("mid title", 12, (y.from + y.to) / 2, title);
    }
}
