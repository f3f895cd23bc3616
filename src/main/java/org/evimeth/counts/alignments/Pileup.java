package org.evimeth.counts.alignments;

import java.util.Arrays;
import java.util.List;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Strand;

/**
 * Adds up calls in a small table indexed by position, and passes a cytosine on when another needs its slot. Sorted
 * reads thus give about one row for each cytosine, and unsorted ones many; the sink must sum them in either case.
 */
final class Pileup {
    private static final int SLOTS = 1 << 17;
    private static final long EMPTY = -1;
    private static final int CONTIG_SHIFT = 32;

    private final List<Contig> contigs;
    private final int minQuality;
    private final Drop.Tally dropped;
    private final CountSink sink;
    private final Rows batch = new Rows();
    private int batchContig;

    /** Two longs a slot: the contig and cytosine; and the methylated count above the depth. */
    private final long[] slots = new long[2 * SLOTS];

    Pileup(List<Contig> contigs, int minQuality, Drop.Tally dropped, CountSink sink) {
        this.contigs = contigs;
        this.minQuality = minQuality;
        this.dropped = dropped;
        this.sink = sink;
        Arrays.fill(slots, EMPTY);
    }

    void add(Calls read) {
        for (int i = 0; i < read.size; i++) {
            add(read.contig, read.calls[i]);
        }
    }

    void add(int contig, long call) {
        if (Calls.quality(call) < minQuality) {
            dropped.add(Drop.BASES_BELOW_MIN_BASE_QUALITY, 1);
        } else if (Calls.state(call) >= Calls.OTHER_BASE) {
            dropped.add(Drop.BASES_NEITHER_CONVERTED_NOR_CYTOSINE, 1);
        } else {
            long key = (long) contig << CONTIG_SHIFT | Calls.cytosine(call);
            int slot = 2 * ((int) key & (SLOTS - 1));
            if (slots[slot] != key || (int) slots[slot + 1] == Rows.MAX_DEPTH) {
                evict(slot);
                slots[slot] = key;
                slots[slot + 1] = 0;
            }
            slots[slot + 1] += (long) Calls.state(call) << Integer.SIZE | 1;
        }
    }

    /** Passes on what is left. */
    void finish() {
        for (int slot = 0; slot < slots.length; slot += 2) {
            evict(slot);
        }
        flush();
    }

    private void evict(int slot) {
        long key = slots[slot];
        if (key == EMPTY) {
            return;
        }
        if (key >>> CONTIG_SHIFT != batchContig || batch.size == CountStore.BLOCK_ROWS) {
            flush();
            batchContig = (int) (key >>> CONTIG_SHIFT);
        }
        long counts = slots[slot + 1];
        byte strand = (key & 1) == 0 ? Strand.TOP : Strand.BOTTOM;
        batch.add((int) key >>> 1, (int) (counts >>> Integer.SIZE), (int) counts, strand);
    }

    private void flush() {
        if (batch.size > 0) {
            sink.accept(contigs.get(batchContig).name(), batch);
            batch.size = 0;
        }
    }
}
