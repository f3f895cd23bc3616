package org.evimeth.call.data;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.evimeth.call.data.Filters.Drop;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.IntervalMask;
import org.evimeth.genome.Strand;

/** Joins the samples by position and applies the filters. An instance belongs to one thread. */
public final class SiteReader {
    private final Study study;
    private final Filters filters;
    private final Rows[] rows;

    /** Each of these sets of samples needs {@code minSamples} with reads at a site. */
    private final List<int[]> compared;

    /** And all of them together need this many. */
    private final int leastInAll;

    private int[] union = new int[0];
    private int[] spare = new int[0];

    /** A reader of one study. */
    public SiteReader(Study study) {
        this.study = study;
        filters = study.filters();
        compared = study.design().comparedSamples();
        IntSummaryStatistics sizes =
                compared.stream().mapToInt(set -> set.length).summaryStatistics();
        leastInAll = filters.blind() ? (int) sizes.getSum() - sizes.getMin() + filters.minSamples() : 0;
        rows = new Rows[study.stores().size()];
        for (int sample = 0; sample < rows.length; sample++) {
            rows[sample] = new Rows();
        }
    }

    /** The tested sites in a range. Memory grows with the range, so a long one is best read in parts. */
    public SiteTable read(Segment range) {
        SiteTable table = new SiteTable(rows.length);
        table.firstContig = range.contig();
        append(range, table);
        return table;
    }

    /** Fills an empty table with a bundle's tested sites, and returns how much each {@link Drop} took. */
    long[] read(Bundle bundle, List<Segment> segments, SiteTable table) {
        long[] dropped = new long[Drop.values().length];
        int firstContig = segments.get(bundle.first()).contig();
        for (Segment segment : segments.subList(bundle.first(), bundle.after())) {
            int from = table.size;
            long[] own = append(segment, table);
            for (int drop = 0; drop < dropped.length; drop++) {
                dropped[drop] += own[drop];
            }
            for (int i = from; bundle.isPacked() && i < table.size; i++) {
                table.position[i] = Bundle.pack(
                        segment.contig() - firstContig, table.position[i] - study.starts()[segment.contig()]);
            }
        }
        table.origins = bundle.isPacked() ? study.starts() : null;
        table.firstContig = firstContig;
        return dropped;
    }

    /** Appends the tested sites in a range, and returns how much each {@link Drop} took. */
    long[] append(Segment range, SiteTable table) {
        int count = 0;
        for (int sample = 0; sample < rows.length; sample++) {
            study.read(sample, range.contig(), range.from(), range.to(), rows[sample]);
            count = addToUnion(rows[sample], count);
        }
        long[] dropped = new long[Drop.values().length];
        count = mask(range.contig(), count, dropped);
        int offset = table.size;
        table.reserve(offset + count);
        System.arraycopy(union, 0, table.position, offset, count);
        Arrays.fill(table.strand, offset, offset + count, Strand.NONE);

        for (int sample = 0; sample < rows.length; sample++) {
            spread(rows[sample], count, table, sample);
            limitDepth(table.methylated[sample], table.depth[sample], offset, count, dropped);
        }
        int[][] present = new int[compared.size()][count];
        for (int set = 0; set < present.length; set++) {
            for (int sample : compared.get(set)) {
                countPresent(table.depth[sample], offset, present[set]);
            }
        }
        keepTestable(table, present, count, dropped);
        return dropped;
    }

    private int addToUnion(Rows sample, int count) {
        if (spare.length < count + sample.size) {
            spare = new int[count + sample.size];
        }
        int[] known = union;
        int[] merged = spare;
        int[] added = sample.position;
        int i = 0;
        int k = 0;
        int size = 0;
        while (i < count && k < sample.size) {
            int same = Arrays.mismatch(known, i, count, added, k, sample.size);
            if (same != 0) {
                same = same < 0 ? count - i : same;
                System.arraycopy(known, i, merged, size, same);
                size += same;
                i += same;
                k += same;
            } else {
                merged[size++] = known[i] < added[k] ? known[i++] : added[k++];
            }
        }
        System.arraycopy(known, i, merged, size, count - i);
        System.arraycopy(added, k, merged, size + count - i, sample.size - k);
        union = merged;
        spare = known;
        return size + count - i + sample.size - k;
    }

