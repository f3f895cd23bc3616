package org.evimeth.call.data;

import java.util.function.IntPredicate;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.IntervalMask;

/** Some of one sample's sites, summed. */
public record Tally(long sites, long reads, long methylated) {
    /** No site. */
    public static final Tally ZERO = new Tally(0, 0, 0);

    /** The sites of a contig, by whether {@code --intervals}, {@code --exclude} and the spike-ins leave them in. */
    enum Part {
        ALL,
        TESTED,
        LEFT_OUT
    }

    /** The sum of a part of a contig. It reads only the blocks that may hold some of that part. */
    static Tally of(Study study, int sample, int contig, Part part) {
        int[] starts = study.blockStarts(sample, contig);
        boolean limited = !study.filters().intervals().isEmpty();
        boolean spikeIn =
                study.filters().controls().leavesOut(study.contigs().get(contig).name());
        int[] intervals = study.intervals(contig);
        int[] exclusions = study.exclusions(contig);
        IntPredicate wanted = at -> part == Part.ALL
                || (part == Part.TESTED)
                        == (!spikeIn
                                && (!limited || IntervalMask.covers(intervals, at))
                                && !IntervalMask.covers(exclusions, at));
        Tally sum = ZERO;
        Rows rows = new Rows();
        for (int block = 0; block < starts.length; block++) {
            int from = starts[block];
            int to = block + 1 < starts.length ? starts[block + 1] : Integer.MAX_VALUE;
            boolean mixed = IntervalMask.changes(intervals, from, to) || IntervalMask.changes(exclusions, from, to);
            if (mixed || wanted.test(from)) {
                study.read(sample, contig, from, to, rows);
                sum = sum.plus(of(rows, mixed ? wanted : at -> true));
            }
        }
        return sum;
    }

    private static Tally of(Rows rows, IntPredicate wanted) {
        long sites = 0;
        long reads = 0;
        long methylated = 0;
        for (int i = 0; i < rows.size; i++) {
            if (wanted.test(rows.position[i])) {
                sites++;
                reads += rows.depth[i];
                methylated += rows.methylated[i];
            }
        }
        return new Tally(sites, reads, methylated);
    }

    /** The sum of both. */
    public Tally plus(Tally other) {
        return new Tally(sites + other.sites, reads + other.reads, methylated + other.methylated);
    }

    Tally minus(Tally other) {
        return new Tally(sites - other.sites, reads - other.reads, methylated - other.methylated);
    }

    /** The reads at a site with reads; NaN without any. */
    public double meanDepth() {
        return (double) reads / sites;
    }

    /** The methylated share of all reads; NaN without any. */
    public double meanLevel() {
        return (double) methylated / reads;
    }
}
