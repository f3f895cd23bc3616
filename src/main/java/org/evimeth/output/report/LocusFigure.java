package org.evimeth.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.genome.Interval;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.annotation.Partition;
import org.evimeth.output.matrix.BinnedCounts;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.output.tables.CallFile;
import org.evimeth.output.tables.Direction;
import org.evimeth.study.Sample;
import org.jspecify.annotations.Nullable;

/** One range as an SVG file, 180 mm wide: the samples' levels, the calls, the features and the genes. */
public final class LocusFigure {
    /** The most bins across the range. */
    public static final int BINS = 240;

    private static final int WIDTH = 720;
    private static final int LEFT = 108;
    private static final double MILLIMETRES = 180;
    private static final String STYLE = "text{font-family:Helvetica,Arial,sans-serif;font-size:11px;fill:#1c2533}"
            + ".small{font-size:10px}.title{font-size:12px}"
            + ".heading{font-size:14px;font-weight:bold}.gene{font-style:italic}"
            + ".mid{text-anchor:middle}.end{text-anchor:end}.axis{fill:none;stroke:#1c2533;stroke-width:.8}"
            + ".grid{fill:none;stroke:#dde2e9;stroke-width:.8}";

    /** A run's called regions, sites and domains in the range. */
    public record Called(CallFile dmrs, CallFile dmcs, List<CallFile.Drawn> domains) {}

    private final Markup out = new Markup();
    private final Interval range;
    private final Scale x;
    private double top = 24;

    private LocusFigure(Interval range) {
        this.range = range;
        x = new Scale(range.start(), range.end(), LEFT, WIDTH - 24);
    }

    /**
     * The file's text.
     *
     * @param range whose name, if it has one, is the gene that it shows
     * @param called null if no run was given
     */
    public static String svg(
            Interval range,
            List<Sample> samples,
            BinnedCounts counts,
            @Nullable Called called,
            Annotations annotations) {
        LocusFigure figure = new LocusFigure(range);
        List<String> names = samples.stream().map(Sample::name).toList();
        Roster roster = new Roster(
                names,
                samples.stream().map(Sample::group).toList(),
                names,
                called == null ? List.of() : called.dmrs.groups());
        LevelPanels levels = new LevelPanels(figure.out, counts, roster, figure.x);
        figure.top = levels.curves(levels.legend(figure.top), called == null ? List.of() : called.dmrs.calls());
        if (called != null) {
            figure.calls(called);
        }
        if (counts.sites() > 0) {
            figure.top = levels.rows(figure.top + 8);
        }
        figure.annotation(annotations);
        return figure.finish();
    }

    private void calls(Called called) {
        top += 6;
        if (!called.domains.isEmpty()) {
            out.label("end", LEFT - 12, top + 9, "Called domains");
            called.domains.forEach(domain -> span(
                            out.filled(colour(domain.direction()), 0.6), x, domain.start(), domain.end(), top, 10)
                    .endPath());
            top += 15;
        }
        out.label("end", LEFT - 12, top + 9, "Called regions");
        double free = x.from();
        boolean labelled = false;
        for (CallFile.Drawn dmr : called.dmrs.calls()) {
            span(out.filled(colour(dmr.direction()), 1), x, dmr.start(), dmr.end(), top, 10)
                    .endPath();
            String label = (Double.isNaN(dmr.delta()) ? "" : Wording.points(dmr.delta(), 0) + " points, ") + "q = "
                    + Wording.probability(Math.log(Math.max(Double.MIN_NORMAL, dmr.q())));
            double reach = 2.7 * label.length();
            double middle = x.at((Math.max(x.low(), dmr.start()) + Math.min(x.high(), dmr.end())) / 2);
            middle = Math.max(x.from() + reach + 1, Math.min(x.to() - reach, middle));
            // Among crowded regions a label would not show which one it means.
            if (called.dmrs.calls().size() <= 6 && middle - reach >= free) {
                out.label("mid small", middle, top + 21, label);
                free = middle + reach + 6;
                labelled = true;
            }
        }
        none(called.dmrs.calls().isEmpty());
        top += labelled ? 27 : 15;
        out.label("end", LEFT - 12, top + 9, "Called sites");
        List<Direction> directions = Stream.of(called.dmrs.calls(), called.dmcs.calls(), called.domains)
                .flatMap(List::stream)
                .map(CallFile.Drawn::direction)
                .distinct()
                .sorted()
                .toList();
        for (Direction direction : directions) {
            out.filled(colour(direction), 1);
            called.dmcs.calls().stream()
                    .filter(dmc -> dmc.direction() == direction)
                    .mapToDouble(dmc -> Math.rint(2 * x.at(dmc.start() + 0.5)) / 2)
                    .distinct()
                    .forEach(at -> out.box(at - 0.5, top, 1, 10));
            out.endPath();
        }
        none(called.dmcs.calls().isEmpty());
        top += 12;
        key(directions, called.dmrs.groups());
    }

