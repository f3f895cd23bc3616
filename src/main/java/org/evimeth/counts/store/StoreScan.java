package org.evimeth.counts.store;

import java.util.Arrays;
import java.util.List;

/** Reads a store's contigs through, in bounded batches. */
public final class StoreScan {
    private static final int BLOCKS_PER_BATCH = 16;

    private StoreScan() {}

    /** Passes on one contig's sites, in order. {@code rows} is the buffer to use. */
    public static void contig(CountStore store, int contig, Rows rows, CountSink sink) {
        StoredContig stored = store.contigs().get(contig);
        int[] cuts = cuts(List.of(store.blockStarts(contig)));
        for (int i = 1; i < cuts.length; i++) {
            store.read(contig, cuts[i - 1], cuts[i], rows);
            sink.accept(stored.name(), rows);
        }
    }

    /** Rising positions that cover one contig of several stores, with few blocks between one and the next. */
    public static int[] cuts(List<int[]> blockStarts) {
        int[] starts = new int[0];
        for (int[] more : blockStarts) {
            starts = Arrays.copyOf(starts, starts.length + more.length);
            System.arraycopy(more, 0, starts, starts.length - more.length, more.length);
        }
        Arrays.sort(starts);
        int[] cuts = new int[(starts.length - 1) / BLOCKS_PER_BATCH + 2];
        for (int i = 0; i < cuts.length - 1; i++) {
            cuts[i] = starts[i * BLOCKS_PER_BATCH];
        }
        cuts[cuts.length - 1] = Integer.MAX_VALUE;
        return cuts;
    }
}
