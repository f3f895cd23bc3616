package org.evimeth.output.matrix;

import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteTable;

/** Each sample's reads across a range, pooled in equal bins. */
public final class BinnedCounts {
    private final Segment range;
    private final int[] sites;
    private final long[] positionSums;
    private final long[][] methylated;
    private final long[][] depth;

    /** Reads a range of any length. */
    public BinnedCounts(RangeReader reader, Segment range, int samples, int bins) {
        this.range = range;
        sites = new int[bins];
        positionSums = new long[bins];
        methylated = new long[samples][bins];
        depth = new long[samples][bins];
        reader.read(range, table -> add(RangeCounts.onStrand(table, range)));
    }

    private void add(SiteTable table) {
        for (int bin = 0; bin < sites.length; bin++) {
            int first = table.indexOf(edge(bin));
            int end = table.indexOf(edge(bin + 1));
            sites[bin] += end - first;
            positionSums[bin] += RangeCounts.sum(table.position(), first, end);
            for (int sample = 0; sample < depth.length; sample++) {
                methylated[sample][bin] += RangeCounts.sum(table.methylated(sample), first, end);
                depth[sample][bin] += RangeCounts.sum(table.depth(sample), first, end);
            }
        }
    }

    private int edge(int bin) {
        return (int) (range.from() + (long) (range.to() - range.from()) * bin / sites.length);
    }

    /** The number of bins. */
    public int bins() {
        return sites.length;
    }

    /** The number of sites in all bins. */
    public long sites() {
        return RangeCounts.sum(sites, 0, sites.length);
    }

    /** The mean position of a bin's sites; NaN if it has none. */
    public double centre(int bin) {
        return 0.5 + (double) positionSums[bin] / sites[bin];
    }

    /** A sample's methylated fraction in a bin; NaN without reads. */
    public double level(int sample, int bin) {
        return (double) methylated[sample][bin] / depth[sample][bin];
    }

    /** The same with the reads of the bins around it, weighted by a normal curve whose deviation is in bases. */
    public double smoothed(int sample, int bin, double deviation) {
        double methylatedReads = 0;
        double reads = 0;
        for (int other = 0; other < sites.length && depth[sample][bin] > 0; other++) {
            double z = (centre(other) - centre(bin)) / deviation;
            if (Math.abs(z) < 4) {
                double weight = Math.exp(-z * z / 2);
                methylatedReads += weight * methylated[sample][other];
                reads += weight * depth[sample][other];
            }
        }
        return methylatedReads / reads;
    }
}
