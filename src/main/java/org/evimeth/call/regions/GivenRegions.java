package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.call.Model;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.TableEvidence;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;

/**
 * The tests of the user's regions or tiles. Each is one window over all its sites. A region
 * that runs more than {@link #OVERHANG} sites past the end of a block is tested in parts.
 */
public final class GivenRegions {
    /** How far past its own end a block follows a region. */
    public static final int OVERHANG = 512;

    private final RegionPlan plan;

    /** Those of a model's settings. */
    public GivenRegions(Model model) {
        plan = RegionPlan.of(model);
    }

    /**
     * Tests the regions that have sites among {@code from} to {@code to} of a table, which goes on for more than the
     * overhang after them unless its contig ends.
     */
    public BlockRegions scan(int contig, TableEvidence tested, RatioTail tail, int from, int to) {
        BlockRegions block = new BlockRegions();
        int[] index = new int[tested.evidence().capacity()];
        int[] start = new int[index.length];
        int[] end = new int[index.length];
        int[] count = {0};
        plan.overlapping(contig, tested.table(), from, to, (region, first, after) -> {
            boolean finishedEarlier = first < from && after - from <= OVERHANG;
            if (first < after && !finishedEarlier) {
                index[count[0]] = region;
                start[count[0]] = Math.max(first, from);
                end[count[0]] = after - to <= OVERHANG ? after : to;
                if (++count[0] == index.length) {
                    test(block, index, start, end, tested, tail);
                    count[0] = 0;
                }
            }
        });
        test(block, index, Arrays.copyOf(start, count[0]), Arrays.copyOf(end, count[0]), tested, tail);
        return block;
    }

    private static void test(
            BlockRegions block, int[] index, int[] start, int[] end, TableEvidence tested, RatioTail tail) {
        Evidence evidence = tested.evidence();
        Effect[] effects = tested.effects(start, end);
        Spread[] spreads = evidence.spread(start, end);
        WindowTests tests = evidence.test(start, end, start.length, 1, 0);
        for (int window = 0; window < start.length; window++) {

            block.parts.add(new BlockRegions.Part(
                    index[window],
                    end[window] - start[window],
                    tested.pooled().reads(start[window], end[window]),
                    tests.deviate(window, tail),
                    tests.logRatio(0, window, evidence.testedDf()),
                    spreads[window],
                    effects[window]));
        }
    }
}
