package org.evimeth.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a thread of its own, a few chunks ahead. A failure surfaces at its place in the stream. */
final class ReadAhead extends BulkInput {
    private static final int CHUNKS = 8;
    private static final int CHUNK_BYTES = 1 << 18;

    private record Chunk(byte[] bytes, int length, @Nullable Throwable failure) {}

    private final BlockingQueue<byte[]> free = new ArrayBlockingQueue<>(CHUNKS);
    private final BlockingQueue<Chunk> filled = new ArrayBlockingQueue<>(CHUNKS + 1);
    private final Thread thread;
    private Chunk current = new Chunk(new byte[CHUNK_BYTES], CHUNK_BYTES, null);
    private int used = CHUNK_BYTES;

    ReadAhead(InputStream source) {
        for (int i = 1; i < CHUNKS; i++) {
            free.add(new byte[CHUNK_BYTES]);
        }
        thread = new Thread(() -> fill(source), "evimeth-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }

    private void fill(InputStream source) {
        try (source) {
            int length;
            do {
                byte[] bytes = free.take();
                length = source.readNBytes(bytes, 0, CHUNK_BYTES);
                filled.add(new Chunk(bytes, length, null));
            } while (length == CHUNK_BYTES);
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            filled.add(new Chunk(new byte[0], 0, e));
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (used == CHUNK_BYTES) {
            try {
                free.add(current.bytes);
                current = filled.take();
                used = 0;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
        if (current.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (current.failure instanceof Error error) {
            throw error;
        }
        if (current.failure != null) {
            throw new IOException(current.failure.getMessage(), current.failure);
        }
        if (used == current.length) {
            return -1;
        }
        int count = Math.min(length, current.length - used);
        System.arraycopy(current.bytes, used, into, offset, count);
        used += count;
        return count;
    }

    /** Stops the thread, which closes the source. */
    @Override
    public void close() {
        thread.interrupt();
    }
}
