package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.stats.RatioTail;

/**
 * The user's regions, in the order of the output, and their tests. Each is one window over all its sites. A region
 * that runs more than {@link #OVERHANG} sites past the end of a block is tested in parts.
 */
public final class GivenRegions {
    /** How far past its own end a block follows a region. */
    public static final int OVERHANG = 512;

    private final List<Placed> regions = new ArrayList<>();

    /** The index of each contig's first region, and then the number of regions. */
    private final int[] firstOfContig;

    record Placed(int contig, Interval interval) {}

    /** Every region's contig is among the contigs. */
    public GivenRegions(List<Interval> given, List<Contig> contigs) {
        Map<String, Integer> index = given.isEmpty() ? Map.of() : ContigCatalogue.index(contigs);
        firstOfContig = new int[contigs.size() + 1];
        for (Interval interval : given) {
            int contig = index.getOrDefault(ContigNames.key(interval.contig()), -1);
            regions.add(new Placed(contig, interval));
            firstOfContig[contig + 1]++;
        }
        for (int contig = 0; contig < contigs.size(); contig++) {
            firstOfContig[contig + 1] += firstOfContig[contig];
        }
        regions.sort(Comparator.comparingInt(Placed::contig)
                .thenComparingInt(region -> region.interval.start())
                .thenComparingInt(region -> region.interval.end()));
    }

    List<Placed> all() {
        return regions;
    }

    /**
     * Tests the regions that have sites among {@code from} to {@code to} of a table, which goes on for more than the
     * overhang after them unless its contig ends.
     */
    public BlockRegions scan(
            int contig, SiteTable table, Pooled pooled, Evidence evidence, RatioTail tail, int from, int to) {
        BlockRegions block = new BlockRegions();
        int[] index = new int[evidence.capacity()];
        int[] start = new int[index.length];
        int[] end = new int[index.length];
        int count = 0;
        for (int region = firstOfContig[contig]; region < firstOfContig[contig + 1]; region++) {
            Interval interval = regions.get(region).interval;
            if (interval.end() <= table.position()[from] || interval.start() > table.position()[to - 1]) {
                continue;
            }
            int first = table.indexOf(interval.start());
            int after = table.indexOf(interval.end());
            boolean finishedEarlier = first < from && after - from <= OVERHANG;
            if (first < after && !finishedEarlier) {
                index[count] = region;
                start[count] = Math.max(first, from);
                end[count] = after - to <= OVERHANG ? after : to;
                if (++count == index.length) {
                    test(block, index, start, end, pooled, evidence, tail);
                    count = 0;
                }
            }
        }
        test(block, index, Arrays.copyOf(start, count), Arrays.copyOf(end, count), pooled, evidence, tail);
        return block;
    }

    private static void test(
            BlockRegions block, int[] index, int[] start, int[] end, Pooled pooled, Evidence evidence, RatioTail tail) {
        Spread[] spreads = evidence.spread(start, end);
        WindowTests tests = evidence.test(start, end, start.length, 1, 0);
        for (int window = 0; window < start.length; window++) {
            double t = tests.t()[0][window];
            block.parts.add(new BlockRegions.Part(
                    index[window],
                    end[window] - start[window],
                    pooled.reads(start[window], end[window]),
                    Math.copySign(tail.normalEquivalent(Math.abs(t), tests.df()[window]), t),
                    tests.logRatio(0, window, evidence.testedDf()),
                    spreads[window]));
        }
    }
}
