package org.evimeth.counts.alignments;

import java.util.Arrays;
import org.evimeth.counts.store.Rows;

/** The stretches of a read that lie base for base on the reference, without its ignored ends. The object is reused. */
final class Segments {
    static final int SOFT_CLIP = 4;

    private static final int CONSUMES_READ = 0b110010011;
    private static final int CONSUMES_REFERENCE = 0b110001101;
    private static final int HARD_CLIP = 5;

    int size;
    int[] offset = new int[4];
    int[] position = new int[4];
    int[] length = new int[4];
    boolean hardClipped;

    /**
     * Follows the CIGAR, keeping the stored bases from {@code from} to {@code to}. Returns the aligned bases left out.
     */
    int follow(Read read, int from, int to) {
        size = 0;
        hardClipped = false;
        int ignored = 0;
        long readAt = 0;
        long referenceAt = read.position;
        for (int i = 0; i < read.cigarOperations(); i++) {
            int kind = read.cigarOperation(i) & 15;
            int count = read.cigarOperation(i) >>> 4;
            int onRead = CONSUMES_READ >> kind & 1;
            int onReference = CONSUMES_REFERENCE >> kind & 1;
            hardClipped |= kind == HARD_CLIP;
            if ((onRead & onReference) == 1) {
                long first = Math.max(readAt, from);
                int kept = (int) Math.max(0, Math.min(readAt + count, to) - first);
                ignored += count - kept;
                if (kept > 0) {
                    add((int) first, (int) (referenceAt + first - readAt), kept);
                }
            }
            readAt += (long) onRead * count;
            referenceAt += (long) onReference * count;
        }
        if (readAt != read.length) {
            throw new Read.Malformed("its CIGAR is for " + readAt + " bases, but it has " + read.length);
        }
        if (referenceAt > Rows.MAX_POSITION) {
            throw new Read.Malformed("it ends beyond the limit of position " + Rows.MAX_POSITION);
        }
        return ignored;
    }

    /** The first position; there must be a segment. */
    int start() {
        return position[0];
    }

    /** The position after the last; there must be a segment. */
    int end() {
        return position[size - 1] + length[size - 1];
    }

    private void add(int firstOffset, int firstPosition, int count) {
        if (size == offset.length) {
            offset = Arrays.copyOf(offset, 2 * size);
            position = Arrays.copyOf(position, 2 * size);
            length = Arrays.copyOf(length, 2 * size);
        }
        offset[size] = firstOffset;
        position[size] = firstPosition;
        length[size++] = count;
    }
}
