package org.evimeth.call;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.evimeth.call.data.Filters;
import org.evimeth.io.InputException;
import org.evimeth.stats.fdr.Cutoffs;

/** Writes the file that {@link Shard} describes and reads. */
final class ShardWriter implements AutoCloseable {
    private final Path path;
    private final Shard.Label label;
    private final OutputStream out;
    private final ByteArrayOutputStream indexBytes = new ByteArrayOutputStream();
    private final DataOutputStream index = new DataOutputStream(indexBytes);
    private final long[] dropped = new long[Filters.Drop.values().length];
    private long offset = Shard.HEADER_BYTES;

    ShardWriter(Path path, Shard.Label label) {
        this.path = path;
        this.label = label;
        try {
            out = new FileOutputStream(path.toFile());
            out.write(ByteBuffer.allocate(Shard.HEADER_BYTES)
                    .putLong(Shard.MAGIC)
                    .putInt(Shard.VERSION)
                    .array());
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    void add(SegmentScanner.Result segment) {
        for (int i = 0; i < dropped.length; i++) {
            dropped[i] += segment.dropped()[i];
        }
        try {
            for (SegmentScanner.Output output : segment.blocks()) {
                ScannedBlock block = output.block();
                int length = output.sites().length;
                index.writeBoolean(true);
                index.writeLong(offset);
                index.writeInt(length);
                index.writeInt(Shard.checksum(output.sites()));
                index.writeInt(block.contig());
                index.writeInt(block.fold());
                index.writeInt(block.sites());
                block.regions().write(index);
                out.write(output.sites());
                offset += length;
            }
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    void finish(Cutoffs cutoffs) {
        try {
            index.writeBoolean(false);
            index.writeLong(label.model());
            index.writeInt(label.number());
            index.writeInt(label.count());
            for (long[] counts : new long[][] {dropped, cutoffs.toArray()}) {
                index.writeInt(counts.length);
                for (long count : counts) {
                    index.writeLong(count);
                }
            }
            byte[] bytes = indexBytes.toByteArray();
            out.write(bytes);
            out.write(ByteBuffer.allocate(Shard.FOOTER_BYTES)
                    .putLong(offset)
                    .putInt(Shard.checksum(bytes))
                    .putLong(Shard.MAGIC)
                    .array());
            out.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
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
