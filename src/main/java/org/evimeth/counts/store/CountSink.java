package org.evimeth.counts.store;

/** Internal: takes the rows that a reader finds, in the reader's order. */
public interface CountSink {
    /** A strand code beside those of {@link org.evimeth.genome.Strand}: the row is known to sum both strands. */
    byte MERGED = 'm';

    /** Takes rows of one contig, each with at least one read. The sink may change them, but may not keep them. */
    void accept(String contig, Rows rows);
}
