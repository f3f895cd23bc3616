package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.output.matrix.BinnedCounts;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.report.Plot.Scale;

/** Each sample's methylation across a region and its flanks, in equal bins. A bin pools the reads of its sites. */
final class Profile {
    private static final int LEAST_FLANK = 100;
    private static final int LEAST_SURROUNDINGS = 2000;

    /** With more samples than this, their lines are faint. */
    private static final int CROWD = 16;

    private static final Scale FIGURE_Y = new Scale(0, 100, 160, 8);

    private final Segment region;
    private final int from;
    private final int to;
    private final BinnedCounts counts;

    /** A wide one shows enough of the surroundings to compare the region with. */
    Profile(Segment region, int contigLength, RangeReader reader, int samples, int bins, boolean wide) {
        this.region = region;
        long length = (long) region.to() - region.from();
        long flank = wide ? Math.max(LEAST_SURROUNDINGS, 2 * length) : Math.max(LEAST_FLANK, length / 2);
        from = (int) Math.max(0, region.from() - flank);
        to = (int) Math.max(region.to(), Math.min(contigLength, region.to() + flank));
        counts = new BinnedCounts(reader, new Segment(region.contig(), from, to, region.strand()), samples, bins);
    }

    /** A large plot, with axes. */
    void drawFigure(Markup out, Roster roster, String contig) {
        lines(out, roster, frame(out, contig, "Each sample’s methylation across the region"), FIGURE_Y);
    }

    /** A large plot of one sample, over the median and the middle 90% of some others. */
    void drawAmong(Markup out, int sample, int[] others, String contig) {
        Scale x = frame(out, contig, "One sample’s methylation, over the range of the others");
        List<double[]> bands = new ArrayList<>();
        for (int bin = 0; bin < counts.bins(); bin++) {
            int at = bin;
            double[] levels = Arrays.stream(others)
                    .mapToDouble(other -> FIGURE_Y.at(100 * counts.level(other, at)))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (levels.length > 0) {
                int tail = levels.length / 20;
                bands.add(new double[] {
                    x.at(counts.centre(bin)), levels[tail], levels[levels.length - 1 - tail], levels[levels.length / 2]
                });
            }
        }
        out.filled("#33415c", 0.25);
        for (int i = 0; i < 2 * bands.size(); i++) {
            double[] band = bands.get(Math.min(i, 2 * bands.size() - 1 - i));
            out.point(i == 0 ? 'M' : ' ', band[0], band[i < bands.size() ? 1 : 2]);
        }
        out.endPath().path("line g0");
        IntStream.range(0, bands.size()).forEach(i -> out.point(i == 0 ? 'M' : ' ', bands.get(i)[0], bands.get(i)[3]));
        line(out.endPath().raw("<g class=few>").path("line hyper"), sample, x, FIGURE_Y);
        out.raw("</g></svg>");
    }

    private Scale frame(Markup out, String contig, String description) {
        Scale x = new Scale(from, to, 48, 446);
        shade(out.svg(470, 198, description), x, FIGURE_Y);
        Plot plot = new Plot(out, x, FIGURE_Y);
        plot.yAxis(3, "% methylated");
        plot.positionAxis(5, contig);
        return x;
    }

    /** A small plot, for a table's cell. */
    void drawThumbnail(Markup out, Roster roster) {
        Scale x = new Scale(from, to, 2, 378);
        Scale y = new Scale(0, 100, 92, 4);
        out.svg(380, 96, "Each sample’s methylation across the region, from 0 to 100%");
        shade(out, x, y);
        out.path("grid").raw("M0 4h380M0 92h380").endPath();
        lines(out, roster, x, y);
    }

    private void shade(Markup out, Scale x, Scale y) {
        double left = x.at(region.from());
        out.path("band")
                .box(left, y.to(), Math.max(2, x.at(region.to()) - left), y.from() - y.to())
                .endPath();
    }

    /** Draws a line for each sample, and closes the picture. Whole pixels keep the page small. */
    private void lines(Markup out, Roster roster, Scale x, Scale y) {
        int samples = roster.order().size();
        // A few cases among many controls are drawn last, and in full.
        Map<Boolean, List<Integer>> isFew = roster.order().stream()
                .collect(Collectors.partitioningBy(sample -> roster.groups().size() == 2
                        && 5 * roster.members().get(roster.groupOf(sample)).size() <= samples));
        boolean hasFew = !isFew.getOrDefault(true, List.of()).isEmpty();
        lines(
                out.raw(samples > CROWD || hasFew ? "<g class=crowd>" : "<g>"),
                roster,
                isFew.getOrDefault(false, List.of()),
                x,
                y);
        if (hasFew) {
            lines(out.raw("<g class=few>"), roster, isFew.getOrDefault(true, List.of()), x, y);
        }
        out.raw("</svg>");
    }

    private void lines(Markup out, Roster roster, List<Integer> samples, Scale x, Scale y) {
        for (int sample : samples) {
            line(out.path("line " + Roster.style(roster.groupOf(sample))), sample, x, y);
        }
        out.raw("</g>");
    }

    private void line(Markup path, int sample, Scale x, Scale y) {
        int points = 0;
        for (int bin = 0; bin < counts.bins(); bin++) {
            double level = 100 * counts.level(sample, bin);
            if (!Double.isNaN(level)) {
                path.point(points++ == 0 ? 'M' : ' ', Math.rint(x.at(counts.centre(bin))), Math.rint(y.at(level)));
            }
        }
        path.raw(points == 1 ? "m-4 0h8" : "").endPath();
    }
}
