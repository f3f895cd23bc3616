package org.evimeth.counts.ingest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.Context;
import org.evimeth.genome.ContigLimit;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/** Turns one file's sorted rows into sites: refuses duplicates, applies the reference and merges strands. */
final class Refiner implements CountSink {

    private static final int HELD_BACK = 2;
    private static final double LEAST_SHARE_IN_CPGS = 0.45;
    private static final int READ_ERROR_RATIO = 4;
    private static final int ROWS_TO_JUDGE_STRANDS = 100;
    private static final int LEAST_ODD_RUNS = 10;
    private static final double MOST_ODD_RUNS = 0.1;

    /** The rows are not sorted, so they must be read again, through a {@link Sorter}. */
    static final class Unsorted extends RuntimeException {}

    /** Two rows are for one cytosine. */
    static final class Duplicate extends RuntimeException {
        final String contig;
        final int position;

        Duplicate(String contig, int position) {
            this.contig = contig;
            this.position = position;
        }
    }

    private final StoreWriter writer;
    private final LaneLog log;
    private final ReadOptions options;
    private final Motif motif;
    private final boolean merge;
    private final @Nullable ReferenceCheck check;
    private final Map<String, String> namesByKey = new HashMap<>();

    /** Sites not yet written. The last few wait here, since the next batch may start with their other strand. */
    private final Rows sites = new Rows();

    private String contig = "";
    private int lastPosition;
    private byte lastStrand;
    private int lastDepth;
    private int lastKeptPosition;
    private long rows;
    private long neighbours;
    private long sameStrandNeighbours;
    private long facingPairs;

    /** The rows in the current run of neighbouring bases; the runs of two or more; and those of odd length. */
    private int run = 1;

    private long runEnd = -1;
    private long runs;
    private long oddRuns;
    private long topRows;
    private long bottomRows;
    private long mergedRows;

    Refiner(StoreWriter writer, ReadOptions options, @Nullable Reference reference, LaneLog log) {
        this.writer = writer;
        this.log = log;
        this.options = options;
        motif = Mark.of(options).motif();
        merge = options.mergeStrands() && motif.isCpg();
        check = reference == null ? null : new ReferenceCheck(reference, motif, log);
    }

    @Override
    public void accept(String name, Rows batch) {
        if (!name.equals(contig)) {
            startContig(name);
        }
        boolean distinct = checkOrder(batch);
        if (check != null) {
            check.filter(batch);
        }
        if (batch.size == 0) {
            return;
        }
        if (distinct && hasNoStrands(batch) && batch.position[0] > lastKeptPosition) {
            sites.append(batch, 0, batch.size);
            lastKeptPosition = batch.position[batch.size - 1];
        } else {
            for (int i = 0; i < batch.size; i++) {
                add(batch.position[i], batch.methylated[i], batch.depth[i], batch.strand[i]);
            }
        }
        if (sites.size > HELD_BACK) {
            sites.size -= HELD_BACK;
            writer.add(sites);
            int written = sites.size;
            sites.size = 0;
            sites.append(sites, written, HELD_BACK);
        }
    }

    /** Completes the store. */
    StoreInfo finish() {
        writer.add(sites);
        if (check != null) {
            check.finish();
        } else if (!log.contextKnown()) {
            judgeContext();
        }
        return writer.finish(log.describe(options, judgeStrands()));
    }

    private void startContig(String name) {
        String earlier = namesByKey.put(ContigNames.key(name), name);
        if (name.equals(earlier)) {
            throw new Unsorted();
        }
        if (earlier != null) {
            throw error("has contigs named both '" + earlier + "' and '" + name + "'; use one name for each");
        }
        ContigLimit.require(log.file(), namesByKey.size());
        writer.add(sites);
        sites.size = 0;
        writer.contig(name, check == null ? log.contigLength(name) : check.startContig(name));
        contig = name;
        lastPosition = -2;
        lastKeptPosition = -1;
    }

    /** Counts rows at neighbouring bases. Returns whether no two rows share a position. */
    private boolean checkOrder(Rows batch) {
        boolean distinct = true;
        int previous = lastPosition;
        for (int i = 0; i < batch.size; i++) {
            int gap = batch.position[i] - previous;
            previous = batch.position[i];
            if (gap <= 1) {
                boolean sameStrand = batch.strand[i] == (i == 0 ? lastStrand : batch.strand[i - 1]);
                if (gap < 0) {
                    throw new Unsorted();
                }
                if (gap == 0 && sameStrand) {
                    throw new Duplicate(contig, previous);
                }
                if (gap == 0 && batch.strand[i] == Strand.TOP) {
                    throw new Unsorted();
                }
                distinct &= gap == 1;
                neighbours++;
                extendRun(rows + i);
                facingPairs += gap == 1 && !sameStrand && batch.strand[i] == Strand.BOTTOM ? 1 : 0;
                sameStrandNeighbours +=
                        sameStrand && !isReadError(batch.depth[i], i == 0 ? lastDepth : batch.depth[i - 1]) ? 1 : 0;
            }
        }
        lastPosition = previous;
        lastStrand = batch.strand[batch.size - 1];
        lastDepth = batch.depth[batch.size - 1];
        rows += batch.size;
        return distinct;
    }

    /** Takes in a row, by its number, that lies next to the row before it. */
    private void extendRun(long row) {
        run = row == runEnd + 1 ? run + 1 : 2;
        runEnd = row;
        runs += run == 2 ? 1 : 0;
        oddRuns += run == 2 ? 0 : run % 2 == 1 ? 1 : -1;
    }

