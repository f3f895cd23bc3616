package org.evimeth.io;

import java.io.IOException;
import java.util.Arrays;

/**
 * A look-up table for one of DEFLATE's prefix codes. The next {@code rootBits} bits of input index an entry:
 *
 * <pre>
 * bits 0-5    the bits to consume: the code's, and the extra ones that follow it
 * bits 8-11   the code's bits alone
 * bits 12-15  flags
 * bits 16-31  the value, to which the extra bits are added; or where a longer code's second table starts
 * </pre>
 */
final class HuffmanTable {
    static final int LITERAL = 1 << 12;
    static final int LONG_CODE = 1 << 13;
    static final int END_OF_BLOCK = 1 << 14;
    static final int INVALID = 1 << 15;
    static final int MAX_CODE_BITS = 15;

    final int[] entries;

    private final int rootBits;
    private final int[] meanings;
    private final int[] nextCode = new int[MAX_CODE_BITS + 1];

    /** {@code meanings} holds each symbol's entry without its code: value, flags and number of extra bits. */
    HuffmanTable(int rootBits, int[] meanings) {
        this.rootBits = rootBits;
        this.meanings = meanings;
        entries = new int[(1 << rootBits) + (meanings.length << (MAX_CODE_BITS - rootBits))];
    }

    /** Fills the table for the canonical code in which symbol i has {@code lengths[offset + i]} bits. */
    void build(byte[] lengths, int offset, int symbols) throws IOException {
        assignFirstCodes(lengths, offset, symbols);
        int free = 1 << rootBits;
        int secondSize = 1 << (MAX_CODE_BITS - rootBits);
        Arrays.fill(entries, 0, free, INVALID);
        for (int symbol = 0; symbol < symbols; symbol++) {
            int length = lengths[offset + symbol];
            if (length == 0) {
                continue;
            }
            int code = Integer.reverse(nextCode[length]++) >>> (Integer.SIZE - length);
            int entry = meanings[symbol] + (length << 8) + length;
            if (length <= rootBits) {
                spread(entry, code, 1 << rootBits, 1 << length);
                continue;
            }
            int root = code & ((1 << rootBits) - 1);
            if (entries[root] == INVALID) {
                entries[root] = free << 16 | LONG_CODE;
                Arrays.fill(entries, free, free + secondSize, INVALID);
                free += secondSize;
            }
            int second = entries[root] >>> 16;
            spread(entry, second + (code >>> rootBits), second + secondSize, 1 << (length - rootBits));
        }
    }

    /** The entry of the code at the start of these bits. */
    int lookUp(long bits) {
        int entry = entries[(int) bits & ((1 << rootBits) - 1)];
        if ((entry & LONG_CODE) == 0) {
            return entry;
        }
        return entries[(entry >>> 16) + (((int) bits & ((1 << MAX_CODE_BITS) - 1)) >>> rootBits)];
    }

    /** An entry's value plus the extra bits that follow its code. */
    static int value(int entry, long bits) {
        return (entry >>> 16) + (int) ((bits & ~(-1L << entry)) >>> ((entry >>> 8) & 15));
    }

    private void assignFirstCodes(byte[] lengths, int offset, int symbols) throws IOException {
        Arrays.fill(nextCode, 0);
        for (int symbol = 0; symbol < symbols; symbol++) {
            nextCode[lengths[offset + symbol]]++;
        }
        int code = 0;
        for (int length = 1; length <= MAX_CODE_BITS; length++) {
            int end = code + nextCode[length];
            if (end > 1 << length) {
                throw BitInput.damaged("a block has too many codes");
            }
            nextCode[length] = code;
            code = 2 * end;
        }
    }

    private void spread(int entry, int from, int to, int step) {
        for (int i = from; i < to; i += step) {
            entries[i] = entry;
        }
    }
}
