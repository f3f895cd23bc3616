package org.evimeth.stored;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;
import org.evimeth.io.Version;

/**
 * The start of a shard, which every release reads: the magic number, the format's and the statistics' versions, the
 * label, the program's version and a CRC-32C of all those.
 *
 * @param current whether this release's statistics made the rest; if not, the shard has to be scanned again
 * @param program the version of evimeth that wrote it
 */
public record ShardHeader(Path file, Shard.Label label, boolean current, String program) {
    private static final int LONGEST = 512;

    /** Format 1 ended its index with the label, 5 tallies and 3,460 cut-off counts, each list after its length. */
    private static final int FORMAT_1_TAIL = 16 + (4 + 5 * Long.BYTES) + (4 + 3460 * Long.BYTES);

    static byte[] encode(Shard.Label label) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(Shard.MAGIC);
        out.writeInt(Versions.FORMAT);
        out.writeInt(Versions.STATISTICS);
        out.writeLong(label.model());
        out.writeInt(label.number());
        out.writeInt(label.count());
        out.writeUTF(Version.current());
        out.writeInt(Shard.checksum(bytes.toByteArray()));
        return bytes.toByteArray();
    }

    /** Reads a header. A shard that is truncated, damaged or of a newer format, or no shard at all, is refused. */
    public static ShardHeader read(Path file) {
        try {
            byte[] start = Shard.read(file, 0, (int) Math.min(Files.size(file), LONGEST));
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(start));
            if (start.length < Long.BYTES || in.readLong() != Shard.MAGIC) {
                throw new InputException(file, "is not a shard that 'evimeth scan' wrote");
            }
            int format = in.readInt();
            if (format > Versions.FORMAT) {
                throw Versions.tooNew(file, format);
            }
            if (format == 1) {
                return formatOne(file);
            }
            int statistics = in.readInt();
            long model = in.readLong();
            int number = in.readInt();
            int count = in.readInt();
            String program = in.readUTF();
            if (Shard.checksum(Arrays.copyOf(start, start.length - in.available())) != in.readInt()) {
                throw Shard.damaged(file);
            }
            return new ShardHeader(
                    file, new Shard.Label(model, number, count), statistics == Versions.STATISTICS, program);
        } catch (EOFException | UTFDataFormatException e) {
            throw Shard.damaged(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    private static ShardHeader formatOne(Path file) throws IOException {
        ShardInput index = ShardInput.ofIndex(file);
        if (index.remaining() < FORMAT_1_TAIL) {
            throw Shard.damaged(file);
        }
        index.skip(index.remaining() - FORMAT_1_TAIL);
        return new ShardHeader(
                file, new Shard.Label(index.readLong(), index.readInt(), index.readInt()), false, "0.1.0");
    }

    /** Puts a run's shards in order, and refuses a set that is not exactly all those of the model. */
    public static List<ShardHeader> readAll(List<Path> paths, long model) {
        if (paths.isEmpty()) {
            throw new UsageException("no shard is given");
        }
        List<ShardHeader> headers = paths.stream().map(ShardHeader::read).toList();
        int count = headers.get(0).label.count();
        Map<Integer, ShardHeader> ordered = new TreeMap<>();
        for (ShardHeader shard : headers) {
            if (shard.label.model() != model) {
                throw new InputException(shard.file, "is a foreign shard: it was scanned with another model");
            }
            if (shard.label.count() != count) {
                throw new InputException(
                        shard.file,
                        "is one of " + shard.label.count() + " shards, but " + paths.get(0) + " is one of " + count);
            }
            ShardHeader twin = ordered.put(shard.label.number(), shard);
            if (twin != null) {
                throw new InputException(
                        shard.file, "repeats shard " + shard.label.number() + ", given as " + twin.file);
            }
        }
        for (int number = 1; number <= count; number++) {
            if (!ordered.containsKey(number)) {
                throw new InputException("shard " + number + " of " + count + " is missing");
            }
        }
        return List.copyOf(ordered.values());
    }
}
