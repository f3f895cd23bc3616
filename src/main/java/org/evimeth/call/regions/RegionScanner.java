package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.evimeth.call.Model;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.TableEvidence;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.ExcessEValues;
import org.evimeth.study.ResolvedDesign;

/** Searches a block for regions, in the real contrast and by the same steps in each decoy. */
public final class RegionScanner {
    private RegionScanner() {}

    /**
     * Scans the sites {@code from} to {@code to} of a table.
     */
    public static BlockRegions scan(
            Model model, TableEvidence tested, SiteEstimates estimates, RatioTail tail, int from, int to, int fold) {
        ResolvedDesign design = model.design();
        int[] position = tested.table().position();
        Pooled pooled = tested.pooled();
        Evidence evidence = tested.evidence();

        WindowScan windows =
                new WindowScan(position, pooled.coverage(), from, to, evidence, contrasts(design, evidence), tail);
        SiteScales scales = SiteScales.of(pooled, design.groups(), estimates.precision(), from, to);
        BlockRegions block = new BlockRegions();
        block.weights = windows.weights;
        block.testable = windows.testable;
        block.testableDecoys = windows.testableDecoys;
        block.sampled = windows.sampled();
        block.reads = pooled.reads(from, to);
        DoubleStream.Builder decoys = DoubleStream.builder();
        for (int decoy = 1; decoy < windows.hits.length; decoy++) {
            RegionChoice choice = new RegionChoice(
                    windows.hits[decoy], tested.table(), estimates.deviates()[decoy], scales, from, to);
            for (int region = 0; region < choice.logRatio.length; region++) {
                Extent extent = choice.regions.get(region);
                if (!extent.isDomain() && extent.sites() >= model.settings().minSites()) {
                    decoys.add(choice.rank(region));
                }
            }
        }
        block.decoys = floats(decoys.build().toArray());
        Hits hits = windows.hits[0];
        RegionChoice chosen = new RegionChoice(hits, tested.table(), estimates.deviates()[0], scales, from, to);
        block.support = chosen.support;
        int count = chosen.regions.size();
        double[][] excessesByRegion = new double[count][ExcessEValues.THRESHOLDS];
        float[] deviates = new float[count];
        for (int hit = 0; hit < hits.size; hit++) {
            int region = chosen.regionOf(hit);
            if (region >= 0) {
                ExcessEValues.add(excessesByRegion[region], hits.deviate[hit], hits.weight[hit]);
                deviates[region] = Math.max(deviates[region], (float) hits.deviate[hit]);
            }
        }
        int[] start = new int[count];
        int[] end = new int[count];
        for (int region = 0; region < count; region++) {
            start[region] = from + chosen.regions.get(region).first();
            end[region] = from + chosen.regions.get(region).after();
        }
        Spread[] spreads = evidence.spread(start, end);
        Effect[] effects = tested.effects(start, end);
        for (int region = 0; region < count; region++) {
            block.candidates.add(new BlockRegions.Candidate(
                    chosen.regions.get(region),
                    pooled.reads(from, start[region]),
                    pooled.reads(from, end[region]),
                    new ExcessEValues.Sums(fold, chosen.logRatio[region], trimmed(excessesByRegion[region])),
                    (float) chosen.rank(region),
                    deviates[region],
                    spreads[region],
                    effects[region]));
        }
        return block;
    }

    private static float[] trimmed(double[] excesses) {
        int length = excesses.length;
        while (length > 0 && excesses[length - 1] == 0) {
            length--;
        }
        return floats(Arrays.copyOf(excesses, length));
    }

    static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    /**
     * The real contrast, and the decoys unless the residuals are too few to be a steady guide to the FDR of regions.
     */
    static int contrasts(ResolvedDesign design, Evidence evidence) {
        return design.residualDf() > design.testedDf() ? evidence.contrasts() : 1;
    }
}
