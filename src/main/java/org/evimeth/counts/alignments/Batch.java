package org.evimeth.counts.alignments;

/**
 * Consecutive records in BAM's encoding, each after its size.
 *
 * @param size the bytes that they take
 * @param first the number of the first in its file, from 1
 */
record Batch(byte[] bytes, int size, long first) {
    /** About the size of a batch, where the file has no containers of its own. */
    static final int USUAL_BYTES = 1 << 19;

    /** Loads the record at this place, and returns the place of the next. */
    int load(int at, Read read) {
        int recordSize = sizeAt(bytes, at);
        read.reserve(recordSize);
        System.arraycopy(bytes, at + Integer.BYTES, read.bytes, 0, recordSize);
        read.parse(recordSize);
        return at + Integer.BYTES + recordSize;
    }

    static int sizeAt(byte[] bytes, int at) {
        return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16 | bytes[at + 3] << 24;
    }
}
