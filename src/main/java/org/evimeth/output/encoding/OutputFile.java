package org.evimeth.output.encoding;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;

/** A buffered file of an {@link OutputSet}. A failure, such as a full disk, names the file that the user asked for. */
public final class OutputFile implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 17;

    private final OutputSet outputs;
    private final String suffix;
    private final Path destination;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_SIZE);

    /** Of what was appended. A file of gigabytes need then not be read again for its {@link Fingerprint}. */
    private final CRC32C checksum = new CRC32C();

    private long size;

    /** Starts what will become {@code PREFIX + suffix}. */
    public OutputFile(OutputSet outputs, String suffix) {
        this.outputs = outputs;
        this.suffix = suffix;
        destination = outputs.destination(suffix);
        try {
            channel = FileChannel.open(outputs.stage(suffix), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new InputException(destination, e);
        }
    }

    /** Writes a whole file at once. */
    public static void write(OutputSet outputs, String suffix, Bytes content) {
        try (OutputFile file = new OutputFile(outputs, suffix)) {
            file.append(content);
            file.finish();
        }
    }

    /** The number of bytes appended so far. */
    public long size() {
        return size;
    }

    /** Begins the file with room for a head that is known only at the end. */
    public void reserveHead(int bytes) {
        append(new Bytes().putZeros(bytes));
        checksum.reset();
    }

    /** Adds bytes at the end. */
    public void append(Bytes bytes) {
        checksum.update(bytes.array(), 0, bytes.size());
        for (int from = 0; from < bytes.size(); ) {
            int length = Math.min(buffer.remaining(), bytes.size() - from);
            buffer.put(bytes.array(), from, length);
            from += length;
            if (!buffer.hasRemaining()) {
                flush();
            }
        }
        size += bytes.size();
    }

    private void flush() {
        try {
            buffer.flip();
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new InputException(destination, e);
        }
    }

    /** Writes what is buffered and closes the file. */
    public void finish() {
        flush();
        close();
        outputs.note(suffix, Fingerprint.of(size, (int) checksum.getValue()));
    }

    /** Finishes the file, with {@code head} in all the room that was reserved for it. */
    public void finish(Bytes head) {
        long whole = size;
        int rest = (int) checksum.getValue();
        flush();
        try {
            channel.position(0);
        } catch (IOException e) {
            throw new InputException(destination, e);
        }
        checksum.reset();
        append(head);
        flush();
        close();
        outputs.note(
                suffix,
                Fingerprint.of(whole, Fingerprint.joined((int) checksum.getValue(), rest, whole - head.size())));
    }

    /** Releases the file without writing what is buffered. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new InputException(destination, e);
        }
    }
}
