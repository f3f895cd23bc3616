package org.evimeth.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.data.Bundle;

/** Cuts a decided block of a packed {@link Bundle} into one block for each contig, with the sites' own positions. */
final class Unpacking {
    private final SiteBlock packed;
    private final int from;
    private final int to;

    private Unpacking(SiteBlock packed, int from) {
        this.packed = packed;
        this.from = from;
        to = Bundle.endOfContig(packed.position(), packed.size(), from);
    }

    static List<SiteBlock> byContig(SiteBlock packed) {
        List<SiteBlock> blocks = new ArrayList<>();
        int from = 0;
        while (from < packed.size()) {
            Unpacking contig = new Unpacking(packed, from);
            blocks.add(contig.block());
            from = contig.to;
        }
        return blocks;
    }

    private SiteBlock block() {
        int[] position = new int[to - from];
        for (int i = 0; i < position.length; i++) {
            position[i] = Bundle.positionOf(packed.position()[from + i]);
        }
        List<SiteBlock.Test> baselines = new ArrayList<>();
        for (SiteBlock.Test baseline : packed.baselines()) {
            baselines.add(cut(baseline));
        }
        SiteBlock.CallEstimates estimates = packed.estimates();
        return new SiteBlock(
                packed.contig() + Bundle.contigOf(packed.position()[from]),
                position.length,
                position,
                Arrays.copyOfRange(packed.strand(), from, to),
                cut(packed.control()),
                cut(packed.treatment()),
                cut(packed.delta()),
                cut(packed.chosen()),
                baselines,
                Arrays.copyOfRange(packed.called(), from, to),
                new SiteBlock.CallEstimates(
                        cut(estimates.controlLow()),
                        cut(estimates.controlHigh()),
                        cut(estimates.treatmentLow()),
                        cut(estimates.treatmentHigh()),
                        cut(estimates.effect())),
                new SiteBlock.Adjusted(
                        cut(packed.adjusted().delta()),
                        cut(packed.adjusted().low()),
                        cut(packed.adjusted().high())),
                packed.groups().stream().map(this::cut).toList());
    }

    private SiteBlock.Reads cut(SiteBlock.Reads reads) {
        return new SiteBlock.Reads(
                Arrays.copyOfRange(reads.methylated(), from, to), Arrays.copyOfRange(reads.depth(), from, to));
    }

    private SiteBlock.Test cut(SiteBlock.Test test) {
        return new SiteBlock.Test(cut(test.logStatistic()), cut(test.logQ()));
    }

    /** A column that the run does not have stays empty. */
    private double[] cut(double[] column) {
        return column.length == 0 ? column : Arrays.copyOfRange(column, from, to);
    }
}
