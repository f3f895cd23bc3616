package org.evimeth.counts.alignments;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.Words;

/**
 * BAM records, copied straight from the inflated bytes: making an htsjdk record of each would cost more than counting.
 */
final class BamSource implements ReadSource {
    private static final int BUFFER_BYTES = 1 << 16;

    private final ByteInput input;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private final byte[] word = new byte[Long.BYTES];
    private final List<Contig> contigs = new ArrayList<>();
    private final boolean reordered;
    private int at;
    private int limit;

    BamSource(ByteInput input) {
        this.input = input;
        readInt();
        int textBytes = readSize(Integer.MAX_VALUE);
        reordered = ReadSource.isReordered(readText(Math.min(textBytes, BUFFER_BYTES)));
        for (int left = textBytes - BUFFER_BYTES; left > 0; left -= BUFFER_BYTES) {
            readText(Math.min(left, BUFFER_BYTES));
        }
        for (int left = readSize(Integer.MAX_VALUE); left > 0; left--) {
            String name = readText(readSize(BUFFER_BYTES)).trim();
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
    public boolean next(Read read) {
        if (at == limit && !refill()) {
            return false;
        }
        int size = readInt();
        read.reserve(size);
        readFully(read.bytes, size);
        read.parse(size);
        return true;
    }

    private int readSize(int max) {
        int size = readInt();
        if (size < 0 || size > max) {
            throw new InputException(input.path(), "the BAM header is damaged");
        }
        return size;
    }

    private int readInt() {
        if (limit - at >= Long.BYTES) {
            at += Integer.BYTES;
            return (int) Words.at(buffer, at - Integer.BYTES);
        }
        readFully(word, Integer.BYTES);
        return (int) Words.at(word, 0);
    }

    private String readText(int count) {
        byte[] text = new byte[count];
        readFully(text, count);
        return new String(text, StandardCharsets.UTF_8);
    }

    private void readFully(byte[] into, int count) {
        for (int done = 0; done < count; ) {
            if (at == limit && !refill()) {
                throw new InputException(input.path(), "the BAM file is truncated");
            }
            int part = Math.min(count - done, limit - at);
            System.arraycopy(buffer, at, into, done, part);
            at += part;
            done += part;
        }
    }

    private boolean refill() {
        at = 0;
        limit = Math.max(0, input.read(buffer, 0, BUFFER_BYTES));
        return limit > 0;
    }
}