    private int mask(int contig, int count, long[] dropped) {
        boolean limited = !filters.intervals().isEmpty();
        String name = study.contigs().get(contig).name();
        boolean spikeIn = filters.controls().leavesOut(name);
        int[] snps = filters.controls().snps().on(name);
        if (!limited && filters.exclusions().isEmpty() && !spikeIn && snps.length == 0) {
            return count;
        }
        int[] intervals = study.intervals(contig);
        int[] exclusions = study.exclusions(contig);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (limited && !IntervalMask.covers(intervals, union[i])) {
                dropped[Drop.SITES_OUTSIDE_INTERVALS.slot()]++;
            } else if (IntervalMask.covers(exclusions, union[i])) {
                dropped[Drop.SITES_EXCLUDED.slot()]++;
            } else if (spikeIn) {
                dropped[Drop.SITES_ON_SPIKE_INS.slot()]++;
            } else if (Arrays.binarySearch(snps, union[i]) >= 0) {
                dropped[Drop.SITES_AT_SNPS.slot()]++;
            } else {
                union[kept++] = union[i];
            }
        }
        return kept;
    }

    /** Copies a sample's rows to the places of their sites, a stretch of matching positions at a time. */
    private void spread(Rows from, int count, SiteTable table, int sample) {
        int offset = table.size;
        Arrays.fill(table.methylated[sample], offset, offset + count, 0);
        Arrays.fill(table.depth[sample], offset, offset + count, 0);
        int i = 0;
        int k = 0;
        while (i < count && k < from.size) {
            if (union[i] < from.position[k]) {
                i++;
            } else if (union[i] > from.position[k]) {
                k++;
            } else {
                int same = Arrays.mismatch(union, i, count, from.position, k, from.size);
                same = same < 0 ? count - i : same;
                System.arraycopy(from.methylated, k, table.methylated[sample], offset + i, same);
                System.arraycopy(from.depth, k, table.depth[sample], offset + i, same);
                copyStrands(from.strand, k, table.strand, offset + i, same);
                i += same;
                k += same;
            }
        }
    }

    private static void copyStrands(byte[] from, int start, byte[] to, int offset, int count) {
        if (!Arrays.equals(from, start, start + count, to, offset, offset + count)) {
            for (int i = 0; i < count; i++) {
                to[offset + i] = to[offset + i] == Strand.NONE ? from[start + i] : to[offset + i];
            }
        }
    }

    private void limitDepth(int[] methylated, int[] depth, int offset, int count, long[] dropped) {
        if (filters.minDepth() <= 1 && filters.maxDepth() == Integer.MAX_VALUE) {
            return;
        }
        for (int i = offset; i < offset + count; i++) {
            if (depth[i] > 0 && (depth[i] < filters.minDepth() || depth[i] > filters.maxDepth())) {
                Drop drop = depth[i] < filters.minDepth() ? Drop.COUNTS_BELOW_MIN_DEPTH : Drop.COUNTS_ABOVE_MAX_DEPTH;
                dropped[drop.slot()]++;
                methylated[i] = 0;
                depth[i] = 0;
            }
        }
    }

    static void countPresent(int[] depth, int offset, int[] present) {
        for (int i = 0; i < present.length; i++) {
            present[i] += -depth[offset + i] >>> 31;
        }
    }

    private void keepTestable(SiteTable table, int[][] present, int count, long[] dropped) {
        int offset = table.size;
        int i = 0;
        while (i < count) {
            int end = i;
            while (end < count && isTestable(present, end, dropped)) {
                end++;
            }
            if (end > i && table.size != offset + i) {
                table.copy(offset + i, table, table.size, end - i);
            }
            table.size += end - i;
            i = end + 1;
        }
    }

    /** Tallies a site that is not. */
    private boolean isTestable(int[][] present, int site, long[] dropped) {
        int all = 0;
        for (int[] set : present) {
            if (set[site] < filters.minSamples()) {
                dropped[Drop.SITES_BELOW_MIN_SAMPLES.slot()]++;
                return false;
            }
            all += set[site];
        }
        if (all < leastInAll) {
            dropped[Drop.SITES_TOO_SPARSE_FOR_EXACT.slot()]++;
            return false;
        }
        return true;
    }
}
