package org.evimeth.output.genes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.annotation.Partition;
import org.evimeth.output.annotation.Spans;
import org.evimeth.output.tables.RegionRow;

/** Counts the tested sites, the sites in DMRs and the DMCs in each class of each partition. */
public final class FeatureTally implements SiteSink {
    /** The sites of one class. */
    public record Share(String name, long tested, long inDmrs, long dmcs) {}

    /** The classes of one partition. */
    public record Breakdown(String title, List<Share> shares) {}

    /** Whether a site is in a DMR and whether it is a DMC make four states. */
    private static final int STATES = 4;

    private static final int IN_DMR = 1;
    private static final int DMC = 2;

    private final List<Contig> contigs;
    private final List<Partition> partitions;
    private final Map<Integer, Spans> dmrs = new HashMap<>();

    /** By partition, then class and state. */
    private final long[][] counts;

    /** Takes the called regions now, and the sites as they come. */
    public FeatureTally(List<Contig> contigs, Annotations annotations, List<RegionRow> called) {
        this.contigs = contigs;
        partitions = annotations.partitions();
        counts = partitions.stream()
                .map(partition -> new long[STATES * partition.classes().size()])
                .toArray(long[][]::new);
        for (RegionRow dmr : called) {
            dmrs.computeIfAbsent(dmr.region().contig(), contig -> new Spans()).add(dmr.start(), dmr.end());
        }
        dmrs.values().forEach(Spans::merge);
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        List<Runnable> steps = blocks.stream().map(this::tally).toList();
        return () -> steps.forEach(Runnable::run);
    }

    private Runnable tally(SiteBlock block) {
        byte[] inDmr = new byte[block.size()];
        Spans spans = dmrs.get(block.contig());
        if (spans != null) {
            spans.paint(0, block.position(), block.size(), inDmr, IN_DMR);
        }
        boolean[] called = block.called();
        int[][] own = new int[counts.length][];
        for (int p = 0; p < own.length; p++) {
            byte[] classes =
                    partitions.get(p).classify(contigs.get(block.contig()).name(), block.position(), block.size());
            own[p] = new int[counts[p].length];
            for (int i = 0; i < classes.length; i++) {
                own[p][STATES * classes[i] + inDmr[i] + (called[i] ? DMC : 0)]++;
            }
        }
        return () -> {
            for (int p = 0; p < own.length; p++) {
                for (int i = 0; i < own[p].length; i++) {
                    counts[p][i] += own[p][i];
                }
            }
        };
    }

    @Override
    public void finish() {}

    /** The counts, once every block has been seen. */
    public List<Breakdown> breakdowns() {
        List<Breakdown> breakdowns = new ArrayList<>();
        for (int p = 0; p < counts.length; p++) {
            List<Share> shares = new ArrayList<>();
            for (String name : partitions.get(p).classes()) {
                long[] states = Arrays.copyOfRange(counts[p], STATES * shares.size(), STATES * (shares.size() + 1));
                long both = states[IN_DMR + DMC];
                shares.add(new Share(name, Arrays.stream(states).sum(), states[IN_DMR] + both, states[DMC] + both));
            }
            breakdowns.add(new Breakdown(partitions.get(p).title(), shares));
        }
        return breakdowns;
    }
}
