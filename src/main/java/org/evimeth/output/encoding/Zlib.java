package org.evimeth.output.encoding;

import java.util.zip.Adler32;

/** Wraps data in zlib streams (RFC 1950). One thread uses it at a time. */
public final class Zlib {
    private final Compressor compressor;
    private final Adler32 checksum = new Adler32();

    /** Streams whose content {@code compressor} deflates. */
    public Zlib(Compressor compressor) {
        this.compressor = compressor;
    }

    /** Appends one stream that holds all the data. */
    public void compress(Bytes data, Bytes out) {
        compressor.deflate(data, 0, data.size(), out.put(0x78).put(0x01));
        checksum.reset();
        checksum.update(data.array(), 0, data.size());
        out.putInt(Integer.reverseBytes((int) checksum.getValue()));
    }
}
