package org.evimeth.stored;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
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

    /** A block, and the places of its sites, its candidates and its parts of given regions, which stay on disk. */
    public record Entry(ScannedBlock block, Sites sites, Candidates candidates, Parts parts) {}

    /** Where in the index a block's candidate regions are stored. */
    public static final class Candidates {
        private final ShardInput index;
        private final long offset;
        private final int fold;

        private Candidates(ShardInput index, int fold) {
            this.index = index;
            this.fold = fold;
            offset = index.position();
        }

        /** Reads them; any thread may. Neighbours share one window on the file, so small blocks cost little. */
        public List<BlockRegions.Candidate> read() {
            synchronized (index) {
                index.seek(offset);
                return RegionCodec.readCandidates(index, fold);
            }
        }
    }

    /** Where a block's parts of given regions are stored. */
    public record Parts(Path file, long offset, int length, int checksum) {
        /** Reads them; any thread may. */
        public List<BlockRegions.Part> read() {
            byte[] bytes = Shard.read(file, offset, length);
            if (Shard.checksum(bytes) != checksum) {
                throw damaged(file);
            }
            return RegionCodec.readParts(new ShardInput(file, bytes));
        }
    }

    /** Where a block's sites are stored. */
    public record Sites(Path file, long offset, int length, int checksum) {
        /** Reads those of consecutive blocks, with one read for all that adjoin in a file. Any thread may. */
        public static List<ScannedSites> read(List<Sites> blocks) {
            List<ScannedSites> sites = new ArrayList<>();
            for (int first = 0; first < blocks.size(); first = sites.size()) {
                int after = first + 1;
                while (after < blocks.size() && blocks.get(after).follows(blocks.get(after - 1))) {
                    after++;
                }
                Sites head = blocks.get(first);
                byte[] bytes = Shard.read(
                        head.file,
                        head.offset,
                        Math.toIntExact(blocks.get(after - 1).end() - head.offset));
                for (Sites block : blocks.subList(first, after)) {
                    sites.add(block.decode(
                            ByteBuffer.wrap(bytes).slice((int) (block.offset - head.offset), block.length)));
                }
            }
            return sites;
        }

        private long end() {
            return offset + length;
        }

        private boolean follows(Sites earlier) {
            return offset == earlier.end() && file.equals(earlier.file);
        }

        private ScannedSites decode(ByteBuffer bytes) {
            if (Shard.checksum(bytes) != checksum) {
                throw damaged(file);
            }
            return SiteCodec.decode(bytes.rewind());
        }
    }

    private Shard(Path path, ShardInput index) {
        while (index.readBoolean()) {
            long offset = index.readLong();
            int length = index.readInt();
            int checksum = index.readInt();
            int contig = index.readInt();

            int fold = index.readInt();
            ScannedBlock block = new ScannedBlock(contig, fold, index.readInt(), RegionCodec.read(index));
            Candidates candidates = new Candidates(index, fold);
            RegionCodec.skipCandidates(index);
            Parts parts = new Parts(path, offset + length, index.readInt(), index.readInt());
            entries.add(new Entry(block, new Sites(path, offset, length, checksum), candidates, parts));
        }
        for (int left = index.readInt(); left > 0; left--) {
            dropped.put(index.readKey(), index.readLong());
        }
        cutoffs = index.readLongs();
    }

    /** Opens a shard whose header is {@link ShardHeader#current}. One that is truncated or damaged is refused. */
    public static Shard open(Path path) {
        try {
            return new Shard(path, ShardInput.ofIndex(path));
        } catch (IOException e) {
            throw new InputException(path, e);
        }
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
        return checksum(ByteBuffer.wrap(bytes));
    }

    /** Of what remains in the buffer, which it consumes. */
    private static int checksum(ByteBuffer bytes) {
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

    static InputException damaged(Path path) {
        return new InputException(path, "is truncated or damaged; scan that shard again");
    }
}
