package org.evimeth.io;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * One Huffman code of a DEFLATE block, for decoding. A symbol is looked up as an <em>entry</em>: what the symbol means,
 * plus the length of its code, which takes the lowest byte.
 */
final class PrefixCode {
    /** Codes up to this long are in the table. Longer ones are rare, and are decoded a bit at a time. */
    static final int TABLE_BITS = 11;

    static final int TABLE_MASK = (1 << TABLE_BITS) - 1;

    private static final int LONGEST = 15;

    /** By the next bits of the input; 0 where they do not decide. */
    final int[] table = new int[1 << TABLE_BITS];

    private final int[] meanings;
    private final int[] counts = new int[LONGEST + 1];

    /** The symbols in the order of their codes. */
    private final int[] sorted;

    /** Takes each symbol's meaning, or 0 for one that must not occur. */
    PrefixCode(int[] meanings) {
        this.meanings = meanings;
        sorted = new int[meanings.length];
    }

    /** Becomes the canonical code with these lengths. It may leave some bit strings unused. */
    void set(byte[] lengths, int from, int symbols) throws DataFormatException {
        Arrays.fill(counts, 0);
        for (int symbol = 0; symbol < symbols; symbol++) {
            counts[lengths[from + symbol]]++;
        }
        int[] places = new int[LONGEST + 2];
        for (int length = 1, free = 1; length <= LONGEST; length++) {
            places[length + 1] = places[length] + counts[length];
            free = 2 * free - counts[length];
            if (free < 0) {
                throw new DataFormatException("a block has too many codes");
            }
        }
        for (int symbol = 0; symbol < symbols; symbol++) {
            if (lengths[from + symbol] > 0) {
                sorted[places[lengths[from + symbol]]++] = symbol;
            }
        }
        fillTable();
    }

    /** The table doubles for each length, so every code is written once. */
    private void fillTable() {
        table[0] = 0;
        for (int length = 1, code = 0, next = 0; length <= TABLE_BITS; length++, code *= 2) {
            System.arraycopy(table, 0, table, 1 << (length - 1), 1 << (length - 1));
            for (int i = 0; i < counts[length]; i++) {
                int meaning = meanings[sorted[next++]];
                table[Integer.reverse(code++) >>> -length] = meaning == 0 ? 0 : meaning + length;
            }
        }
    }

    /** The entry of the code that these bits begin with. */
    int entry(long bits) throws DataFormatException {
        int entry = table[(int) bits & TABLE_MASK];
        return entry != 0 ? entry : longEntry(bits);
    }

    /** The same without the table. */
    int longEntry(long bits) throws DataFormatException {
        int beyond = 0;
        for (int length = 1, first = 0; length <= LONGEST; first += counts[length++]) {
            beyond = 2 * beyond + (int) (bits >>> (length - 1) & 1);
            if (beyond < counts[length]) {
                if (meanings[sorted[first + beyond]] == 0) {
                    break;
                }
                return meanings[sorted[first + beyond]] + length;
            }
            beyond -= counts[length];
        }
        throw new DataFormatException("a block has an invalid code");
    }
}
