package org.evimeth.counts.store;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stretch of a store's file in memory. */
final class StoreWindow {
    private byte[] bytes = new byte[0];
    private @Nullable CountStore store;
    private long start;
    private long end;

    boolean holds(CountStore wanted, long offset, int length) {
        return wanted.equals(store) && offset >= start && offset + length <= end;
    }

    /** Forgets what it held, and returns room for this many bytes. */
    ByteBuffer emptied(int length) {
        store = null;
        if (bytes.length < length) {
            bytes = new byte[length + length / 4];
        }
        return ByteBuffer.wrap(bytes, 0, length);
    }

    /** Notes what was read into that room. */
    void filled(CountStore from, long offset, int length) {
        store = from;
        start = offset;
        end = offset + length;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Where an offset in the file lies among the {@link #bytes}. */
    int indexOf(long offset) {
        return (int) (offset - start);
    }
}
