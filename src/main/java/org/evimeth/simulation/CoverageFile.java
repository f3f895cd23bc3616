package org.evimeth.simulation;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.evimeth.io.InputException;

/** One sample's Bismark coverage file, as it is written. It is BGZF, which any gzip reader takes. */
final class CoverageFile implements AutoCloseable {
    private static final int FASTEST = 1;

    /** Room for all of a row but its contig. */
    private static final int ROW_BYTES = 64;

    private final Path shownAs;
    private final OutputStream out;

    /** Writes at one path, and names another in messages. */
    CoverageFile(Path path, Path shownAs) {
        this.shownAs = shownAs;
        try {
            out = new BlockCompressedOutputStream(Files.newOutputStream(path), (Path) null, FASTEST);
        } catch (IOException e) {
            throw new InputException(shownAs, e);
        }
    }

    /** Adds a row for each of a contig's sites that has reads. */
    void add(Landscape landscape, Sequencer.Counts counts) {
        byte[] name = (landscape.name() + '\t').getBytes(StandardCharsets.UTF_8);
        byte[] row = Arrays.copyOf(name, name.length + ROW_BYTES);
        try {
            for (int i = 0; i < landscape.sites(); i++) {
                int methylated = counts.methylated()[i];
                int unmethylated = counts.unmethylated()[i];
                if (methylated + unmethylated > 0) {
                    out.write(row, 0, fill(row, name.length, landscape.positions()[i] + 1, methylated, unmethylated));
                }
            }
        } catch (IOException e) {
            throw new InputException(shownAs, e);
        }
    }

    /** Writes the cells after the contig, and returns the length of the row. */
    private static int fill(byte[] row, int from, int position, int methylated, int unmethylated) {
        int at = cell(row, from, position, '\t');
        System.arraycopy(row, from, row, at, at - from);
        at += at - from;
        int tenths = (int) Math.round(1000.0 * methylated / (methylated + unmethylated));
        at = tenths % 10 == 0
                ? cell(row, at, tenths / 10, '\t')
                : cell(row, cell(row, at, tenths / 10, '.'), tenths % 10, '\t');
        return cell(row, cell(row, at, methylated, '\t'), unmethylated, '\n');
    }

    /** Writes a number that is not negative and the character after it, and returns the next free place. */
    private static int cell(byte[] row, int from, int number, char after) {
        int end = from + 1;
        for (long power = 10; power <= number; power *= 10) {
            end++;
        }
        for (int at = end - 1, rest = number; at >= from; at--, rest /= 10) {
            row[at] = (byte) ('0' + rest % 10);
        }
        row[end] = (byte) after;
        return end + 1;
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new InputException(shownAs, e);
        }
    }
}
