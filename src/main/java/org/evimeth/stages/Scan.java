package org.evimeth.stages;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.data.Bundle;
import org.evimeth.call.data.Study;
import org.evimeth.call.regions.GivenRegions;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stored.Shard;
import org.evimeth.stored.ShardWriter;

/** The scan stage: computes the evidence of one shard of the genome, and reads only that part of each store. */
public final class Scan {
    private Scan() {}

    /** Writes a shard's file. Its bytes do not depend on the number of threads. */
    public static void scan(Model model, Study study, Shard.Label label, Path file, int threads, Progress progress) {
        List<Bundle> bundles = Bundle.plan(study, model.segments());
        long all = bundles.size();
        int first = (int) (all * (label.number() - 1) / label.count());
        int count = (int) (all * label.number() / label.count()) - first;
        progress.stage("Scanning sites and regions", count);

        int[] turns = Bundle.turns(study, model.segments(), bundles);
        GivenRegions given = new GivenRegions(model);
        Cutoffs cutoffs = new Cutoffs();
        try (ShardWriter writer = new ShardWriter(file, label)) {
            Parallel.<SegmentScanner.Result<ShardWriter.Encoded>>ordered(
                    threads,
                    count,
                    () -> {
                        SegmentScanner scanner = new SegmentScanner(model, study, given, cutoffs);
                        return task ->
                                scanner.scan(bundles.get(first + task), turns[first + task], ShardWriter.Encoded::of);
                    },
                    result -> {
                        writer.add(result.blocks(), result.dropped());
                        progress.advance(1);
                    });
            writer.finish(cutoffs);
        }
    }
}
