package org.evimeth.output.tracks;

import org.evimeth.output.encoding.Bytes;

/**
 * The layout that the contig B+ tree and the R-trees of a big file share: nodes of equal capacity, level by level from
 * the root. An inner node's entry is a key and the file offset of a child.
 */
final class PackedTree {
    /** The sorted items of a tree. */
    interface Items {
        int count();

        /** Appends the key that stands for items {@code from} to {@code to - 1}. */
        void key(int from, int to, Bytes out);

        /** Appends what follows an item's key in a leaf. */
        void value(int item, Bytes out);
    }

    private static final int MAX_CAPACITY = 256;
    private static final int NODE_HEADER_SIZE = 4;

    private PackedTree() {}

    /** The number of entries that a node has room for. */
    static int capacity(int items) {
        return Math.max(2, Math.min(MAX_CAPACITY, items));
    }

    /** Appends the nodes to {@code out}, whose first byte will stand at {@code base} in the file. */
    static void write(Items items, int keySize, int valueSize, long base, Bytes out) {
        int count = items.count();
        int capacity = capacity(count);
        long rootEntryWidth = 1;
        while (rootEntryWidth * capacity < count) {
            rootEntryWidth *= capacity;
        }
        int innerSize = NODE_HEADER_SIZE + capacity * (keySize + Long.BYTES);
        int leafSize = NODE_HEADER_SIZE + capacity * (keySize + valueSize);
        // The width of an entry is the number of items beneath it.
        for (long width = rootEntryWidth; width >= 1; width /= capacity) {
            boolean leaf = width == 1;
            long nodes = Math.max(1, ceilDiv(count, width * capacity));
            long child = base + out.size() + nodes * innerSize;
            for (long node = 0; node < nodes; node++) {
                int nodeEnd = out.size() + (leaf ? leafSize : innerSize);
                long first = node * width * capacity;
                long last = Math.min(count, first + width * capacity);
                out.put(leaf ? 1 : 0).put(0).putShort((int) ceilDiv(last - first, width));
                for (long from = first; from < last; from += width) {
                    items.key((int) from, (int) Math.min(last, from + width), out);
                    if (leaf) {
                        items.value((int) from, out);
                    } else {
                        out.putLong(child);
                        child += width == capacity ? leafSize : innerSize;
                    }
                }
                out.putZeros(nodeEnd - out.size());
            }
        }
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
