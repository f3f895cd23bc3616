package org.evimeth.output.report;

import java.util.List;
import org.evimeth.call.data.Segment;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalMask;

/** The contigs that can hold tested sites, end to end and cut into equal bins. {@code --intervals} trims their ends. */
final class GenomeAxis {
    static final int BINS = 440;

    private final List<Contig> contigs;
    private final int[] from;

    /** By contig, the bases before it on the axis; one more entry holds the total. */
    private final long[] offset;

    GenomeAxis(List<Contig> contigs, List<Segment> segments, List<Interval> intervals) {
        this.contigs = contigs;
        int[] to = new int[contigs.size()];
        for (Segment segment : segments) {
            to[segment.contig()] = segment.to();
        }
        from = new int[to.length];
        offset = new long[to.length + 1];

        IntervalMask mask = new IntervalMask(intervals);
        for (int contig = 0; contig < to.length; contig++) {
            if (!intervals.isEmpty()) {
                int[] bounds = mask.bounds(contigs.get(contig).name());
                from[contig] = bounds.length == 0 ? 0 : bounds[0];
                to[contig] = bounds.length == 0 ? 0 : Math.min(to[contig], bounds[bounds.length - 1]);
            }
            offset[contig + 1] = offset[contig] + Math.max(0, to[contig] - from[contig]);
        }
    }

    /** The bases on the axis. */
    long length() {
        return Math.max(1, offset[from.length]);
    }

    int bin(int contig, int position) {
        return (int) ((offset[contig] + position - from[contig]) * BINS / length());
    }

    /** The first position of a contig that lies past a bin. */
    long endOf(int bin, int contig) {
        return ((bin + 1) * length() + BINS - 1) / BINS - offset[contig] + from[contig];
    }

    /** Shades every other contig that is wide enough to see. */
    void shade(Markup out, Plot.Scale bins, double top, double height) {
        out.path("band");
        boolean shaded = false;
        for (int contig = 0; contig < from.length; contig++) {
            double width = edge(bins, contig + 1) - edge(bins, contig);
            if (width >= 8) {
                if (shaded) {
                    out.box(edge(bins, contig), top, width, height);
                }
                shaded = !shaded;
            }
        }
        out.endPath();
    }

    /** Draws positions if there is one contig, and otherwise those names that fit. */
    void label(Markup out, Plot.Scale bins, Plot.Scale y) {
        int shown = 0;
        double free = 0;
        for (int contig = 0; contig < from.length; contig++) {
            long bases = offset[contig + 1] - offset[contig];
            String name = contigs.get(contig).name();
            if (bases == length()) {
                Plot.Scale x = new Plot.Scale(from[contig], (double) from[contig] + bases, bins.from(), bins.to());
                new Plot(out, x, y).positionAxis(10, name);
                return;
            }
            shown += bases > 0 ? 1 : 0;
            double width = edge(bins, contig + 1) - edge(bins, contig);
            if (width >= 8) {
                String bare = width < 90 && name.startsWith("chr") && name.length() > 3 ? name.substring(3) : name;
                String label = Wording.shortened(bare, Math.max(12, (int) width / 8));
                double middle = edge(bins, contig) + width / 2;
                double reach = 3.5 * label.length();
                if (middle - reach >= free && middle + reach <= bins.to() + 10) {
                    out.label("mid", middle, y.from() + 16, label);
                    free = middle + reach + 3;
                }
            }
        }
        new Plot(out, bins, y).xTitle(Wording.count(shown, "contig") + ", end to end");
    }

    private double edge(Plot.Scale bins, int contig) {
        return bins.at((double) offset[contig] * BINS / length());
    }
}
