package org.evimeth.stored;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** Reads a stretch of a shard mostly from front to back, holding only a window of it. */
final class ShardInput {
    private static final int WINDOW = 1 << 18;

    private final Path file;
    private final long end;
    private ByteBuffer window;

    /** The offset in the file of the first byte after the window. */
    private long fetched;

    private ShardInput(Path file, long offset, long end) {
        this.file = file;
        this.end = end;
        window = ByteBuffer.allocate(0);
        fetched = offset;
    }

    /** Reads bytes that were fetched already. */
    ShardInput(Path file, byte[] bytes) {
        this(file, bytes.length, bytes.length);
        window = ByteBuffer.wrap(bytes);
    }

    /** The index of a shard. One that is truncated or damaged is refused. */
    static ShardInput ofIndex(Path file) throws IOException {
        long end = Files.size(file) - Shard.FOOTER_BYTES;
        if (end < 0) {
            throw Shard.damaged(file);
        }
        ByteBuffer footer = ByteBuffer.wrap(Shard.read(file, end, Shard.FOOTER_BYTES));
        long offset = footer.getLong();
        int checksum = footer.getInt();
        if (footer.getLong() != Shard.MAGIC || offset < 0 || offset > end) {
            throw Shard.damaged(file);
        }
        CRC32C crc = new CRC32C();
        for (long at = offset; at < end; at += WINDOW) {
            crc.update(Shard.read(file, at, (int) Math.min(WINDOW, end - at)));
        }
        if ((int) crc.getValue() != checksum) {
            throw Shard.damaged(file);
        }
        return new ShardInput(file, offset, end);
    }

    /** The offset in the file of the next byte. */
    long position() {
        return fetched - window.remaining();
    }

    long remaining() {
        return end - position();
    }

    void skip(long bytes) {
        seek(position() + bytes);
    }

    /** Moves to an offset in the file. Nothing is read again if the window holds it. */
    void seek(long offset) {
        long windowStart = fetched - window.limit();
        if (offset >= windowStart && offset <= fetched) {
            window.position((int) (offset - windowStart));
        } else {
            fetched = offset;
            window.limit(0);
        }
    }

    boolean readBoolean() {
        return next(1).get() != 0;
    }

    int readInt() {
        return next(Integer.BYTES).getInt();
    }

    long readLong() {
        return next(Long.BYTES).getLong();
    }

    float readFloat() {
        return next(Float.BYTES).getFloat();
    }

    double readDouble() {
        return next(Double.BYTES).getDouble();
    }

    /** A key in ASCII, after its length in two bytes. */
    String readKey() {
        byte[] key = new byte[next(Short.BYTES).getShort()];
        next(key.length).get(key);
        return new String(key, StandardCharsets.US_ASCII);
    }

    /** An array, after its length. */
    long[] readLongs() {
        long[] values = new long[readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readLong();
        }
        return values;
    }

    /** An array, after its length. */
    float[] readFloats() {
        float[] values = new float[readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readFloat();
        }
        return values;
    }

    /** The window, with at least so many bytes left in it. */
    private ByteBuffer next(int bytes) {
        if (window.remaining() < bytes) {
            slide(bytes);
        }
        return window;
    }

    private void slide(int bytes) {
        if (remaining() < bytes) {
            throw Shard.damaged(file);
        }
        long from = position();
        window = ByteBuffer.wrap(Shard.read(file, from, (int) Math.min(WINDOW, remaining())));
        fetched = from + window.remaining();
    }
}
