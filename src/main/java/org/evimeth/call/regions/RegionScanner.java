package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.ExcessEValues;

/** Searches a block for regions, in the real contrast and by the same steps in each decoy. */
public final class RegionScanner {
    private RegionScanner() {}

    /**
     * Scans the sites {@code from} to {@code to} of a table.
     *
     * @param support by contrast, each site's deviate
     */
    public static BlockRegions scan(
            int[] position,
            Pooled pooled,
            Evidence evidence,
            double[][] support,
            RatioTail tail,
            int from,
            int to,
            int fold) {
        WindowScan windows = new WindowScan(position, from, to, evidence, tail);
        BlockRegions block = new BlockRegions();
        block.weights = windows.weights;
        block.testable = windows.testable;
        block.testableDecoys = windows.testableDecoys;
        block.sampled = windows.sampled();
        block.reads = pooled.reads(from, to);
        for (int decoy = 1; decoy < windows.hits.length; decoy++) {
            double[] scores = new RegionChoice(windows.hits[decoy], position, support[decoy], from, to).logRatio;
            int known = block.decoys.length;
            block.decoys = Arrays.copyOf(block.decoys, known + scores.length);
            for (int i = 0; i < scores.length; i++) {
                block.decoys[known + i] = (float) scores[i];
            }
        }
        Hits hits = windows.hits[0];
        RegionChoice chosen = new RegionChoice(hits, position, support[0], from, to);
        block.support = chosen.support;
        int count = chosen.regions.size();
        double[][] ladders = new double[count][ExcessEValues.RUNGS];
        float[] deviates = new float[count];
        for (int hit = 0; hit < hits.size; hit++) {
            int region = chosen.regionOf(hit);
            if (region >= 0) {
                ExcessEValues.add(ladders[region], hits.deviate[hit], hits.weight[hit]);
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
        for (int region = 0; region < count; region++) {
            block.candidates.add(new BlockRegions.Candidate(
                    chosen.regions.get(region),
                    pooled.reads(from, start[region]),
                    pooled.reads(from, end[region]),
                    new ExcessEValues.Sums(fold, chosen.logRatio[region], trimmed(ladders[region])),
                    deviates[region],
                    spreads[region]));
        }
        return block;
    }

    private static float[] trimmed(double[] ladder) {
        int length = ladder.length;
        while (length > 0 && ladder[length - 1] == 0) {
            length--;
        }
        float[] trimmed = new float[length];
        for (int rung = 0; rung < length; rung++) {
            trimmed[rung] = (float) ladder[rung];
        }
        return trimmed;
    }
}
