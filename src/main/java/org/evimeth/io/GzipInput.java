package org.evimeth.io;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Inflates gzip members (RFC 1952), one after another, and checks each one's CRC and size. BGZF blocks, whose sizes are
 * known in advance, go to libdeflate where its native library loads; anything else goes to {@link Inflate}.
 */
final class GzipInput extends BulkInput {
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int BGZF_HEADER_BYTES = 18;
    private static final int BGZF_MAX_BYTES = 1 << 16;

    private final InputStream source;
    private final BitInput bits;
    private final Inflate inflate;
    private final CRC32 crc = new CRC32();
    private @Nullable LibdeflateDecompressor libdeflate;
    private boolean libdeflateMissing;
    private byte[] block = new byte[0];
    private byte[] output = block;
    private int outputStart;
    private int outputEnd;
    private int memberBytes;
    private boolean inMember;
    private boolean bgzf;

    GzipInput(InputStream source) {
        this.source = source;
        bits = new BitInput(source);
        inflate = new Inflate(bits);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (outputStart == outputEnd) {
            if (inMember) {
                inflateMore();
            } else if (!startMember()) {
                return -1;
            }
        }
        int count = Math.min(length, outputEnd - outputStart);
        System.arraycopy(output, outputStart, into, offset, count);
        outputStart += count;
        return count;
    }

    private boolean startMember() throws IOException {
        int first = 0;
        // Tape and some transfer tools pad a file with zeros.
        while (first == 0 && bits.hasBytes(1)) {
            first = bits.read(8);
        }
        if (first == 0) {
            if (bgzf && memberBytes > 0) {
                throw new IOException("the gzip data is truncated: it lacks BGZF's end-of-file block");
            }
            return false;
        }
        if (first != 0x1f || bits.read(16) != 0x088b) {
            throw BitInput.damaged("it is followed by bytes that are not gzip");
        }
        int blockBytes = readHeader();
        bgzf = blockBytes > 0;
        memberBytes = 0;
        crc.reset();
        LibdeflateDecompressor decompressor = bgzf ? libdeflate() : null;
        if (decompressor != null) {
            inflateBlock(decompressor, blockBytes - BGZF_HEADER_BYTES);
        } else {
            inflate.reset();
            inMember = true;
        }
        return true;
    }

    /** Reads the header after its magic. Returns the size of the whole member if it is a BGZF block, or else 0. */
    private int readHeader() throws IOException {
        int flags = bits.read(8);
        bits.skipBytes(6);
        int blockBytes = 0;
        int extraBytes = (flags & HAS_EXTRA) == 0 ? 0 : bits.read(16);
        if (flags == HAS_EXTRA && extraBytes == 6) {
            boolean sizeField = bits.read(16) == ('B' | 'C' << 8);
            bits.skipBytes(2);
            int size = bits.read(16) + 1;
            blockBytes = sizeField ? size : 0;
        } else {
            bits.skipBytes(extraBytes);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= bits.read(8) == 0 ? 1 : 0;
        }
        bits.skipBytes((flags & HAS_HEADER_CRC) == 0 ? 0 : 2);
        return blockBytes;
    }

    private void inflateMore() throws IOException {
        boolean finished = inflate.advance();
        produced(inflate.window(), inflate.start(), inflate.end());
        if (finished) {
            endMember();
        }
    }

    private void inflateBlock(LibdeflateDecompressor decompressor, int bytesLeft) throws IOException {
        if (bytesLeft <= Long.BYTES) {
            throw BitInput.damaged("a block has an impossible size");
        }
        if (!bits.hasBytes(bytesLeft)) {
            throw BitInput.truncated();
        }
        int size = (int) Words.at(bits.bytes, bits.position + bytesLeft - Integer.BYTES);
        if (size < 0 || size > BGZF_MAX_BYTES) {
            throw BitInput.damaged("a block has an impossible size");
        }
        try {
            decompressor.deflateDecompress(bits.bytes, bits.position, bytesLeft - Long.BYTES, block, 0, size);
        } catch (LibdeflateException e) {
            throw BitInput.damaged("a block cannot be inflated");
        }
        bits.position += bytesLeft - Long.BYTES;
        produced(block, 0, size);
        endMember();
    }

    private void produced(byte[] bytes, int from, int to) {
        output = bytes;
        outputStart = from;
        outputEnd = to;
        crc.update(bytes, from, to - from);
        memberBytes += to - from;
    }

    private void endMember() throws IOException {
        bits.alignToByte();
        int expectedCrc = bits.read(16) | bits.read(16) << 16;
        int expectedBytes = bits.read(16) | bits.read(16) << 16;
        if (expectedCrc != (int) crc.getValue() || expectedBytes != memberBytes) {
            throw BitInput.damaged("its checksum does not match");
        }
        inMember = false;
    }

    private @Nullable LibdeflateDecompressor libdeflate() {
        if (libdeflate == null && !libdeflateMissing) {
            try {
                libdeflate = new LibdeflateDecompressor();
                block = new byte[BGZF_MAX_BYTES];
            } catch (LinkageError unsupportedPlatform) {
                libdeflateMissing = true;
            }
        }
        return libdeflate;
    }

    @Override
    public void close() throws IOException {
        if (libdeflate != null) {
            libdeflate.close();
        }
        source.close();
    }
}
