package org.evimeth.genome;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Where each sequence lies in a FASTA file.
 *
 * @param seekable whether the entries' offsets lead to the bases: the file is uncompressed and its lines are even
 */
record FastaIndex(List<Entry> entries, boolean seekable) {
    /** One row of a {@code .fai} file. */
    record Entry(String name, int length, long offset, int lineBases, int lineBytes) {
        long offsetOf(int position) {
            return offset + (long) (position / lineBases) * lineBytes + position % lineBases;
        }
    }

    /** From the {@code .fai} beside the file if that fits it, and otherwise from reading it through. */
    static FastaIndex of(Path fasta) {
        try (ByteInput input = open(fasta)) {
            List<Entry> entries = readFai(Path.of(fasta + ".fai"));
            if (entries != null && (input.compressed() || fits(entries, fasta))) {
                return new FastaIndex(entries, !input.compressed());
            }
            return new Scanner(input, OutputStream.nullOutputStream()).scan();
        } catch (IOException e) {
            throw new InputException(fasta, e);
        }
    }

    /** Writes the bases alone to {@code copy}, and returns the index of that file. */
    static FastaIndex unpack(Path fasta, Path copy) {
        try (ByteInput input = open(fasta);
                OutputStream out = Files.newOutputStream(copy)) {
            List<Entry> entries = new ArrayList<>();
            long offset = 0;
            for (Entry entry : new Scanner(input, out).scan().entries) {
                entries.add(new Entry(entry.name, entry.length, offset, Integer.MAX_VALUE, Integer.MAX_VALUE));
                offset += entry.length;
            }
            return new FastaIndex(entries, true);
        } catch (IOException e) {
            throw new InputException(copy, e);
        }
    }

    static boolean isCompressed(Path fasta) {
        try (ByteInput input = open(fasta)) {
            return input.compressed();
        }
    }

    private static ByteInput open(Path fasta) {
        if (Files.exists(fasta) && !Files.isRegularFile(fasta) && !Files.isDirectory(fasta)) {
            throw new InputException(fasta, "a reference is read more than once, so it cannot be a pipe");
        }
        return ByteInput.open(fasta);
    }

