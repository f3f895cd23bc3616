package org.evimeth.output.tables;

/**
 * A file of rows in genome order, which threads prepare in batches.
 *
 * @param <R> a row
 */
public interface RowFile<R> extends AutoCloseable {
    /**
     * Consecutive rows. One thread adds them and seals the batch; then the batches are appended one at a time, in
     * order.
     *
     * @param <R> a row
     */
    interface Batch<R> {
        /** The row and its text are valid only during this call. */
        void add(int contig, R row, PrintedRow text);

        /** Does what is left of the work that need not be in order. */
        default void seal() {}

        /** Moves the rows to the file, and leaves the batch empty for reuse. */
        void append();
    }

    /** An empty batch for this file. */
    Batch<R> newBatch();

    /** Completes the file. */
    void finish();

    /** Releases the file, finished or not. */
    @Override
    void close();
}
