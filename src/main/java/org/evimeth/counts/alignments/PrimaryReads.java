package org.evimeth.counts.alignments;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Walks through a batch's primary alignments, and tallies its other records. */
final class PrimaryReads {
    private final Batch batch;
    private final int contigs;
    private final CallTally tally;
    private final Path file;
    private int at;
    private long number;

    PrimaryReads(Batch batch, int contigs, CallTally tally, Path file) {
        this.batch = batch;
        this.contigs = contigs;
        this.tally = tally;
        this.file = file;
        number = batch.first() - 1;
    }

    /** Loads the next into {@code read}, and returns that; null after the last. */
    @Nullable
    Read next(Read read) {
        try {
            while (at < batch.size()) {
                read.number = ++number;
                tally.records++;
                at = batch.load(at, read);
                if (read.contig >= contigs) {
                    throw new Read.Malformed("its contig is not in the header");
                }
                if (read.is(Read.UNMAPPED) || read.contig < 0 || read.position < 0) {
                    tally.dropped.add(Drop.READS_UNMAPPED, 1);
                } else if (read.is(Read.SECONDARY | Read.SUPPLEMENTARY)) {
                    tally.dropped.add(Drop.READS_SECONDARY_OR_SUPPLEMENTARY, 1);
                } else {
                    return read;
                }
            }
            return null;
        } catch (Read.Malformed e) {
            throw e.in(file, number);
        }
    }
}
