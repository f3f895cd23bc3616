package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.data.ContigSpans;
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

    /** The sites of a table that stand for a region. */
    private record Window(int contig, int region, int start, int end) {}

    /** Those of a model's settings. */
    public GivenRegions(Model model) {
        plan = RegionPlan.of(model);
    }

    /**
     * Tests the regions that have sites among {@code from} to {@code to} of a table, which goes on for more than the
     * overhang after them unless its contig ends.
     */
    public BlockRegions scan(TableEvidence tested, RatioTail tail, int from, int to) {
        BlockRegions block = new BlockRegions();
        List<Window> batch = new ArrayList<>();
        ContigSpans spans = tested.table().contigs();
        for (int site = from; site < to; ) {
            int span = spans.of(site);
            ContigSites sites = new ContigSites(tested.table(), spans.start(span), spans.end(span));
            int contig = spans.contig()[span];
            int next = Math.min(to, sites.end());
            plan.overlapping(contig, sites, site, next, (region, first, after) -> {
                boolean finishedEarlier = first < from && after - from <= OVERHANG;
                if (first < after && !finishedEarlier) {
                    batch.add(new Window(contig, region, Math.max(first, from), after - to <= OVERHANG ? after : to));
                    if (batch.size() == tested.evidence().capacity()) {
                        test(batch, tested, tail, block.parts);
                        batch.clear();
                    }
                }
            });
            site = next;
        }
        test(batch, tested, tail, block.parts);
        return block;
    }

    private static void test(List<Window> batch, TableEvidence tested, RatioTail tail, List<BlockRegions.Part> into) {
        int[] start = batch.stream().mapToInt(Window::start).toArray();
        int[] end = batch.stream().mapToInt(Window::end).toArray();
        Evidence evidence = tested.evidence();
        Effect[] effects = tested.effects(start, end);
        Spread[] spreads = evidence.spread(start, end);
        WindowTests tests = evidence.test(start, end, start.length, 1, 0);
        for (int window = 0; window < start.length; window++) {
            into.add(new BlockRegions.Part(
                    batch.get(window).contig,
                    batch.get(window).region,
                    end[window] - start[window],
                    tested.pooled().reads(start[window], end[window]),
                    tests.deviate(window, tail),
                    tests.logRatio(0, window, evidence.testedDf()),
                    spreads[window],
                    effects[window]));
        }
    }
}
