package org.evimeth.call.sites;

import java.util.Arrays;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.stats.baseline.FisherExact;
import org.evimeth.stats.baseline.ScoreTest;
import org.evimeth.stats.series.ClassicFseb;

/**
 * The two groups' pooled reads at a block's sites, and the three tests that need nothing else. Where an omnibus test
 * names no groups, the reads are those of each site's lowest and highest group, and the tests are NaN: they would be
 * biased by that choice.
 */
record PooledTests(Reads control, Reads treatment, double[] logClassic, double[] logFisher, double[] logScore) {
    static PooledTests of(Pooled pooled, Groups groups, int tableSize, int from, int to, int window) {
        int size = to - from;
        PooledTests tests = new PooledTests(
                shown(pooled, groups, false, from, to),
                shown(pooled, groups, true, from, to),
                new double[size],
                new double[size],
                new double[size]);
        if (!groups.named()) {
            Arrays.fill(tests.logClassic, Double.NaN);
            Arrays.fill(tests.logFisher, Double.NaN);
            Arrays.fill(tests.logScore, Double.NaN);
            return tests;
        }
        // The groups go in their own order, so that which one is the control cannot change even the last digit.
        int first = Math.min(groups.control(), groups.treatment());
        int second = Math.max(groups.control(), groups.treatment());
        int[] x1 = pooled.methylated(first);
        int[] m1 = pooled.depth(first);
        int[] x2 = pooled.methylated(second);
        int[] m2 = pooled.depth(second);
        ClassicFseb classic = new ClassicFseb(x1, m1, x2, m2, tableSize);
        for (int i = from; i < to; i++) {
            tests.logClassic[i - from] = classic.logE(i, window);
            tests.logFisher[i - from] = FisherExact.logP(x1[i], m1[i], x2[i], m2[i]);
            tests.logScore[i - from] = ScoreTest.logP(x1[i], m1[i], x2[i], m2[i]);
        }
        return tests;
    }

    private static Reads shown(Pooled pooled, Groups groups, boolean asTreatment, int from, int to) {
        if (groups.named()) {
            int group = asTreatment ? groups.treatment() : groups.control();
            return new Reads(
                    Arrays.copyOfRange(pooled.methylated(group), from, to),
                    Arrays.copyOfRange(pooled.depth(group), from, to));
        }
        Reads reads = new Reads(new int[to - from], new int[to - from]);
        for (int i = from; i < to; i++) {
            int group = groups.shown(pooled.reads(i, i + 1), asTreatment);
            reads.methylated()[i - from] = pooled.methylated(group)[i];
            reads.depth()[i - from] = pooled.depth(group)[i];
        }
        return reads;
    }
}
