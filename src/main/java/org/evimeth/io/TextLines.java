package org.evimeth.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a user's text file: plain, gzip or BGZF; a file or a pipe; UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark; ended by LF, CRLF or CR. Every failure is an {@link InputException}.
 *
 * <p>There are three ways to read, which can be mixed. {@link #next} gives strings. {@link #advance} gives each line as
 * a range of {@link #buffer}. A hot loop can parse the whole lines from {@link #cursor} to {@link #limit} itself, and
 * then {@link #skip} them.
 */
public final class TextLines implements AutoCloseable {
    /** The longest line, in bytes. */
    public static final int MAX_LINE_BYTES = 1 << 22;

    /** The buffer has at least this many bytes after {@link #limit}, so a parser may load whole words. */
    public static final int PADDING = 64;

    private static final byte END_OF_FILE_MARK = 0x1a;

    private final Path path;
    private final InputStream input;
    private byte[] buffer = new byte[(1 << 16) + PADDING];
    private int start;
    private int end;
    private int cursor;
    private int limit;
    private int filled;
    private long lineNumber;
    private boolean exhausted;
    private boolean unterminated;
    private long firstLegacyLine;

    /** Reads an input from which nothing has been read yet, and closes it in the end. */
    public TextLines(ByteInput source) {
        path = source.path();
        input = WideText.asUtf8(source);
    }

    /** The lines of a text that was made from the file at {@code path}. */
    public TextLines(Path path, String text) {
        this.path = path;
        input = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Opens a file or a pipe. */
    public static TextLines open(Path path) {
        return new TextLines(ByteInput.open(path));
    }

    /** The next line without its ending, or null after the last. A line that is not UTF-8 is read as Windows-1252. */
    public @Nullable String next() {
        return advance() ? text() : null;
    }

    /** The current line as a string. */
    public String text() {
        return text(start, end);
    }

    /** A range of the {@link #buffer} as a string. */
    public String text(int from, int to) {
        String text = new String(buffer, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            firstLegacyLine = firstLegacyLine == 0 ? lineNumber : firstLegacyLine;
            return new String(buffer, from, to - from, Charset.forName("windows-1252"));
        }
    }

    /** The first line that had to be read as Windows-1252, which is a guess; 0 if there was none. */
    public long firstLegacyLine() {
        return firstLegacyLine;
    }

    /** The number of the current line, counted from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** The file, for messages. */
    public Path path() {
        return path;
    }

    /** An error that names the file and the current line. */
    public InputException error(String problem) {
        return new InputException(path, lineNumber, problem);
    }

    /** Moves to the next line, which lies from {@link #start} to {@link #end}. Returns false after the last. */
    public boolean advance() {
        if (cursor == limit && !refill()) {
            return false;
        }
        lineNumber++;
        byte[] bytes = buffer;
        int at = cursor;
        for (byte b = bytes[at]; b > '\r' || (b != '\n' && b != '\r'); b = bytes[++at]) {
            if (b == 0) {
                throw error("holds a zero byte, so it is binary or damaged, not text");
            }
        }
        // Files that were joined with cat have a byte-order mark at the start of each part.
        boolean mark = bytes[cursor] == (byte) 0xef && bytes[cursor + 1] == (byte) 0xbb && bytes[cursor + 2] == -0x41;
        start = mark ? cursor + 3 : cursor;
        end = at > start && bytes[at - 1] == END_OF_FILE_MARK ? at - 1 : at;
        cursor = bytes[at] == '\r' && at + 1 < limit && bytes[at + 1] == '\n' ? at + 2 : at + 1;
        return true;
    }

    /** Whether the current line is the last and has no line ending, as when a file was cut short. */
    public boolean unterminated() {
        return unterminated && cursor == limit;
    }

    /** The UTF-8 bytes around the current line. The array and its content change with each {@link #advance}. */
    public byte[] buffer() {
        return buffer;
    }

    /** Where the current line starts in the buffer. */
    public int start() {
        return start;
    }

    /** Where the current line's ending starts in the buffer. */
    public int end() {
        return end;
    }

    /** Where the next line starts in the buffer. */
    public int cursor() {
        return cursor;
    }

    /** Where the whole lines in the buffer end. If that is after the cursor, the last byte is a line ending. */
    public int limit() {
        return limit;
    }

    /** Moves the cursor to the start of a later line, past {@code lines} that the caller has parsed. */
    public void skip(int newCursor, int lines) {
        cursor = newCursor;
        lineNumber += lines;
    }

    private boolean refill() {
        System.arraycopy(buffer, limit, buffer, 0, filled - limit);
        filled -= limit;
        cursor = 0;
        limit = 0;
        while (limit == 0 && !exhausted) {
            int searched = Math.max(0, filled - 1);
            readMore();
            // A final CR may be half of a CRLF, so it does not count until the next byte is known.
            for (int at = filled - 1; at >= searched && limit == 0; at--) {
                if (buffer[at] == '\n' || (buffer[at] == '\r' && (at < filled - 1 || exhausted))) {
                    limit = at + 1;
                }
            }
        }
        if (limit == 0 && filled > 0) {
            unterminated = true;
            buffer[filled++] = '\n';
            limit = filled;
        }
        return limit > 0;
    }

    private void readMore() {
        if (filled == buffer.length - PADDING) {
            if (filled >= MAX_LINE_BYTES) {
                throw new InputException(
                        path, lineNumber + 1, "the line is longer than the limit of " + MAX_LINE_BYTES + " bytes");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled + PADDING);
        }
        try {
            int count = input.read(buffer, filled, buffer.length - PADDING - filled);
            exhausted = count < 0;
            filled += Math.max(count, 0);
        } catch (IOException e) {
            throw new InputException(path, e);
        } catch (InputException e) {
            throw e.getCause() instanceof IOException cause && lineNumber > 0
                    ? new InputException(path, lineNumber + 1, String.valueOf(cause.getMessage()))
                    : e;
        }
    }

    @Override
    public void close() {
        try {
            input.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }
}