    private void key(List<Direction> directions, List<String> groups) {
        double left = x.from();
        for (Direction direction : directions) {
            String label = direction == Direction.NONE
                    ? "called"
                    : groups.size() < 2
                            ? "called, " + direction.word()
                            : Wording.shortened(groups.get(1), 20)
                                    + (direction == Direction.HYPER ? " above " : " below ")
                                    + Wording.shortened(groups.get(0), 20);
            out.filled(colour(direction), 1)
                    .box(left, top + 5, 8, 8)
                    .endPath()
                    .label("small", left + 12, top + 12.5, label);
            left += 28 + 5.5 * label.length();
        }
        top += directions.isEmpty() ? 0 : 16;
    }

    private void none(boolean isEmpty) {
        if (isEmpty) {
            out.label("small", LEFT, top + 9, "none");
        }
    }

    private void annotation(Annotations annotations) {
        for (Partition features : annotations.featureFiles()) {
            int[] bounds = features.firstLayer(range.contig(), range.start(), range.end());
            top += 4;
            out.label("end", LEFT - 12, top + 9, Wording.shortened(features.title(), 15))
                    .filled("#009e73", 1);
            for (int i = 0; i < bounds.length; i += 2) {
                span(out, x, bounds[i], bounds[i + 1], top + 1, 8);
            }
            out.endPath();
            none(bounds.length == 0);
            top += 11;
        }
        if (annotations.hasGenes()) {
            top = GenePanel.draw(
                    out,
                    annotations.genes(range.contig()).stream()
                            .filter(gene -> gene.start() < range.end() && gene.end() > range.start())
                            .sorted(Comparator.comparing(gene -> !gene.name().equals(range.name())))
                            .toList(),
                    x,
                    top + 2);
        }
    }

    private String finish() {
        String place = Wording.place(range.contig(), range.start(), range.end());
        if (range.name().isEmpty()) {
            out.label("heading", LEFT, 17, place);
        } else {
            out.label("heading gene", LEFT, 17, Wording.shortened(range.name(), 40))
                    .label("end", x.to(), 17, place);
        }
        // Ticks count from 1, and stand in the middle of their bases.
        new Plot(out, new Scale(x.low() + 0.5, x.high() + 0.5, x.from(), x.to()), new Scale(0, 1, top + 6, top))
                .positionAxis(7, range.contig());
        double height = Math.ceil(top + 46);
        Markup file = new Markup()
                .raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
        file.number(MILLIMETRES)
                .raw("mm\" height=\"")
                .number(MILLIMETRES * height / WIDTH)
                .raw("mm\" viewBox=\"0 0")
                .point(' ', WIDTH, height)
                .raw("\">\n");
        file.element("title", "Methylation at " + (range.name().isEmpty() ? place : range.name()))
                .raw("<style>" + STYLE + "</style>\n");
        return file.filled("#ffffff", 1)
                .box(0, 0, WIDTH, height)
                .endPath()
                .raw(out.toString())
                .raw("\n</svg>\n")
                .toString();
    }

    /** Adds to a path the part of an interval that is on the scale, at least wide enough to see. */
    static Markup span(Markup path, Scale x, int start, int end, double top, double height) {
        if (start >= x.high() || end <= x.low()) {
            return path;
        }
        double left = x.at(Math.max(x.low(), start));
        return path.box(left, top, Math.max(1.2, x.at(Math.min(x.high(), end)) - left), height);
    }

    static String colour(Direction direction) {
        return "rgb(" + direction.rgb() + ")";
    }
}
