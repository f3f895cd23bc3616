package org.evimeth.output.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evimeth.call.Region;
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

    private final Region region;
    private final int from;
    private final int to;
    private final BinnedCounts counts;

    /** A wide one shows enough of the surroundings to compare the region with. */
    Profile(Region region, int contigLength, RangeReader reader, int samples, int bins, boolean wide) {
        this.region = region;
        long length = (long) region.end() - region.start();
        long flank = wide ? Math.max(LEAST_SURROUNDINGS, 2 * length) : Math.max(LEAST_FLANK, length / 2);
        from = (int) Math.max(0, region.start() - flank);
        to = (int) Math.max(region.end(), Math.min(contigLength, region.end() + flank));
        counts = new BinnedCounts(reader, new Segment(region.contig(), from, to, region.strand()), samples, bins);
    }

    /** A large plot, with axes. */
    void drawFigure(Markup out, Roster roster, String contig) {
        Scale x = new Scale(from, to, 48, 446);
        Scale y = new Scale(0, 100, 160, 8);
        out.svg(470, 198, "Each sample’s methylation across the region");
        shade(out, x, y);
        Plot plot = new Plot(out, x, y);
        plot.yAxis(3, "% methylated");
        plot.positionAxis(5, contig);
        lines(out, roster, x, y);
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
        double left = x.at(region.start());
        out.path("band")
                .box(left, y.to(), Math.max(2, x.at(region.end()) - left), y.from() - y.to())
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
            out.path("line " + Roster.style(roster.groupOf(sample)));
            int points = 0;
            for (int bin = 0; bin < counts.bins(); bin++) {
                double level = 100 * counts.level(sample, bin);
                if (!Double.isNaN(level)) {
                    out.point(points++ == 0 ? 'M' : ' ', Math.rint(x.at(counts.centre(bin))), Math.rint(y.at(level)));
                }
            }
            out.raw(points == 1 ? "m-4 0h8" : "").endPath();
        }
        out.raw("</g>");
    }
}
