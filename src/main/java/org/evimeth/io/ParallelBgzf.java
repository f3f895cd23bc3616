package org.evimeth.io;

import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Inflates runs of BGZF blocks on several threads. The last run, and everything from the first member that is no such
 * block, is left to one {@link GzipInput}, which thus sees any truncation.
 */
final class ParallelBgzf extends BulkInput {
    private static final int RUN_BYTES = 1 << 18;
    private static final int HEADER_BYTES = 18;
    private static final int MAX_BLOCK_BYTES = 1 << 16;

    /** Bounds a run's inflated size, however well it compresses. */
    private static final int MAX_BLOCKS = 32;

    private static final byte[] END = BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK;

    private final ByteInput source;
    private final OrderedWork<byte[]> runs;
    private final byte[] raw = new byte[RUN_BYTES];
    private int filled;
    private @Nullable InputStream rest;
    private byte[] inflated = new byte[0];
    private int used;

    ParallelBgzf(ByteInput source, int threads) {
        this.source = source;
        runs = new OrderedWork<>(threads, this::nextRun);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (used == inflated.length && rest == null) {
            byte[] next = runs.next();
            if (next == null) {
                rest = new GzipInput(new SequenceInputStream(new ByteArrayInputStream(raw, 0, filled), source));
            } else {
                inflated = next;
                used = 0;
            }
        }
        if (rest != null) {
            return rest.read(into, offset, length);
        }
        int count = Math.min(length, inflated.length - used);
        System.arraycopy(inflated, used, into, offset, count);
        used += count;
        return count;
    }

    /** Cuts off whole blocks that another whole block follows. */
    private @Nullable Supplier<byte[]> nextRun() {
        for (int count = 0; count >= 0 && filled < raw.length; filled += Math.max(0, count)) {
            count = source.read(raw, filled, raw.length - filled);
        }
        int end = 0;
        int size = 0;
        for (int blocks = 0;
                blocks < MAX_BLOCKS && blockBytes(end) > 0 && blockBytes(end + blockBytes(end)) > 0;
                blocks++) {
            end += blockBytes(end);
            size += Math.min(MAX_BLOCK_BYTES, intAt(end - Integer.BYTES) & Integer.MAX_VALUE);
        }
        if (end == 0) {
            return null;
        }
        byte[] run = Arrays.copyOf(raw, end + END.length);
        System.arraycopy(END, 0, run, end, END.length);
        System.arraycopy(raw, end, raw, 0, filled - end);
        filled -= end;
        int expected = size;
        return () -> inflate(run, expected);
    }

    private byte[] inflate(byte[] run, int size) {
        try (InputStream blocks = new GzipInput(new ByteArrayInputStream(run))) {
            byte[] bytes = new byte[size];
            if (blocks.readNBytes(bytes, 0, size) != size || blocks.read() >= 0) {
                throw new IOException("the gzip data is damaged: a block has another size than it says");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(source.path(), e);
        }
    }

    /** The size of the BGZF block that starts here, if all of it has been read; otherwise 0. */
    private int blockBytes(int at) {
        if (at + HEADER_BYTES > filled
                || !Arrays.equals(raw, at, at + 4, END, 0, 4)
                || !Arrays.equals(raw, at + 10, at + 16, END, 10, 16)) {
            return 0;
        }
        int size = (intAt(at + 14) >>> 16) + 1;
        return size >= END.length && at + size <= filled ? size : 0;
    }

    private int intAt(int at) {
        return ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
    }

    @Override
    public void close() throws IOException {
        runs.close();
        (rest == null ? source : rest).close();
    }
}
