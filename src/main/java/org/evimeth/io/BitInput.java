package org.evimeth.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Compressed input, read lowest bit first. The fields are open to the loops that inflate it. */
final class BitInput {
    private static final int CAPACITY = 1 << 17;

    /** Zeros after the end of the input, so that a decoder may overrun it a little before it checks. */
    private static final int PADDING = 64;

    final byte[] bytes = new byte[CAPACITY + PADDING];

    /** The byte that holds the next bit. */
    int position;

    /** How many bits of that byte are used, from 0 to 7. */
    int usedBits;

    int limit;

    private final InputStream source;
    private boolean exhausted;

    BitInput(InputStream source) {
        this.source = source;
    }

    /** Buffers at least this many bytes, up to 64 kB. Returns false if the input ends sooner. */
    boolean hasBytes(int count) throws IOException {
        if (limit - position < count && !exhausted) {
            System.arraycopy(bytes, position, bytes, 0, limit - position);
            limit -= position;
            position = 0;
            while (limit < count && !exhausted) {
                int read = source.read(bytes, limit, CAPACITY - limit);
                exhausted = read < 0;
                limit += Math.max(read, 0);
            }
            Arrays.fill(bytes, limit, limit + PADDING, (byte) 0);
        }
        return limit - position >= count;
    }

    /** The next 57 bits or more, without consuming them; zeros past the end of the input. */
    long peek() throws IOException {
        hasBytes(Long.BYTES);
        return Words.at(bytes, position) >>> usedBits;
    }

    /** Consumes bits that {@link #peek} has shown. */
    void drop(int count) throws IOException {
        position += (usedBits + count) >>> 3;
        usedBits = (usedBits + count) & 7;
        if (position + Integer.signum(usedBits) > limit) {
            throw truncated();
        }
    }

    /** Consumes a number of up to 16 bits. */
    int read(int count) throws IOException {
        int value = (int) peek() & ((1 << count) - 1);
        drop(count);
        return value;
    }

    void skipBytes(int count) throws IOException {
        if (!hasBytes(count)) {
            throw truncated();
        }
        position += count;
    }

    void alignToByte() throws IOException {
        drop(-usedBits & 7);
    }

    static IOException truncated() {
        return new IOException("the gzip data is truncated");
    }

    static IOException damaged(String evidence) {
        return new IOException("the gzip data is damaged: " + evidence);
    }
}
