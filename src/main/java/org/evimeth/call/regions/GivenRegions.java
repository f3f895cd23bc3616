package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.evimeth.call.Model;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.TableEvidence;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.study.ResolvedDesign;

/**
 * The tests of the user's regions or tiles. Each is one window over all its sites. A region
 * that runs more than {@link #OVERHANG} sites past the end of a block is tested in parts.
 */
public final class GivenRegions {
    /** How far past its own end a block follows a region. */
    public static final int OVERHANG = 512;

    /** A region with a smaller |t| is not ranked, so that most of a genome's tiles need no memory. */
    private static final double LEAST_T = 2;

    private final RegionPlan plan;
    private final ResolvedDesign design;
    private final int minSites;

    /** Those of a model's settings. */
    public GivenRegions(Model model) {
        plan = RegionPlan.of(model);
        design = model.design();
        minSites = model.settings().minSites();
    }

    /**
     * Tests the regions that have sites among {@code from} to {@code to} of a table, which goes on for more than the
     * overhang after them unless its contig ends.
     *
     * @param prepare gives the evidence of a table of one strand's sites
     */
    public BlockRegions scan(
            TableEvidence tested, Function<SiteTable, TableEvidence> prepare, RatioTail tail, int from, int to) {
        BlockRegions block = new BlockRegions();
        DoubleStream.Builder decoys = DoubleStream.builder();
        SiteTable table = tested.table();
        GivenWindow.of(plan, table, from, to).forEach((strand, all) -> {
            int[] sites = GivenWindow.onStrand(table, strand);
            List<GivenWindow> windows = new ArrayList<>();
            for (GivenWindow whole : all) {
                GivenWindow window = whole.among(sites);
                if (window.start() < window.end()) {
                    windows.add(window);
                } else {
                    // It keeps a long region open, as the next block may hold more of it.
                    block.parts.add(BlockRegions.Part.empty(window.contig(), window.region()));
                }
            }
            if (!windows.isEmpty()) {
                TableEvidence own = sites.length == table.size() ? tested : prepare.apply(table.select(sites));
                int batch = own.evidence().capacity();
                for (int first = 0; first < windows.size(); first += batch) {
                    test(windows.subList(first, Math.min(windows.size(), first + batch)), own, tail, block, decoys);
                }
            }
        });
        block.parts.sort(
                Comparator.comparingInt(BlockRegions.Part::contig).thenComparingInt(BlockRegions.Part::region));
        block.decoys = RegionScanner.floats(decoys.build().toArray());
        return block;
    }

    private void test(
            List<GivenWindow> batch,
            TableEvidence tested,
            RatioTail tail,
            BlockRegions block,
            DoubleStream.Builder decoys) {
        int[] start = batch.stream().mapToInt(GivenWindow::start).toArray();
        int[] end = batch.stream().mapToInt(GivenWindow::end).toArray();
        Evidence evidence = tested.evidence();
        Effect[] effects = tested.effects(start, end);
        Spread[] spreads = evidence.spread(start, end);
        int contrasts = RegionScanner.contrasts(design, evidence);
        WindowTests tests = evidence.test(start, end, start.length, contrasts, 0);
        for (int window = 0; window < start.length; window++) {
            long[] reads = tested.pooled().reads(start[window], end[window]);
            double weight = tested.pooled().coverage().over(start[window], end[window]);
            double real = Math.abs(tests.t()[0][window]);
            block.testable += tests.precision()[0][window] > 0 ? 1 : 0;
            for (int decoy = 1; decoy < contrasts; decoy++) {
                block.testableDecoys += tests.precision()[decoy][window] > 0 ? 1 : 0;
                if (Math.abs(tests.t()[decoy][window]) >= Math.max(LEAST_T, real)
                        && end[window] - start[window] >= minSites) {
                    decoys.add(rank(tests, decoy, window, reads, weight));
                }
            }
            block.parts.add(new BlockRegions.Part(
                    batch.get(window).contig(),
                    batch.get(window).region(),
                    end[window] - start[window],
                    reads,
                    tests.deviate(window, tail),
                    tests.logRatio(0, window, evidence.testedDf()),
                    contrasts > 1 && real >= LEAST_T ? rank(tests, 0, window, reads, weight) : Double.NEGATIVE_INFINITY,
                    spreads[window],
                    effects[window]));
        }
    }

    /** As a found region is ranked. It is rounded as the decoys' ranks are stored. */
    private float rank(WindowTests tests, int contrast, int window, long[] reads, double weight) {
        double methylated = 0;
        double depth = 0;
        for (int group = 0; group < design.groups().tested(); group++) {
            methylated += (double) reads[2 * group];
            depth += (double) reads[2 * group + 1];
        }
        double deviation = Math.sqrt(methylated * (depth - methylated)) / depth;
        return (float) RegionChoice.rank(
                Math.log(weight) + tests.logRatio(contrast, window, design.testedDf()),
                deviation * tests.t()[contrast][window] / tests.precision()[contrast][window]);
    }
}