    private static @Nullable List<Entry> readFai(Path fai) {
        if (!Files.isRegularFile(fai)) {
            return null;
        }
        List<Entry> entries = new ArrayList<>();
        try (TextLines lines = TextLines.open(fai)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String[] cells = line.split("\t", -1);
                if (cells.length < 5) {
                    return null;
                }
                Entry entry = new Entry(
                        cells[0],
                        Integer.parseInt(cells[1]),
                        Long.parseLong(cells[2]),
                        Integer.parseInt(cells[3]),
                        Integer.parseInt(cells[4]));
                if (entry.length < 1 || entry.offset < 2 || entry.lineBases < 1 || entry.lineBytes < entry.lineBases) {
                    return null;
                }
                entries.add(entry);
                if (entries.size() > ContigLimit.LIMIT) {
                    // Reading the FASTA itself gives the refusal.
                    return null;
                }
            }
        } catch (NumberFormatException | InputException unusable) {
            return null;
        }
        return entries.isEmpty() ? null : entries;
    }

    /** Whether each entry's header line stands between the previous sequence and its own, and nothing follows. */
    private static boolean fits(List<Entry> entries, Path fasta) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(fasta.toFile(), "r")) {
            long end = 0;
            for (Entry entry : entries) {
                String header = between(file, end, entry.offset);
                String line = header.strip() + " ";
                int afterName = entry.name.length() + 1;
                if (!header.endsWith("\n") || !line.startsWith(">" + entry.name) || line.charAt(afterName) > ' ') {
                    return false;
                }
                end = entry.offsetOf(entry.length - 1) + 1;
            }
            return between(file, end, file.length()).isBlank();
        }
    }

    private static String between(RandomAccessFile file, long from, long to) throws IOException {
        if (to < from || to - from > TextLines.MAX_LINE_BYTES || to > file.length()) {
            return "?";
        }
        byte[] bytes = new byte[(int) (to - from)];
        file.seek(from);
        file.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Reads a FASTA file through. A sequence may be one line of any length, so this works on chunks, not lines. */
    private static final class Scanner {
        private static final int MAX_NAME = 1000;

        private final ByteInput input;
        private final OutputStream bases;
        private final List<Entry> entries = new ArrayList<>();
        private final StringBuilder header = new StringBuilder();
        private boolean even = true;
        private boolean inHeader;
        private long line = 1;
        private long lineStart;
        private long basesInLine;
        private long length;
        private long offset = -1;
        private long lineBases;
        private long lineBytes;

        Scanner(ByteInput input, OutputStream bases) {
            this.input = input;
            this.bases = bases;
        }

        FastaIndex scan() throws IOException {
            byte[] chunk = new byte[1 << 16];
            long consumed = input.startsWith("\u00ef\u00bb\u00bf") ? input.readNBytes(3).length : 0;
            for (int count; (count = input.read(chunk, 0, chunk.length)) >= 0; consumed += count) {
                bases.write(chunk, 0, scanChunk(chunk, count, consumed));
            }
            endLine(consumed);
            endSequence();
            if (entries.isEmpty()) {
                throw new InputException(input.path(), "holds no sequence; the reference must be FASTA");
            }
            return new FastaIndex(entries, even && !input.compressed());
        }

        /** Moves the chunk's bases to its front, and returns their number. */
        private int scanChunk(byte[] chunk, int count, long consumed) {
            int kept = 0;
            for (int at = 0; at < count; at++) {
                int from = at;
                while (!inHeader && at < count && chunk[at] > '>') {
                    at++;
                }
                if (at > from) {
                    addBases(at - from, consumed + from);
                    System.arraycopy(chunk, from, chunk, kept, at - from);
                    kept += at - from;
                }
                if (at == count) {
                    break;
                }
                byte b = chunk[at];
                if (b == '\n') {
                    endLine(consumed + at + 1);
                } else if (inHeader) {
                    if (header.length() < MAX_NAME) {
                        header.append((char) (b & 0xff));
                    }
                } else if (b == '>' && basesInLine == 0) {
                    endSequence();
                    inHeader = true;
                } else if (b == '-' || b == '*' || b == '.') {
                    addBases(1, consumed + at);
                    chunk[kept++] = 'N';
                } else if (b != '\r' && b != ' ' && b != '\t') {
                    throw notFasta();
                }
            }
            return kept;
        }

        private void addBases(int count, long at) {
            if (offset < 0) {
                throw notFasta();
            }
            // The bases must lie where the first line's layout predicts.
            long expected = lineBases == 0 ? length : length / lineBases * lineBytes + length % lineBases;
            even &= at == offset + expected && (lineBases == 0 || basesInLine + count <= lineBases);
            basesInLine += count;
            length += count;
        }

        private void endLine(long next) {
            if (inHeader) {
                inHeader = false;
                offset = next;
            } else if (lineBases == 0) {
                lineBases = basesInLine;
                lineBytes = next - lineStart;
            }
            line++;
            lineStart = next;
            basesInLine = 0;
        }

        private void endSequence() {
            if (offset >= 0) {
                String text =
                        new String(header.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
                String name = text.strip().split("\\s", -1)[0];
                if (length > Integer.MAX_VALUE - 8) {
                    throw new InputException(input.path(), name + " is longer than the limit of 2^31 bases");
                }
                entries.add(new Entry(name, (int) length, offset, (int) Math.max(1, lineBases), (int) lineBytes));
                ContigLimit.require(input.path(), entries.size());
            }
            header.setLength(0);
            length = 0;
            lineBases = 0;
        }

        private InputException notFasta() {
            return new InputException(input.path(), line, "this is not FASTA: a >name line, then lines of bases");
        }
    }
}
