package org.evimeth.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Inflates gzip members, one after another. */
final class GzipInput extends BulkInput {
    private final InputStream inflated;

    GzipInput(InputStream source) throws IOException {
        inflated = new GZIPInputStream(
                new java.io.FilterInputStream(source) {
                    @Override
                    public int available() {
                        return 1;
                    }
                },
                1 << 16);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return inflated.read(into, offset, length);
        } catch (java.io.EOFException e) {
            throw new IOException("the gzip data is truncated", e);
        }
    }

    @Override
    public void close() throws IOException {
        inflated.close();
    }
}
