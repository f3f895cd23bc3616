package org.evimeth.counts.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The bytes of one block of rows.
 *
 * <pre>
 * int    CRC32C of the rest
 * int    first position
 * short  rows
 * byte   width of the gaps between positions, of the methylated counts, and of the depths: 0 to 4 each
 * byte   the strand of every row, or 0 if they differ
 * ...    for each column, `width` planes of one byte a row, lowest first; then the strands, if they differ
 * ...    zeros, up to a multiple of 16 bytes
 * </pre>
 *
 * A row typically takes four bytes, and decoding is a few loops without branches.
 */
final class BlockCodec {
    static final int ROWS = 2048;
    static final int ALIGNMENT = 16;
    private static final int HEADER = 14;
    static final int MAX_BYTES = HEADER + 13 * ROWS + ALIGNMENT;

    private final int[] gaps = new int[ROWS];

    /** Encodes 1 to {@link #ROWS} rows whose positions never fall, and returns the number of bytes. */
    int encode(Rows rows, byte[] out) {
        int count = rows.size;
        findGaps(rows.position, count);
        ByteBuffer header = ByteBuffer.wrap(out);
        header.putInt(0).putInt(rows.position[0]).putShort((short) count);
        int at = HEADER;
        for (int[] column : new int[][] {gaps, rows.methylated, rows.depth}) {
            int width = width(column, count);
            header.put((byte) width);
            for (int plane = 0; plane < width; plane++, at += count) {
                writePlane(column, count, 8 * plane, out, at);
            }
        }
        boolean oneStrand = Arrays.equals(rows.strand, 0, count - 1, rows.strand, 1, count);
        header.put(oneStrand ? rows.strand[0] : 0);
        if (!oneStrand) {
            System.arraycopy(rows.strand, 0, out, at, count);
            at += count;
        }
        int length = (at + ALIGNMENT - 1) & -ALIGNMENT;
        Arrays.fill(out, at, length, (byte) 0);
        header.putInt(0, crc(out, Integer.BYTES, length - Integer.BYTES));
        return length;
    }

    /** Appends a block's rows. Returns false, and appends nothing, if its checksum is wrong. */
    static boolean decode(byte[] in, int offset, int length, Rows into) {
        ByteBuffer header = ByteBuffer.wrap(in, offset, length);
        if (header.getInt() != crc(in, offset + Integer.BYTES, length - Integer.BYTES)) {
            return false;
        }
        int first = header.getInt();
        int count = header.getShort();
        int base = into.size;
        into.reserve(base + count);
        int at = readColumn(in, offset + HEADER, header.get(), into.position, base, count);
        at = readColumn(in, at, header.get(), into.methylated, base, count);
        at = readColumn(in, at, header.get(), into.depth, base, count);
        sumGaps(into.position, base, count, first);
        byte strand = header.get();
        if (strand == 0) {
            System.arraycopy(in, at, into.strand, base, count);
        } else {
            Arrays.fill(into.strand, base, base + count, strand);
        }
        into.size += count;
        return true;
    }

    static int crc(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }

    private void findGaps(int[] position, int count) {
        for (int i = 1; i < count; i++) {
            gaps[i] = position[i] - position[i - 1];
        }
    }

    private static void sumGaps(int[] position, int base, int count, int first) {
        int sum = first;
        for (int i = base; i < base + count; i++) {
            sum += position[i];
            position[i] = sum;
        }
    }

    private static int width(int[] column, int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= column[i];
        }
        return (Integer.SIZE + 7 - Integer.numberOfLeadingZeros(bits)) / 8;
    }

    private static void writePlane(int[] column, int count, int shift, byte[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = (byte) (column[i] >>> shift);
        }
    }

    private static int readColumn(byte[] in, int at, int width, int[] column, int base, int count) {
        if (width == 0) {
            Arrays.fill(column, base, base + count, 0);
        } else {
            readLowPlane(in, at, column, base, count);
        }
        for (int plane = 1; plane < width; plane++) {
            addPlane(in, at + plane * count, 8 * plane, column, base, count);
        }
        return at + width * count;
    }

    private static void readLowPlane(byte[] in, int at, int[] column, int base, int count) {
        for (int i = 0; i < count; i++) {
            column[base + i] = in[at + i] & 0xff;
        }
    }

    private static void addPlane(byte[] in, int at, int shift, int[] column, int base, int count) {
        for (int i = 0; i < count; i++) {
            column[base + i] |= (in[at + i] & 0xff) << shift;
        }
    }
}
