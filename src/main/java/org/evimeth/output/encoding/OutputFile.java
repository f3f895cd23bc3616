package org.evimeth.output.encoding;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;

/** A buffered file of an {@link OutputSet}. A failure, such as a full disk, names the file that the user asked for. */
public final class OutputFile implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 17;

    private final Path destination;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_SIZE);
    private long size;

    /** Starts what will become {@code PREFIX + suffix}. */
    public OutputFile(OutputSet outputs, String suffix) {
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

    /** Adds bytes at the end. */
    public void append(Bytes bytes) {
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
    }

    /** Finishes a file whose first bytes were a placeholder, and puts {@code head} in their place. */
    public void finish(Bytes head) {
        flush();
        try {
            channel.position(0);
        } catch (IOException e) {
            throw new InputException(destination, e);
        }
        append(head);
        finish();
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
