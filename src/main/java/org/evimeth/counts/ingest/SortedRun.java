package org.evimeth.counts.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file of the {@link Sorter}'s rows, written once and then read once. A row is three variable-length
 * numbers: the rise of the key, and the two halves of the value.
 */
final class SortedRun implements Sorter.Output, AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int MAX_ROW_BYTES = 20;

    private final Path file;
    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private @Nullable InputStream in;
    private int at;
    private int limit;
    private long rows;
    private long key;
    private long value;

    SortedRun(Path file) {
        this.file = file;
        try {
            out = Files.newOutputStream(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    @Override
    public void add(long nextKey, long nextValue) {
        if (at > BUFFER_BYTES - MAX_ROW_BYTES) {
            flush();
        }
        put(nextKey - key);
        put(nextValue >>> Integer.SIZE);
        put(nextValue & 0xffffffffL);
        key = nextKey;
        rows++;
    }

    void endWriting() {
        flush();
        key = 0;
        try {
            out.close();
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Moves to the next row. Returns false after the last. */
    boolean advance() {
        if (rows == 0) {
            return false;
        }
        if (limit - at < MAX_ROW_BYTES) {
            refill();
        }
        rows--;
        key += get();
        value = get() << Integer.SIZE | get();
        return true;
    }

    long key() {
        return key;
    }

    long value() {
        return value;
    }

    private void put(long number) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            buffer[at++] = (byte) (rest | 0x80);
        }
        buffer[at++] = (byte) rest;
    }

    private long get() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer[at++];
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private void flush() {
        try {
            out.write(buffer, 0, at);
            at = 0;
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    private void refill() {
        try {
            if (in == null) {
                in = Files.newInputStream(file);
            }
            System.arraycopy(buffer, at, buffer, 0, limit - at);
            limit -= at;
            at = 0;
            limit += in.readNBytes(buffer, limit, BUFFER_BYTES - limit);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Deletes the file. */
    @Override
    public void close() {
        try (out) {
            if (in != null) {
                in.close();
            }
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }
}
