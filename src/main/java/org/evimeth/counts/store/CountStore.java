package org.evimeth.counts.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.evimeth.genome.ContigLimit;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One sample's counts on disk, sorted within each contig. Any number of threads may read at once.
 *
 * <pre>
 * header  magic, int version, int 0
 * blocks  2048 rows each, and fewer in the last of a contig; see BlockCodec
 * index   StoreInfo (from version 2 with its StoreOrigin), long checksum, then three tables, each after its size:
 *           the contigs' names, in UTF-8
 *           per contig: end of its name, end of its blocks, length, rows, last position
 *           per block: first position, end offset in units of 16 bytes
 *         and last, only in some stores of alignments, the MBias
 * footer  int size of the index, int its CRC32C plus the version less one, magic
 * </pre>
 *
 * An open store holds only its index in memory. It also holds no file handle between reads, so that a study may have
 * thousands of samples, unless it has so many contigs that opening the file for each would be slow.
 */
public final class CountStore implements AutoCloseable {
    /** The first bytes of the file, one for each character. */
    public static final String MAGIC = "\u0089EVC\r\n\u001a\n";

    /** The rows in each block but the last of a contig. */
    public static final int BLOCK_ROWS = BlockCodec.ROWS;

    static final int VERSION = 2;
    static final int HEADER_BYTES = 16;
    private static final int FOOTER_BYTES = 16;
    private static final int MANY_CONTIGS = 5000;
    private static final int BLOCKS_PER_READ = 16;

    /** One read then also serves the small contigs that follow. */
    private static final int LEAST_READ_BYTES = 4096;

    private static final int NAME_END = 0;
    private static final int BLOCKS_END = 1;
    private static final int LENGTH = 2;
    private static final int ROWS = 3;
    private static final int LAST = 4;
    private static final int CONTIG_FIELDS = 5;

    private final Path path;
    private final StoreInfo info;
    private final long checksum;
    private final byte[] names;
    private final int[] contigTable;
    private final int[] blockFirst;
    private final int[] blockEnd;
    private final @Nullable FileChannel held;

    private CountStore(Path path, int version, DataInputStream index) throws IOException {
        this.path = path;
        StoreInfo described = StoreInfo.read(index, version);
        checksum = index.readLong();
        names = index.readNBytes(index.readInt());
        ByteBuffer contigs = ByteBuffer.wrap(index.readNBytes(index.readInt()));
        contigTable = new int[contigs.remaining() / Integer.BYTES];
        ContigLimit.require(path, contigTable.length / CONTIG_FIELDS);
        contigs.asIntBuffer().get(contigTable);
        ByteBuffer blocks = ByteBuffer.wrap(index.readNBytes(index.readInt()));
        blockFirst = new int[blocks.remaining() / (2 * Integer.BYTES)];
        blockEnd = new int[blockFirst.length];
        for (int block = 0; block < blockFirst.length; block++) {
            blockFirst[block] = blocks.getInt();
            blockEnd[block] = blocks.getInt();
        }
        info = described.withMBias(MBias.read(index));
        held = contigTable.length / CONTIG_FIELDS >= MANY_CONTIGS ? FileChannel.open(path) : null;
    }

