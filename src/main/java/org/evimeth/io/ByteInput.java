package org.evimeth.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The bytes of a user's file or pipe, with any gzip or BGZF layer removed. The file is opened once and read forwards,
 * and its first bytes can be examined beforehand. Every failure is an {@link InputException}.
 */
public final class ByteInput extends InputStream {
    private static final int HEAD_BYTES = 64;
    private static final int MAX_GZIP_LAYERS = 3;
    private static final int MAX_INFLATERS = 8;
    private static final String GZIP_MAGIC = "\u001f\u008b";
    private static final Map<String, String> UNREADABLE = Map.of(
            "1AY&SY", "is compressed with bzip2; unpack it, or use gzip",
            "\u00fd7zXZ", "is compressed with xz; unpack it, or use gzip",
            "(\u00b5/\u00fd", "is compressed with zstd; unpack it, or use gzip",
            "PK\3\4", "is a zip archive or a workbook; unpack it, or save it as CSV or tab-separated text",
            "\u00d0\u00cf\u0011\u00e0", "is an Excel workbook; save it as CSV or tab-separated text",
            "&\u00fc\u008f\u0088", "is a bigWig track, which has no read counts; use the table it was made from",
            "\u00eb\u00f2\u0089\u0087", "is a bigBed track; convert it with bigBedToBed");

    private final Path path;
    private final InputStream source;
    private final boolean compressed;
    private final byte[] head;
    private int headUsed;

    private ByteInput(Path path, InputStream source, boolean compressed) throws IOException {
        this.path = path;
        this.source = source;
        this.compressed = compressed;
        try {
            head = source.readNBytes(HEAD_BYTES);
        } catch (IOException | InputException e) {
            source.close();
            throw e;
        }
    }

    /** Opens a file to be read on the calling thread alone. */
    public static ByteInput open(Path path) {
        return open(path, 1, Progress.SILENT);
    }

    /**
     * Opens a file.
     *
     * @param threads with more than one, a second thread decompresses ahead of the reader; with more than two, half of
     * them inflate BGZF
     * @param progress advanced by the bytes read from the file, before decompression
     */
    public static ByteInput open(Path path, int threads, Progress progress) {
        if (Files.isDirectory(path)) {
            throw new InputException(path, "is a folder, not a file");
        }
        try {
            ByteInput input = new ByteInput(path, new Metered(Files.newInputStream(path), progress), false);
            for (int layer = 0; layer < MAX_GZIP_LAYERS && input.startsWith(GZIP_MAGIC); layer++) {
                InputStream inflated = threads > 2
                        ? new ParallelBgzf(input, Math.min(MAX_INFLATERS, (threads + 1) / 2))
                        : new GzipInput(input);
                input = new ByteInput(path, threads > 1 ? new ReadAhead(inflated) : inflated, true);
            }
            for (Map.Entry<String, String> kind : UNREADABLE.entrySet()) {
                if (input.startsWith(kind.getKey()) || (input.startsWith("BZh") && input.holds(4, kind.getKey()))) {
                    input.close();
                    throw new InputException(path, kind.getValue());
                }
            }
            return input;
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** The file, for messages. */
    public Path path() {
        return path;
    }

    /** Whether the bytes differ from those on disk. */
    public boolean compressed() {
        return compressed;
    }

    /** Whether the content begins with {@code magic}, each character standing for one byte. */
    public boolean startsWith(String magic) {
        return holds(0, magic);
    }

    /** The first 64 bytes of the content, or all of a shorter one. */
    public byte[] head() {
        return Arrays.copyOf(head, head.length);
    }

    /** Whether the content begins without control characters, or as wide text. Some binary files do so by chance. */
    public boolean looksLikeText() {
        return IntStream.range(0, head.length).noneMatch(i -> head[i] > 0 && head[i] < '\t')
                && IntStream.range(0, head.length).anyMatch(i -> head[i] >= ' ');
    }

    private boolean holds(int offset, String magic) {
        for (int i = 0; i < magic.length(); i++) {
            if (offset + i >= head.length || head[offset + i] != (byte) magic.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (headUsed < head.length || length == 0) {
            int count = Math.min(length, head.length - headUsed);
            System.arraycopy(head, headUsed, into, offset, count);
            headUsed += count;
            return count;
        }
        try {
            return source.read(into, offset, length);
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }

    /** Reports the bytes that pass. It never asks a stream what is available, which fails on a pipe. */
    private static final class Metered extends BulkInput {
        private final InputStream source;
        private final Progress progress;

        Metered(InputStream source, Progress progress) {
            this.source = source;
            this.progress = progress;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = source.read(into, offset, length);
            progress.advance(Math.max(count, 0));
            return count;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
