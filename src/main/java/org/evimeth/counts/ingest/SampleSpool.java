package org.evimeth.counts.ingest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.counts.formats.MatrixTable;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.ContigLimit;
import org.evimeth.io.InputException;

/**
 * Turns rows of all samples into each sample's rows, in one temporary file and bounded memory, however many there are.
 *
 * <p>The file is a run of chunks. A chunk has an offset for each sample and one for its end, and then each sample's
 * rows. A row is variable-length numbers: the change of position above the strand and a bit for a new contig; that
 * contig, if it is new; and the two counts.
 */
final class SampleSpool implements MatrixTable.Sink, AutoCloseable {
    static final int CHUNK_BYTES = 1 << 24;

    private static final int MAX_ROW_BYTES = 24;
    private static final int FLAG_BITS = 3;

    private final Path table;
    private final Path file;
    private final FileChannel channel;
    private final int chunkBytes;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Long> chunks = new ArrayList<>();
    private final Pending[] pending;
    private int buffered;
    private int contig = -1;
    private int position;
    private int strand;

    /** One sample's rows that are not yet in the file. */
    private static final class Pending {
        private ByteBuffer bytes = ByteBuffer.allocate(0);
        private int contig = -1;
        private int position;
        private long rows;

        void put(long number) {
            long rest = number;
            for (; rest >= 0x80; rest >>>= 7) {
                bytes.put((byte) (rest | 0x80));
            }
            bytes.put((byte) rest);
        }
    }

    /** {@code table} is the user's file, for messages. */
    SampleSpool(Path table, Path file, int samples, int chunkBytes) {
        this.table = table;
        this.file = file;
        this.chunkBytes = chunkBytes;
        pending = new Pending[samples];
        Arrays.setAll(pending, sample -> new Pending());
        try {
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    @Override
    public void site(String name, int sitePosition, byte siteStrand) {
        if (buffered >= chunkBytes) {
            flush();
        }
        if (contig < 0 || !name.equals(names.get(contig))) {
            contig = numbers.computeIfAbsent(name, key -> names.size());
            if (contig == names.size()) {
                names.add(name);
                ContigLimit.require(table, names.size());
            }
        }
        position = sitePosition;
        strand = Sorter.STRANDS.indexOf(siteStrand);
    }

    @Override
    public void counts(int sample, int methylated, int depth) {
        Pending own = pending[sample];
        if (own.bytes.remaining() < MAX_ROW_BYTES) {
            own.bytes = ByteBuffer.allocate(own.bytes.capacity() * 3 / 2 + 4 * MAX_ROW_BYTES)
                    .put(own.bytes.flip());
        }
        int before = own.bytes.position();
        long change = (long) position - own.position;
        own.put((change << 1 ^ change >> 63) << FLAG_BITS | strand << 1 | (own.contig == contig ? 0 : 1));
        if (own.contig != contig) {
            own.put(contig);
        }
        own.put(methylated);
        own.put(depth);
        own.contig = contig;
        own.position = position;
        own.rows++;
        buffered += own.bytes.position() - before;
    }

    /** Writes what is held. It must follow the last row. */
    void flush() {
        ByteBuffer chunk = ByteBuffer.allocate(Integer.BYTES * (pending.length + 1) + buffered);
        chunk.position(Integer.BYTES * (pending.length + 1));
        for (int sample = 0; sample < pending.length; sample++) {
            chunk.putInt(Integer.BYTES * sample, chunk.position()).put(pending[sample].bytes.flip());
            pending[sample].bytes = ByteBuffer.allocate(0);
        }
        chunk.putInt(Integer.BYTES * pending.length, chunk.position()).flip();
        buffered = 0;
        try {
            chunks.add(channel.position());
            while (chunk.hasRemaining()) {
                channel.write(chunk);
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** The rows in which a sample has reads. */
    long rows(int sample) {
        return pending[sample].rows;
    }

    /** Passes on a sample's rows, in the table's order. Any number of threads may do so at once. */
    void replay(int sample, CountSink sink) {
        Rows batch = new Rows();
        String name = "";
        int at = 0;
        for (long chunk : chunks) {
            ByteBuffer bounds = read(chunk + (long) Integer.BYTES * sample, 2 * Integer.BYTES);
            ByteBuffer bytes = read(chunk + bounds.getInt(0), bounds.getInt(Integer.BYTES) - bounds.getInt(0));
            while (bytes.hasRemaining()) {
                long head = get(bytes);
                boolean newContig = (head & 1) == 1;
                if (batch.size == CountStore.BLOCK_ROWS || (newContig && batch.size > 0)) {
                    sink.accept(name, batch);
                    batch.size = 0;
                }
                name = newContig ? names.get((int) get(bytes)) : name;
                long change = head >>> FLAG_BITS;
                at += (int) (change >>> 1 ^ -(change & 1));
                batch.add(at, (int) get(bytes), (int) get(bytes), (byte) Sorter.STRANDS.charAt((int) head >> 1 & 3));
            }
        }
        if (batch.size > 0) {
            sink.accept(name, batch);
        }
    }

    private ByteBuffer read(long offset, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, offset + bytes.position()) < 0) {
                    throw new InputException(file, "the temporary file was cut short");
                }
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        return bytes.flip();
    }

    private static long get(ByteBuffer bytes) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    /** Deletes the file. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }
}
