package org.evimeth.output.tables;

import org.evimeth.io.OutputSet;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;

/**
 * Rows as plain text.
 *
 * @param <R> a row
 */
public final class PlainRows<R> implements RowFile<R> {
    private final OutputFile file;
    private final Line<R> line;

    /**
     * What the file has of a row.
     *
     * @param <R> a row
     */
    @FunctionalInterface
    public interface Line<R> {
        /** Appends a whole line. */
        void print(R row, PrintedRow text, Bytes out);
    }

    /** Starts the file with its header. */
    public PlainRows(OutputSet outputs, String suffix, Bytes header, Line<R> line) {
        this.line = line;
        file = new OutputFile(outputs, suffix);
        file.append(header);
    }

    @Override
    public Batch<R> newBatch() {
        Bytes lines = new Bytes();
        return new Batch<>() {
            @Override
            public void add(int contig, R row, PrintedRow text) {
                line.print(row, text, lines);
            }

            @Override
            public void append() {
                file.append(lines);
                lines.clear();
            }
        };
    }

    @Override
    public void finish() {
        file.finish();
    }

    @Override
    public void close() {
        file.close();
    }
}
