package org.evimeth.output.encoding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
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

    /** Passes everything on, in pieces of one size but for the last. A piece is valid only during its call. */
    public void forEach(int pieceSize, Consumer<Bytes> action) {
        try (InputStream in = new SequenceInputStream(
                spilled > 0 ? Files.newInputStream(overflow) : InputStream.nullInputStream(),
                new ByteArrayInputStream(tail.array(), 0, tail.size()))) {
            Bytes piece = new Bytes();
            for (long left = size(); left > 0; left -= pieceSize) {
                piece.advance(in.readNBytes(piece.clear().reserve(pieceSize), 0, pieceSize));
                action.accept(piece);
            }
        } catch (IOException e) {
            throw new InputException(overflow, e);
        }
    }
}
