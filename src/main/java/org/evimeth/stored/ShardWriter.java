package org.evimeth.stored;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32C;
import org.evimeth.call.data.Filters;
import org.evimeth.call.regions.ScannedBlock;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.io.InputException;
import org.evimeth.stats.fdr.Cutoffs;

/** Writes the file that {@link Shard} describes and reads. */
public final class ShardWriter implements AutoCloseable {
    /** The bytes of the index that may be held in memory. */
    private static final int MOST_HELD = 1 << 20;

    private final Path path;

    private final OutputStream out;

    /** The index ends the file, so it waits in another beside it. */
    private final Path pendingIndex;

    private final CRC32C indexChecksum = new CRC32C();
    private final ByteArrayOutputStream indexBytes = new ByteArrayOutputStream();
    private final DataOutputStream index = new DataOutputStream(indexBytes);
    private final long[] dropped = new long[Filters.Drop.values().length];
    private long offset;

    /** A block with its sites ready to be written. */
    public record Encoded(ScannedBlock block, byte[] sites) {
        /** Encodes the sites, on any thread. */
        public static Encoded of(ScannedBlock block, ScannedSites sites) {
            return new Encoded(block, SiteCodec.encode(sites));
        }
    }

    /** Starts a shard. */
    public ShardWriter(Path path, Shard.Label label) {
        this.path = path;
        pendingIndex = path.resolveSibling(path.getFileName() + ".index");
        try {
            out = new BufferedOutputStream(new FileOutputStream(path.toFile()), 1 << 16);
            byte[] header = ShardHeader.encode(label);
            out.write(header);
            offset = header.length;
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** Appends a segment's blocks, with what each filter dropped from it. */
    public void add(List<Encoded> blocks, long[] drops) {
        for (int i = 0; i < dropped.length; i++) {
            dropped[i] += drops[i];
        }
        try {
            for (Encoded output : blocks) {
                ScannedBlock block = output.block();
                int length = output.sites().length;
                index.writeBoolean(true);
                index.writeLong(offset);
                index.writeInt(length);
                index.writeInt(Shard.checksum(output.sites()));
                index.writeInt(block.contig());

                index.writeInt(block.fold());
                index.writeInt(block.sites());
                RegionCodec.write(index, block.regions());
                byte[] parts = RegionCodec.encode(block.regions().parts);
                index.writeInt(parts.length);
                index.writeInt(Shard.checksum(parts));
                out.write(output.sites());
                out.write(parts);
                offset += (long) length + parts.length;
            }
            if (indexBytes.size() > MOST_HELD) {
                Files.write(pendingIndex, takeIndex(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    private byte[] takeIndex() {
        byte[] bytes = indexBytes.toByteArray();
        indexBytes.reset();
        indexChecksum.update(bytes);
        return bytes;
    }

    /** Completes the file. */
    public void finish(Cutoffs cutoffs) {
        try {
            index.writeBoolean(false);
            index.writeInt(dropped.length);
            for (Filters.Drop drop : Filters.Drop.values()) {
                index.writeUTF(drop.key());
                index.writeLong(dropped[drop.slot()]);
            }
            long[] counts = cutoffs.toArray();
            index.writeInt(counts.length);
            for (long count : counts) {
                index.writeLong(count);
            }
            if (Files.exists(pendingIndex)) {
                Files.copy(pendingIndex, out);
            }
            out.write(takeIndex());
            out.write(ByteBuffer.allocate(Shard.FOOTER_BYTES)
                    .putLong(offset)
                    .putInt((int) indexChecksum.getValue())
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
            Files.deleteIfExists(pendingIndex);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }
}
