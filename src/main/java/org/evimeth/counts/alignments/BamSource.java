package org.evimeth.counts.alignments;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigLimit;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * BAM records, cut straight from the inflated bytes: making an htsjdk record of each would cost more than counting.
 */
final class BamSource implements ReadSource {
    private static final int MAX_TEXT_BYTES = 1 << 16;

    private final ByteInput input;
    private final List<Contig> contigs = new ArrayList<>();
    private final boolean reordered;

    /** The start of a record that the last batch had no room for. */
    private byte[] carried = new byte[0];

    private long records;

    BamSource(ByteInput input) {
        this.input = input;
        readBytes(AlignmentKind.BAM_MAGIC.length());
        int textBytes = readSize(Integer.MAX_VALUE);
        reordered = ReadSource.isReordered(readText(Math.min(textBytes, MAX_TEXT_BYTES)));
        for (int left = textBytes - MAX_TEXT_BYTES; left > 0; left -= MAX_TEXT_BYTES) {
            readBytes(Math.min(left, MAX_TEXT_BYTES));
        }
        int count = readSize(Integer.MAX_VALUE);
        ContigLimit.require(input.path(), count);
        for (int left = count; left > 0; left--) {
            String name = readText(readSize(MAX_TEXT_BYTES)).trim();
            contigs.add(new Contig(name, readSize(Integer.MAX_VALUE)));
        }
    }

    @Override
    public List<Contig> contigs() {
        return contigs;
    }

    @Override
    public boolean reordered() {
        return reordered;
    }

    @Override
    public @Nullable Supplier<Batch> next() {
        byte[] bytes = Arrays.copyOf(carried, Batch.USUAL_BYTES);
        int filled = fill(bytes, carried.length);
        if (filled == 0) {
            return null;
        }
        if (filled >= Integer.BYTES && endOfRecord(bytes, 0) > bytes.length) {
            bytes = Arrays.copyOf(bytes, endOfRecord(bytes, 0));
            filled = fill(bytes, filled);
        }
        long first = records + 1;
        int end = 0;
        while (end + Integer.BYTES <= filled && endOfRecord(bytes, end) <= filled) {
            end = endOfRecord(bytes, end);
            records++;
        }
        if (end == 0) {
            throw truncated();
        }
        carried = Arrays.copyOfRange(bytes, end, filled);
        Batch batch = new Batch(bytes, end, first);
        return () -> batch;
    }

    private int endOfRecord(byte[] bytes, int at) {
        try {
            return at + Integer.BYTES + Read.checkedSize(Batch.sizeAt(bytes, at));
        } catch (Read.Malformed e) {
            throw e.in(input.path(), records + 1);
        }
    }

    private int readSize(int max) {
        int size = Batch.sizeAt(readBytes(Integer.BYTES), 0);
        if (size < 0 || size > max) {
            throw new InputException(input.path(), "the BAM header is damaged");
        }
        return size;
    }

    private String readText(int count) {
        return new String(readBytes(count), StandardCharsets.UTF_8);
    }

    private byte[] readBytes(int count) {
        byte[] bytes = new byte[count];
        if (fill(bytes, 0) < count) {
            throw truncated();
        }
        return bytes;
    }

    /** Fills the array from a place on, as far as the file allows, and returns how much of it is filled. */
    private int fill(byte[] bytes, int from) {
        int filled = from;
        for (int count = 0; count >= 0 && filled < bytes.length; filled += Math.max(0, count)) {
            count = input.read(bytes, filled, bytes.length - filled);
        }
        return filled;
    }

    private InputException truncated() {
        return new InputException(input.path(), "the BAM file is truncated");
    }
}
