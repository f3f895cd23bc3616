package org.evimeth.call;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.evimeth.call.regions.BlockRegions;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;

/**
 * The scanned evidence of one part of the genome.
 *
 * <p>The file is a header (magic, version), each block's sites, an index and a footer (the index's offset, its CRC-32C,
 * magic). The index lists each block with its own CRC-32C and its regions, then the label, and then the filters'
 * tallies and the cut-off counts.
 */
public final class Shard {
    static final long MAGIC = 0x894556530D0A1A0AL;
    static final int VERSION = 1;
    static final int HEADER_BYTES = 12;
    static final int FOOTER_BYTES = 20;

    private final Path path;
    private final Label label;
    private final List<Entry> entries = new ArrayList<>();
    private final long[] dropped;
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

    /** A block and the place of its sites. */
    record Entry(ScannedBlock block, Sites sites) {}

    /** Where a block's sites are stored. */
    record Sites(Path file, long offset, int length, int checksum) {
        ScannedSites read() {
            byte[] bytes = Shard.read(file, offset, length);
            if (Shard.checksum(bytes) != checksum) {
                throw damaged(file);
            }
            return ScannedSites.decode(bytes);
        }
    }

    private Shard(Path path, DataInputStream index) throws IOException {
        this.path = path;
        while (index.readBoolean()) {
            long offset = index.readLong();
            int length = index.readInt();
            int checksum = index.readInt();
            int contig = index.readInt();
            int fold = index.readInt();
            ScannedBlock block = new ScannedBlock(contig, fold, index.readInt(), BlockRegions.read(index, fold));
            entries.add(new Entry(block, new Sites(path, offset, length, checksum)));
        }
        label = new Label(index.readLong(), index.readInt(), index.readInt());
        dropped = longs(index);
        cutoffs = longs(index);
    }

    /** Opens a shard. One that is truncated, damaged or of a newer version, or no shard at all, is refused by name. */
    public static Shard open(Path path) {
        try {
            long size = Files.size(path);
            ByteBuffer header = ByteBuffer.wrap(read(path, 0, (int) Math.min(size, HEADER_BYTES)));
            if (size < Long.BYTES || header.getLong() != MAGIC) {
                throw new InputException(path, "is not a shard that 'evimeth scan' wrote");
            }
            if (size < HEADER_BYTES + FOOTER_BYTES) {
                throw damaged(path);
            }
            int version = header.getInt();
            if (version < 1) {
                throw damaged(path);
            }
            if (version > VERSION) {
                throw new InputException(path, "has format version " + version + ", which needs a newer evimeth");
            }
            ByteBuffer footer = ByteBuffer.wrap(read(path, size - FOOTER_BYTES, FOOTER_BYTES));
            long offset = footer.getLong();
            int checksum = footer.getInt();
            long length = size - FOOTER_BYTES - offset;
            if (footer.getLong() != MAGIC || offset < HEADER_BYTES || length < 0 || length > Integer.MAX_VALUE) {
                throw damaged(path);
            }
            byte[] index = read(path, offset, (int) length);
            if (checksum(index) != checksum) {
                throw damaged(path);
            }
            return new Shard(path, new DataInputStream(new ByteArrayInputStream(index)));
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** Opens a run's shards, given in any order, and refuses a set that is not exactly all those of the model. */
    public static List<Shard> openAll(List<Path> paths, long model) {
        if (paths.isEmpty()) {
            throw new UsageException("no shard is given");
        }
        List<Shard> opened = paths.stream().map(Shard::open).toList();
        int count = opened.get(0).label.count;
        Shard[] ordered = new Shard[count];
        for (Shard shard : opened) {
            if (shard.label.model != model) {
                throw new InputException(shard.path, "is a foreign shard: it was scanned with another model");
            }
            if (shard.label.count != count) {
                throw new InputException(
                        shard.path,
                        "is one of " + shard.label.count + " shards, but " + paths.get(0) + " is one of " + count);
            }
            Shard twin = ordered[shard.label.number - 1];
            if (twin != null) {
                throw new InputException(shard.path, "repeats shard " + shard.label.number + ", given as " + twin.path);
            }
            ordered[shard.label.number - 1] = shard;
        }
        for (int number = 1; number <= count; number++) {
            if (ordered[number - 1] == null) {
                throw new InputException("shard " + number + " of " + count + " is missing");
            }
        }
        return List.of(ordered);
    }

    List<Entry> entries() {
        return entries;
    }

    long[] dropped() {
        return dropped;
    }

    long[] cutoffs() {
        return cutoffs;
    }

    static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static byte[] read(Path path, long offset, int length) {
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

    private static InputException damaged(Path path) {
        return new InputException(path, "is truncated or damaged; scan that shard again");
    }
}
