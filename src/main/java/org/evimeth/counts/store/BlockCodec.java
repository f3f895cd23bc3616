package org.evimeth.counts.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The bytes of one block of rows, little-endian.
 *
 * <pre>
 * int    CRC32C of the rest
 * int    first position
 * int    rows
 * byte   bits of the gaps between positions, of the methylated counts, and of the depths
 * byte   the strand of every row, or 0 if they differ
 * ...    one to three arrays of an int a row: each column takes the next bits of the current array, or starts another
 * ...    a byte a row for the strands, if they differ
 * ...    zeros, up to a multiple of 16 bytes
 * </pre>
 *
 * A row typically takes four bytes. Decoding is a bulk copy and a few loops that the JIT turns into vector code.
 */
final class BlockCodec {
    static final int ROWS = 2048;
    static final int ALIGNMENT = 16;
    private static final int BITS_OFFSET = 12;
    private static final int STRAND_OFFSET = 15;
    private static final int HEADER = 16;
    static final int MAX_BYTES = HEADER + 13 * ROWS;

    private final int[] packed = new int[ROWS];

    /** Encodes 1 to {@link #ROWS} rows whose positions rise, and returns the number of bytes. */
    int encode(Rows rows, byte[] out) {
        int count = rows.size;
        ByteBuffer block = ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN);
        IntBuffer words =
                block.asIntBuffer().put(0).put(rows.position[0]).put(count).put(0);
        findGaps(rows.position, count);
        int used = bits(packed, count);
        out[BITS_OFFSET] = (byte) used;
        for (int column = 1; column <= 2; column++) {
            int[] values = column == 1 ? rows.methylated : rows.depth;
            int bits = bits(values, count);
            out[BITS_OFFSET + column] = (byte) bits;
            if (used + bits > Integer.SIZE) {
                words.put(packed, 0, count);
                Arrays.fill(packed, 0);
                used = 0;
            }
            pack(values, count, used);
            used += bits;
        }
        int at = Integer.BYTES * words.put(packed, 0, count).position();
        if (Arrays.equals(rows.strand, 0, count - 1, rows.strand, 1, count)) {
            out[STRAND_OFFSET] = rows.strand[0];
        } else {
            System.arraycopy(rows.strand, 0, out, at, count);
            at += count;
        }
        int length = (at + ALIGNMENT - 1) & -ALIGNMENT;
        Arrays.fill(out, at, length, (byte) 0);
        block.putInt(0, crc(out, Integer.BYTES, length - Integer.BYTES));
        return length;
    }

    /** Appends a block's rows. Returns false, and appends nothing, if its checksum is wrong. */
    static boolean decode(byte[] in, int offset, int length, Rows into) {
        IntBuffer words = ByteBuffer.wrap(in, offset, length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        if (words.get() != crc(in, offset + Integer.BYTES, length - Integer.BYTES)) {
            return false;
        }
        int first = words.get();
        int count = words.get();
        int from = into.size;
        int to = from + count;
        into.reserve(to);
        words.position(HEADER / Integer.BYTES);
        int[][] columns = {into.position, into.methylated, into.depth};
        for (int column = 0; column < columns.length; ) {
            // The array lands in the first column that it holds, and the others are taken from there.
            int[] holder = columns[column];
            int holderBits = in[offset + BITS_OFFSET + column++];
            words.get(holder, from, count);
            int used = holderBits;
            while (column < columns.length && used + in[offset + BITS_OFFSET + column] <= Integer.SIZE) {
                int bits = in[offset + BITS_OFFSET + column];
                unpack(holder, used, bits, columns[column++], from, to);
                used += bits;
            }
            unpack(holder, 0, holderBits, holder, from, to);
        }
        sumGaps(into.position, from, to, first);
        if (in[offset + STRAND_OFFSET] == 0) {
            System.arraycopy(in, offset + Integer.BYTES * words.position(), into.strand, from, count);
        } else {
            Arrays.fill(into.strand, from, to, in[offset + STRAND_OFFSET]);
        }
        into.size = to;
        return true;
    }

    static int crc(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }

    private void findGaps(int[] position, int count) {
        int[] gaps = packed;
        gaps[0] = position[0];
        System.arraycopy(position, 0, gaps, 1, count - 1);
        for (int i = 0; i < count; i++) {
            gaps[i] = position[i] - gaps[i];
        }
    }

    private static void sumGaps(int[] position, int from, int to, int first) {
        int sum = first;
        for (int i = from; i < to; i++) {
            sum += position[i];
            position[i] = sum;
        }
    }

    private static int bits(int[] column, int count) {
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= column[i];
        }
        return Integer.SIZE - Integer.numberOfLeadingZeros(all);
    }

    private void pack(int[] column, int count, int shift) {
        int[] words = packed;
        for (int i = 0; i < count; i++) {
            words[i] |= column[i] << shift;
        }
    }

    private static void unpack(int[] words, int shift, int bits, int[] column, int from, int to) {
        int mask = (int) ((1L << bits) - 1);
        for (int i = from; i < to; i++) {
            column[i] = (words[i] >>> shift) & mask;
        }
    }
}
