package org.evimeth.output.encoding;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.zip.Deflater;

/** Makes raw DEFLATE streams of whole buffers. One thread uses it at a time. */
public interface Compressor {
    /** Appends one complete stream that holds {@code length} bytes of {@code data}. */
    void deflate(Bytes data, int from, int length, Bytes out);

    /** Forgets earlier data, so that the streams that follow do not depend on which thread had this compressor. */
    default void reset() {}

    /** libdeflate at its fastest level, or the JDK's zlib where the native library cannot load. */
    static Compressor general() {
        try {
            LibdeflateCompressor library = new LibdeflateCompressor(1);
            return (data, from, length, out) -> {
                int room = library.deflateCompressBound(length);
                out.advance(library.deflateCompress(data.array(), from, length, out.reserve(room), out.size(), room));
            };
        } catch (LinkageError | LibdeflateException unavailable) {
            return jdk();
        }
    }

    /** The JDK's zlib at its fastest level. */
    static Compressor jdk() {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        return (data, from, length, out) -> {
            deflater.reset();
            deflater.setInput(data.array(), from, length);
            deflater.finish();
            while (!deflater.finished()) {
                int room = length + 64;
                out.advance(deflater.deflate(out.reserve(room), out.size(), room));
            }
        };
    }
}
