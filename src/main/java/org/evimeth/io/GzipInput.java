package org.evimeth.io;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Reads gzip members (RFC 1952), one after another, and checks each one's CRC and size. BGZF blocks, whose sizes are
 * known in advance, go to libdeflate where its native library loads; anything else goes to a {@link DeflateDecoder}.
 * The JDK's gzip stream would end in silence at a damaged member, and at a pause in a pipe.
 */
final class GzipInput extends BulkInput {
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int BGZF_HEADER_BYTES = 18;
    private static final int BGZF_MAX_BYTES = 1 << 16;
    private static final int FOOTER_BYTES = 8;

    private final InputStream source;
    private final ByteBuffer input = ByteBuffer.allocate(2 * BGZF_MAX_BYTES + DeflateDecoder.LOOK_AHEAD)
            .slice(0, 2 * BGZF_MAX_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .limit(0);
    private final ByteBuffer block = ByteBuffer.allocate(BGZF_MAX_BYTES).limit(0);
    private final CRC32 crc = new CRC32();
    private @Nullable LibdeflateDecompressor libdeflate;
    private boolean libdeflateMissing;
    private int memberBytes;
    private @Nullable DeflateDecoder decoder;
    private ByteBuffer ready = block;
    private boolean bgzf;

    GzipInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!ready.hasRemaining() && length > 0) {
            if (decoder != null && !decoder.isFinished()) {
                inflate(decoder);
            } else if (!startMember()) {
                return -1;
            }
        }
        int count = Math.min(length, ready.remaining());
        ready.get(into, offset, count);
        return count;
    }

    private boolean startMember() throws IOException {
        int first = 0;
        // Tape and some transfer tools pad a file with zeros.
        while (first == 0 && has(1)) {
            first = input.get();
        }
        if (first == 0) {
            if (bgzf && memberBytes > 0) {
                throw new IOException("the gzip data is truncated: it lacks BGZF's end-of-file block");
            }
            return false;
        }
        if (first != 0x1f || nextShort() != 0x088b) {
            throw damaged("it is followed by bytes that are not gzip");
        }
        int blockBytes = readHeader();
        bgzf = blockBytes > 0;
        memberBytes = 0;
        crc.reset();
        LibdeflateDecompressor decompressor = bgzf ? libdeflate() : null;
        if (decompressor != null) {
            inflateBlock(decompressor, blockBytes - BGZF_HEADER_BYTES);
        } else {
            decoder = decoder == null ? new DeflateDecoder() : decoder;
            decoder.reset();
        }
        return true;
    }

    /** Reads the header after its magic. Returns the size of the whole member if it is a BGZF block, or else 0. */
    private int readHeader() throws IOException {
        int flags = need(1).get();
        skipInput(6);
        int blockBytes = 0;
        int extraBytes = (flags & HAS_EXTRA) == 0 ? 0 : nextShort();
        if (flags == HAS_EXTRA && extraBytes == 6) {
            boolean sizeField = nextShort() == ('B' | 'C' << 8);
            skipInput(2);
            int size = nextShort() + 1;
            blockBytes = sizeField ? size : 0;
        } else {
            skipInput(extraBytes);
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= need(1).get() == 0 ? 1 : 0;
        }
        skipInput((flags & HAS_HEADER_CRC) == 0 ? 0 : 2);
        return blockBytes;
    }

    private void inflate(DeflateDecoder stream) throws IOException {
        has(DeflateDecoder.LOOK_AHEAD);
        try {
            ready = stream.step(input);
        } catch (DataFormatException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } catch (EOFException e) {
            throw truncated();
        }
        crc.update(ready.duplicate());
        memberBytes += ready.remaining();
        if (stream.isFinished()) {
            endMember();
        }
    }

    private void inflateBlock(LibdeflateDecompressor decompressor, int bytesLeft) throws IOException {
        if (bytesLeft <= FOOTER_BYTES) {
            throw damaged("a block has an impossible size");
        }
        int start = need(bytesLeft).position();
        memberBytes = input.getInt(start + bytesLeft - Integer.BYTES);
        if (memberBytes < 0 || memberBytes > BGZF_MAX_BYTES) {
            throw damaged("a block has an impossible size");
        }
        try {
            decompressor.deflateDecompress(
                    input.array(), start, bytesLeft - FOOTER_BYTES, block.array(), 0, memberBytes);
        } catch (LibdeflateException e) {
            throw damaged("a block cannot be inflated");
        }
        skipInput(bytesLeft - FOOTER_BYTES);
        crc.update(block.array(), 0, memberBytes);
        endMember();
        ready = block.clear().limit(memberBytes);
    }

    private void endMember() throws IOException {
        if (need(FOOTER_BYTES).getInt() != (int) crc.getValue() || input.getInt() != memberBytes) {
            throw damaged("its checksum does not match");
        }
    }

    /** Buffers at least this many bytes, up to 64 kB. Returns false if the input ends sooner. */
    private boolean has(int count) throws IOException {
        while (input.remaining() < count) {
            input.compact();
            int read = source.read(input.array(), input.position(), input.remaining());
            input.position(input.position() + Math.max(read, 0)).flip();
            if (read < 0) {
                return false;
            }
        }
        return true;
    }

    private ByteBuffer need(int count) throws IOException {
        if (!has(count)) {
            throw truncated();
        }
        return input;
    }

    private int nextShort() throws IOException {
        return Short.toUnsignedInt(need(2).getShort());
    }

    private void skipInput(int count) throws IOException {
        need(count).position(input.position() + count);
    }

    private static IOException truncated() {
        return new IOException("the gzip data is truncated");
    }

    private static IOException damaged(String evidence) {
        return new IOException("the gzip data is damaged: " + evidence);
    }

    private @Nullable LibdeflateDecompressor libdeflate() {
        if (libdeflate == null && !libdeflateMissing) {
            try {
                libdeflate = new LibdeflateDecompressor();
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