    /** Opens a store. One that is truncated, damaged, foreign or of a newer version is refused by name. */
    public static CountStore open(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            long size = channel.size();
            ByteBuffer header = readAt(channel, 0, ByteBuffer.allocate(HEADER_BYTES));
            if (!hasMagic(header, 0)) {
                throw new InputException(path, "is not an evimeth count store");
            }
            int version = header.getInt(MAGIC.length());
            if (size >= HEADER_BYTES && (version < 1 || version > VERSION)) {
                throw new InputException(
                        path,
                        "is a count store of format version " + version + "; this evimeth reads up to " + VERSION);
            }
            long indexEnd = Math.max(HEADER_BYTES, size - FOOTER_BYTES);
            ByteBuffer footer = readAt(channel, indexEnd, ByteBuffer.allocate(FOOTER_BYTES));
            if (!hasMagic(footer, 2 * Integer.BYTES)) {
                throw new InputException(path, "the count store is truncated");
            }
            int indexBytes = footer.getInt(0);
            if (indexBytes < 0
                    || indexBytes > indexEnd - HEADER_BYTES
                    || header.getInt(HEADER_BYTES - Integer.BYTES) != 0) {
                throw damaged(path);
            }
            byte[] index = readAt(channel, indexEnd - indexBytes, ByteBuffer.allocate(indexBytes))
                    .array();
            if (indexChecksum(index, version) != footer.getInt(Integer.BYTES)) {
                throw damaged(path);
            }
            return new CountStore(path, version, new DataInputStream(new ByteArrayInputStream(index)));
        } catch (IllegalArgumentException unknownValue) {
            throw new InputException(path, "the count store was made with options that need a newer evimeth");
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** Where the counts came from, and their totals. */
    public StoreInfo info() {
        return info;
    }

    /** A number that identifies the counts alone, whatever the inputs' names, format, order or lanes. */
    public long checksum() {
        return checksum;
    }

    /** The contigs that have sites, in no particular order. A contig's number is its index in this list. */
    public List<StoredContig> contigs() {
        return new AbstractList<>() {
            @Override
            public StoredContig get(int contig) {
                Objects.checkIndex(contig, size());
                int from = field(contig - 1, NAME_END);
                return new StoredContig(
                        new String(names, from, field(contig, NAME_END) - from, StandardCharsets.UTF_8),
                        field(contig, LENGTH),
                        field(contig, ROWS),
                        blockFirst[field(contig - 1, BLOCKS_END)],
                        field(contig, LAST));
            }

            @Override
            public int size() {
                return contigTable.length / CONTIG_FIELDS;
            }
        };
    }

    /** The first position of each of a contig's blocks. */
    public int[] blockStarts(int contig) {
        return Arrays.copyOfRange(blockFirst, field(contig - 1, BLOCKS_END), field(contig, BLOCKS_END));
    }

    /** Replaces the content of {@code into} by the contig's sites in a 0-based half-open range of positions. */
    public void read(int contig, int from, int to, Rows into) {
        into.size = 0;
        if (from >= to || from > field(contig, LAST)) {
            return;
        }
        int low = field(contig - 1, BLOCKS_END);
        int high = field(contig, BLOCKS_END);
        int first = Math.max(low, firstAtLeast(blockFirst, low, high, from + 1) - 1);
        int end = firstAtLeast(blockFirst, low, high, to);
        if (first >= end) {
            return;
        }
        readBlocks(first, end, into);
        int skipped = firstAtLeast(into.position, 0, into.size, from);
        into.size = firstAtLeast(into.position, skipped, into.size, to);
        if (skipped > 0) {
            int kept = into.size - skipped;
            into.size = 0;
            into.append(into, skipped, kept);
        }
    }

    private void readBlocks(int first, int end, Rows into) {
        StoreWindow window = into.encoded;
        for (int block = first; block < end; block++) {
            long start = offsetOf(block);
            int length = (int) (offsetOf(block + 1) - start);
            if (!window.holds(this, start, length)) {
                long wanted = Math.max(offsetOf(Math.min(end, block + BLOCKS_PER_READ)), start + LEAST_READ_BYTES);
                fill(window, start, (int) (Math.min(wanted, offsetOf(blockEnd.length)) - start));
            }
            if (!BlockCodec.decode(window.bytes(), window.indexOf(start), length, into)) {
                throw damaged(path);
            }
        }
    }

    private void fill(StoreWindow window, long start, int length) {
        ByteBuffer buffer = window.emptied(length);
        try {
            if (held != null) {
                readAt(held, start, buffer);
            } else {
                try (FileChannel channel = FileChannel.open(path)) {
                    readAt(channel, start, buffer);
                }
            }
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        if (buffer.hasRemaining()) {
            throw damaged(path);
        }
        window.filled(this, start, length);
    }

    private long offsetOf(int block) {
        return block == 0 ? HEADER_BYTES : Integer.toUnsignedLong(blockEnd[block - 1]) * BlockCodec.ALIGNMENT;
    }

    private int field(int contig, int field) {
        return contig < 0 ? 0 : contigTable[contig * CONTIG_FIELDS + field];
    }

    private static int firstAtLeast(int[] rising, int from, int to, int value) {
        int found = Arrays.binarySearch(rising, from, to, value);
        return found >= 0 ? found : -found - 1;
    }

    /** Fills the buffer, or as much of it as the file allows. */
    private static ByteBuffer readAt(FileChannel channel, long offset, ByteBuffer buffer) throws IOException {
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) {
            count = channel.read(buffer, offset + buffer.position());
        }
        return buffer;
    }

    private static boolean hasMagic(ByteBuffer bytes, int offset) {
        return bytes.duplicate()
                .clear()
                .slice(offset, MAGIC.length())
                .equals(StandardCharsets.ISO_8859_1.encode(MAGIC));
    }

    /** The version is added in, so that a damaged one cannot pass for another. */
    static int indexChecksum(byte[] index, int version) {
        return BlockCodec.crc(index, 0, index.length) + version - 1;
    }

    private static InputException damaged(Path path) {
        return new InputException(path, "the count store is damaged: a checksum does not match");
    }

    @Override
    public void close() {
        try {
            if (held != null) {
                held.close();
            }
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }
}
