package org.evimeth.output.report;

import java.util.List;
import org.evimeth.call.Region;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.output.report.Plot.Scale;

/** Each sample's methylation across a region and its flanks, in equal bins. A bin pools the reads of its sites. */
final class Profile {
    private static final int LEAST_FLANK = 100;

    private final Region region;
    private final int from;
    private final int to;
    private final int[] sites;
    private final long[] positionSums;
    private final long[][] methylated;
    private final long[][] depth;

    private Profile(Region region, int contigLength, int samples, int bins) {
        this.region = region;
        long flank = Math.max(LEAST_FLANK, (region.end() - region.start()) / 2);
        from = (int) Math.max(0, region.start() - flank);
        to = (int) Math.max(region.end(), Math.min(contigLength, region.end() + flank));
        sites = new int[bins];
        positionSums = new long[bins];
        methylated = new long[samples][bins];
        depth = new long[samples][bins];
    }

    /** Reads one of the model's segments at a time, so that a region of any length fits in memory. */
    static Profile read(
            Region region, int contigLength, List<Segment> segments, SiteReader reader, int samples, int bins) {
        Profile profile = new Profile(region, contigLength, samples, bins);
        for (Segment segment : segments) {
            if (segment.contig() == region.contig() && segment.from() < profile.to && segment.to() > profile.from) {
                profile.add(reader.read(new Segment(
                        region.contig(), Math.max(segment.from(), profile.from), Math.min(segment.to(), profile.to))));
            }
        }
        return profile;
    }

    private void add(SiteTable table) {
        for (int bin = 0; bin < sites.length; bin++) {
            int first = table.indexOf(edge(bin));
            int end = table.indexOf(edge(bin + 1));
            sites[bin] += end - first;
            positionSums[bin] += sum(table.position(), first, end);
            for (int sample = 0; sample < depth.length; sample++) {
                methylated[sample][bin] += sum(table.methylated(sample), first, end);
                depth[sample][bin] += sum(table.depth(sample), first, end);
            }
        }
    }

    private int edge(int bin) {
        return (int) (from + (long) (to - from) * bin / sites.length);
    }

    private static long sum(int[] values, int first, int end) {
        long sum = 0;
        for (int i = first; i < end; i++) {
            sum += values[i];
        }
        return sum;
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
        out.raw(depth.length > 16 ? "<g class=crowd>" : "<g>");
        for (int sample : roster.order()) {
            out.path("line " + Roster.style(roster.groupOf(sample)));
            int points = 0;
            for (int bin = 0; bin < sites.length; bin++) {
                if (depth[sample][bin] > 0) {
                    double level = 100.0 * methylated[sample][bin] / depth[sample][bin];
                    out.point(points++ == 0 ? 'M' : ' ', Math.rint(x.at(centre(bin))), Math.rint(y.at(level)));
                }
            }
            out.raw(points == 1 ? "m-4 0h8" : "").endPath();
        }
        out.raw("</g></svg>");
    }

    private double centre(int bin) {
        return 0.5 + (double) positionSums[bin] / sites[bin];
    }
}
