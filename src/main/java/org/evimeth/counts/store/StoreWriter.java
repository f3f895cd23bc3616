package org.evimeth.counts.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.evimeth.io.InputException;

/**
 * Writes a {@link CountStore}: for each contig call {@link #contig} and add its sites in rising order, then call
 * {@link #finish}. A file that was closed without that is not a store.
 */
public final class StoreWriter implements AutoCloseable {
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final Path path;
    private final DataOutputStream out;
    private final BlockCodec codec = new BlockCodec();
    private final Rows block = new Rows();
    private final byte[] encoded = new byte[BlockCodec.MAX_BYTES];
    private final Set<String> names = new HashSet<>();
    private final ByteArrayOutputStream nameBytes = new ByteArrayOutputStream();
    private final ByteArrayOutputStream contigTable = new ByteArrayOutputStream();
    private final ByteArrayOutputStream blockTable = new ByteArrayOutputStream();
    private long offset = CountStore.HEADER_BYTES;
    private long checksum;
    private long sites;
    private long reads;
    private long methylatedReads;
    private String name = "";
    private int length;
    private int rows;
    private int last = -1;

    /** Creates or replaces the file. */
    public StoreWriter(Path path) {
        this.path = path;
        block.reserve(BlockCodec.ROWS);
        try {
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16));
            out.writeBytes(CountStore.MAGIC);
            out.writeInt(CountStore.VERSION);
            out.writeInt(0);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** Starts a contig, whose length is 0 if it is not known. One that gets no sites is left out. */
    public void contig(String contigName, int contigLength) {
        if (contigName.isEmpty() || !names.add(contigName)) {
            throw new IllegalArgumentException("contig name '" + contigName + "' is empty or was used before");
        }
        endContig();
        name = contigName;
        length = contigLength;
    }

    /** Adds a site after the last: a 0-based position, at least one read, and a {@code Strand} code. */
    public void add(int position, int methylated, int depth, byte strand) {
        block.add(position, methylated, depth, strand);
        if (block.size == BlockCodec.ROWS) {
            flush();
        }
    }

    /** Adds a batch of sites after the last. */
    public void add(Rows batch) {
        for (int from = 0; from < batch.size; ) {
            int count = Math.min(batch.size - from, BlockCodec.ROWS - block.size);
            block.append(batch, from, count);
            from += count;
            if (block.size == BlockCodec.ROWS) {
                flush();
            }
        }
    }

    /** Completes the file. Returns the description as stored, with the totals of the sites that were added. */
    public StoreInfo finish(StoreInfo description) {
        endContig();
        StoreInfo info = description.withTotals(sites, reads, methylatedReads);
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream index = new DataOutputStream(bytes);
            info.write(index);
            index.writeLong(checksum);
            for (ByteArrayOutputStream table : new ByteArrayOutputStream[] {nameBytes, contigTable, blockTable}) {
                index.writeInt(table.size());
                table.writeTo(index);
            }
            info.mBias().write(index);
            bytes.writeTo(out);
            out.writeInt(bytes.size());
            out.writeInt(CountStore.indexChecksum(bytes.toByteArray(), CountStore.VERSION));
            out.writeBytes(CountStore.MAGIC);
            out.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        return info;
    }

    private void endContig() {
        flush();
        if (rows > 0) {
            nameBytes.writeBytes(name.getBytes(StandardCharsets.UTF_8));
            append(contigTable, nameBytes.size(), blockTable.size() / (2 * Integer.BYTES), length, rows, last);
        }
        rows = 0;
        last = -1;
    }

    private void flush() {
        if (block.size == 0) {
            return;
        }
        checkAndCount();
        int size = codec.encode(block, encoded);
        try {
            out.write(encoded, 0, size);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        offset += size;
        if (offset / BlockCodec.ALIGNMENT > 0xffffffffL) {
            throw new InputException(path, "one sample's counts exceed the limit of 64 GB");
        }
        append(blockTable, block.position[0], (int) (offset / BlockCodec.ALIGNMENT));
        // A sum, so that the order of the contigs does not matter.
        long hash = ((long) name.hashCode() << 32
                        | Integer.toUnsignedLong(ByteBuffer.wrap(encoded).getInt()))
                * MIXER;
        checksum += (hash ^ hash >>> 32) * MIXER;
        rows += block.size;
        sites += block.size;
        block.size = 0;
    }

    private void checkAndCount() {
        int previous = last;
        long depthSum = 0;
        long methylatedSum = 0;
        for (int i = 0; i < block.size; i++) {
            int methylated = block.methylated[i];
            int depth = block.depth[i];
            if (block.position[i] <= previous || methylated < 0 || methylated > depth || depth == 0) {
                throw new IllegalArgumentException("site " + name + ":" + block.position[i] + " with " + methylated
                        + " of " + depth + " reads is out of order or has impossible counts");
            }
            previous = block.position[i];
            depthSum += depth;
            methylatedSum += methylated;
        }
        if (name.isEmpty()) {
            throw new IllegalStateException("sites were added before any contig");
        }
        last = previous;
        reads += depthSum;
        methylatedReads += methylatedSum;
    }

    private static void append(ByteArrayOutputStream table, int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        for (int value : values) {
            bytes.putInt(value);
        }
        table.writeBytes(bytes.array());
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }
}