    /**
     * Reads cover a strand without gaps, so where both strands have rows, CpGs make runs of 2, 4 or 6 bases. Among all
     * cytosines, 15% to 30% of the runs have an odd length.
     */
    private boolean mixesContexts() {
        return oddRuns >= LEAST_ODD_RUNS && oddRuns > MOST_ODD_RUNS * runs;
    }

    /** Of two rows side by side in a pileup, one that is far shallower comes from reads that differ from the rest. */
    private boolean isReadError(int depth, int otherDepth) {
        return log.strandsMayConflict() && READ_ERROR_RATIO * Math.min(depth, otherDepth) < Math.max(depth, otherDepth);
    }

    private static boolean hasNoStrands(Rows batch) {
        return batch.strand[0] == Strand.NONE
                && Arrays.equals(batch.strand, 0, batch.size - 1, batch.strand, 1, batch.size);
    }

    private void add(int position, int methylated, int depth, byte strand) {
        topRows += strand == Strand.TOP ? 1 : 0;
        bottomRows += strand == Strand.BOTTOM ? 1 : 0;
        mergedRows += strand == MERGED ? 1 : 0;
        if (position == lastKeptPosition && !displacesOtherStrand(position, depth)) {
            return;
        }
        int site = merge && strand == Strand.BOTTOM ? position - 1 : position;
        int last = sites.size - 1;
        if (site < 0) {
            log.drop("rows_without_a_top_strand_cytosine", 1);
            return;
        }
        lastKeptPosition = position;
        if (last >= 0 && sites.position[last] == site) {
            sites.methylated[last] += methylated;
            sites.depth[last] += depth;
        } else {
            sites.add(site, methylated, depth, merge || strand == MERGED ? Strand.NONE : strand);
        }
        if (sites.depth[sites.size - 1] > Rows.MAX_DEPTH) {
            throw error(contig + ":" + (site + 1) + " has more reads than the limit of " + Rows.MAX_DEPTH);
        }
    }

    /**
     * Only one strand can have a cytosine at a position. Without a reference, errors in long reads suggest both, and
     * the deeper is kept; other tables must not have both.
     */
    private boolean displacesOtherStrand(int position, int depth) {
        if (check != null) {
            throw new Duplicate(contig, position);
        }
        if (!log.strandsMayConflict()) {
            throw error(contig + ":" + (position + 1) + " has a duplicate row, for the other strand, though only one"
                    + " strand can have a cytosine there; give --reference to settle which");
        }
        log.drop("sites_contradicted_by_the_other_strand", 1);
        boolean deeper = depth > sites.depth[sites.size - 1];
        sites.size -= deeper ? 1 : 0;
        return deeper;
    }

    private void judgeContext() {
        // A CpG or a GpC never follows another on the same strand.
        boolean spaced = motif.isCpg() || motif.context() == Context.GCH || motif.context() == Context.HCG;
        // Among all cytosines, under a third of the rows are in CpGs; a pileup with more was made from calls at CpGs.
        boolean ofCpgCalls = motif.isCpg() && log.strandsMayConflict() && 2 * facingPairs > LEAST_SHARE_IN_CPGS * rows;
        if (ofCpgCalls && isCommon(sameStrandNeighbours)) {
            log.warn(
                    "some of its rows are outside CpG, probably from errors in the reads; --reference would drop them");
        } else if (spaced && topRows + bottomRows > 0 && isCommon(sameStrandNeighbours)) {
            String name = motif.isCpg() ? "CpG" : motif.name();
            throw error("holds cytosines outside " + name + ", since " + sameStrandNeighbours + " of its " + rows
                    + " rows follow another on the same strand; give --reference to pick out the " + name + "s");
        }
        if (!motif.isCpg() && motif.bases().length() > 1) {
            log.warn("it gives no contexts, so all its rows are taken to be " + motif + "; --reference would check");
        }
    }

    private StrandState judgeStrands() {
        long stranded = topRows + bottomRows;
        if (stranded >= ROWS_TO_JUDGE_STRANDS && topRows == 0) {
            log.warn("all its rows are on the bottom strand; unless only that was sequenced, they are shifted by one");
        }
        if (stranded >= ROWS_TO_JUDGE_STRANDS && bottomRows == 0 && !merge && motif.isCpg()) {
            log.warn("all its rows are on the top strand, so its strands may be merged already");
        }
        if (mergedRows > stranded && motif.isCpg() && check == null && isCommon(neighbours)) {
            throw error(
                    "its format has merged CpGs, but " + neighbours + " of its " + rows + " rows are at neighbouring"
                            + " bases, which those never are; give --format, or --reference if it mixes contexts");
        }
        if (stranded + mergedRows > 0) {
            return merge || mergedRows > stranded ? StrandState.MERGED : StrandState.SEPARATE;
        }
        // Merged CpGs are never neighbours; a stray pair may come from a lift-over.
        if (!motif.isCpg() || neighbours * 1000 <= rows) {
            return StrandState.UNKNOWN;
        }
        if (mixesContexts()) {
            log.warn("its rows cannot all be CpGs, as " + oddRuns + " of its " + runs
                    + " runs of neighbouring bases have"
                    + " an odd length; if it holds every context, as with Bismark's --CX, give --reference to pick"
                    + " out the CpGs");
        } else if (merge) {
            log.warn("its rows look unmerged, one for each strand, and stay so; give --reference to merge each CpG's"
                    + " strands, which doubles the depth, or --no-merge-strands to keep them apart");
        }
        return StrandState.LOOKS_UNMERGED;
    }

    /** Whether so many rows break a rule that it cannot be a few strays. */
    private boolean isCommon(long count) {
        return count >= 5 && count > 0.02 * rows;
    }

    private InputException error(String problem) {
        return new InputException(log.file(), problem);
    }
}
