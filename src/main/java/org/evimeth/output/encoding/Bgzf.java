package org.evimeth.output.encoding;

import java.util.zip.CRC32;

/** Wraps data in BGZF blocks (SAM specification, section 4.1). One thread uses it at a time. */
public final class Bgzf {
    /** The most data in one block, which leaves room for data that do not compress. */
    public static final int BLOCK_SIZE = 0xFF00;

    private static final int HEADER_SIZE = 18;
    private static final int FOOTER_SIZE = 8;

    private final Compressor compressor;
    private final Bytes deflated = new Bytes();
    private final CRC32 checksum = new CRC32();

    /** Blocks whose content {@code compressor} deflates. */
    public Bgzf(Compressor compressor) {
        this.compressor = compressor;
    }

    /** Appends as many blocks as the data need: none if they are empty. */
    public void compress(Bytes data, Bytes out) {
        for (int from = 0; from < data.size(); from += BLOCK_SIZE) {
            int length = Math.min(BLOCK_SIZE, data.size() - from);
            compressor.deflate(data, from, length, deflated.clear());
            checksum.reset();
            checksum.update(data.array(), from, length);
            header(out, deflated.size())
                    .put(deflated)
                    .putInt((int) checksum.getValue())
                    .putInt(length);
        }
    }

    /** Appends the empty block that marks a file as whole. */
    public static Bytes endOfFile(Bytes out) {
        return header(out, 2).putShort(3).putZeros(FOOTER_SIZE);
    }

    private static Bytes header(Bytes out, int deflatedSize) {
        // The gzip magic with an extra field, no time, no operating system; then the 6-byte field "BC".
        out.putInt(0x04088B1F).putInt(0).put(0).put(0xFF);
        return out.putShort(6).put('B').put('C').putShort(2).putShort(HEADER_SIZE + deflatedSize + FOOTER_SIZE - 1);
    }
}
