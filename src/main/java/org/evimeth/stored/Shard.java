package org.evimeth.stored;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.evimeth.call.regions.BlockRegions;
import org.evimeth.call.regions.ScannedBlock;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;

/**
 * The scanned evidence of one part of the genome.
 *
 * <p>The file is a {@link ShardHeader}, each block's sites and parts of given regions, an index and a footer (the
 * index's offset, its CRC-32C,
 * magic). The index lists each block with its own CRC-32C and its regions, then the filters' tallies by name, and then
 * the cut-off counts.
 */
public final class Shard {
    static final long MAGIC = 0x894556530D0A1A0AL;

    static final int FOOTER_BYTES = 20;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Long> dropped = new LinkedHashMap<>();
    private final long[] cutoffs;

    /**
     * Which shard of which run this is.
     *
     * @param model the checksum of the model's file
     * @param number from 1 to {@code count}
     */
    public record Label(long model, int number, int count) {
        /** The only shard of a run in one process. */
        public static final Label WHOLE = new Label(0, 1, 1);

        /** Checks the range. */
        public Label {
            if (number < 1 || number > count) {
                throw new UsageException("--shard must be from 1 to --shards, but is " + number + " of " + count);
            }
        }
    }

    /** A block, and the places of its sites and of its parts of given regions. */
    public record Entry(ScannedBlock block, Sites sites, Parts parts) {}

    /** Where a block's parts of given regions are stored. */
    public record Parts(Path file, long offset, int length, int checksum) {
        /** Reads them; any thread may. */
        public List<BlockRegions.Part> read() {
            byte[] bytes = Shard.read(file, offset, length);
            if (Shard.checksum(bytes) != checksum) {
                throw damaged(file);
            }
            try {
                return RegionCodec.decode(bytes);
            } catch (IOException e) {
                throw new InputException(file, e);
            }
        }
    }

    /** Where a block's sites are stored. */
    public record Sites(Path file, long offset, int length, int checksum) {
        /** Reads them; any thread may. */
        public ScannedSites read() {
            byte[] bytes = Shard.read(file, offset, length);
            if (Shard.checksum(bytes) != checksum) {
                throw damaged(file);
            }
            return SiteCodec.decode(bytes);
        }
    }

    private Shard(Path path, DataInputStream index) throws IOException {

        while (index.readBoolean()) {
            long offset = index.readLong();
            int length = index.readInt();
            int checksum = index.readInt();
            int contig = index.readInt();

            int fold = index.readInt();
            ScannedBlock block = new ScannedBlock(contig, fold, index.readInt(), RegionCodec.read(index, fold));
            Parts parts = new Parts(path, offset + length, index.readInt(), index.readInt());
            entries.add(new Entry(block, new Sites(path, offset, length, checksum), parts));
        }
        for (int left = index.readInt(); left > 0; left--) {
            dropped.put(index.readUTF(), index.readLong());
        }
        cutoffs = longs(index);
    }

    /** Opens a shard whose header is {@link ShardHeader#current}. One that is truncated or damaged is refused. */
    public static Shard open(Path path) {
        try {
            return new Shard(path, new DataInputStream(new ByteArrayInputStream(index(path))));
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    static byte[] index(Path path) throws IOException {
        long size = Files.size(path);
        if (size < FOOTER_BYTES) {
            throw damaged(path);
        }
        ByteBuffer footer = ByteBuffer.wrap(read(path, size - FOOTER_BYTES, FOOTER_BYTES));
        long offset = footer.getLong();
        int checksum = footer.getInt();
        long length = size - FOOTER_BYTES - offset;
        if (footer.getLong() != MAGIC || offset < 0 || length < 0 || length > Integer.MAX_VALUE) {
            throw damaged(path);
        }
        byte[] index = read(path, offset, (int) length);
        if (checksum(index) != checksum) {
            throw damaged(path);
        }
        return index;
    }

    /** The blocks, in genome order. */
    public List<Entry> entries() {
        return entries;
    }

    /** What each filter dropped, by its key. A filter that the shard does not know is absent. */
    public Map<String, Long> dropped() {
        return dropped;
    }

    /** The counts from which sites' cut-offs are chosen. */
    public long[] cutoffs() {
        return cutoffs;
    }

    static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    static byte[] read(Path path, long offset, int length) {
        byte[] bytes = new byte[length];
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(offset);
            file.readFully(bytes);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        return bytes;
    }

    private static long[] longs(DataInputStream in) throws IOException {
        long[] values = new long[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readLong();
        }
        return values;
    }

    static InputException damaged(Path path) {
        return new InputException(path, "is truncated or damaged; scan that shard again");
    }
}
