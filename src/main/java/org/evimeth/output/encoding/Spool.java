package org.evimeth.output.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.evimeth.io.InputException;

/** Bytes that wait for their place in a file: in memory while they are few, and on disk after that. */
public final class Spool {
    private static final int MEMORY_LIMIT = 1 << 17;

    private final Path overflow;
    private final Bytes tail = new Bytes();
    private long spilled;

    /** A spool that creates {@code overflow} if it needs to. The caller deletes that file. */
    public Spool(Path overflow) {
        this.overflow = overflow;
    }

    /** The number of bytes appended so far. */
    public long size() {
        return spilled + tail.size();
    }

    /** Adds bytes at the end. */
    public void append(Bytes bytes) {
        if (tail.put(bytes).size() < MEMORY_LIMIT) {
            return;
        }
        try (OutputStream out = Files.newOutputStream(overflow, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            out.write(tail.array(), 0, tail.size());
        } catch (IOException e) {
            throw new InputException(overflow, e);
        }
        spilled += tail.size();
        tail.clear();
    }

    /** Appends everything to a file. */
    public void copyTo(OutputFile file) {
        if (spilled > 0) {
            Bytes piece = new Bytes();
            try (InputStream in = Files.newInputStream(overflow)) {
                do {
                    piece.advance(in.readNBytes(piece.clear().reserve(MEMORY_LIMIT), 0, MEMORY_LIMIT));
                    file.append(piece);
                } while (piece.size() > 0);
            } catch (IOException e) {
                throw new InputException(overflow, e);
            }
        }
        file.append(tail);
    }
}
