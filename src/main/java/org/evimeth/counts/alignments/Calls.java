package org.evimeth.counts.alignments;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one read shows at the wanted cytosines, by rising position. A call is a long that holds, from the top, the
 * position, a bit for the bottom strand, the state and the base quality.
 */
final class Calls {
    static final int UNMETHYLATED = 0;
    static final int METHYLATED = 1;

    /** Plus a base's code: the read has that base, which says nothing of methylation. */
    static final int OTHER_BASE = 16;

    /** The name that it shares with a mate on the same contig, while it is on its way to {@link Mates}; or null. */
    @Nullable
    String fragment;

    int contig;
    boolean second;
    boolean reverse;

    /** The reference range that the read covers; empty if it was filtered out. */
    int start;

    int end;
    int size;
    long[] calls = new long[8];

    void add(int position, boolean bottom, int state, int quality) {
        if (size == calls.length) {
            calls = Arrays.copyOf(calls, 2 * size);
        }
        calls[size++] = (long) position << 17 | (bottom ? 1 << 16 : 0) | state << 8 | quality;
    }

    /** Twice the position, plus one on the bottom strand. */
    static long cytosine(long call) {
        return call >>> 16;
    }

    static int position(long call) {
        return (int) (call >>> 17);
    }

    static int state(long call) {
        return (int) call >>> 8 & 0xff;
    }

    static int quality(long call) {
        return (int) call & 0xff;
    }

    static long withQuality(long call, int quality) {
        return (call & ~0xffL) | Math.min(quality, 0xff);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(contig);
        out.writeBoolean(second);
        out.writeBoolean(reverse);
        out.writeInt(start);
        out.writeInt(end);
        out.writeInt(size);
        for (int i = 0; i < size; i++) {
            out.writeLong(calls[i]);
        }
    }

    static Calls read(DataInput in) throws IOException {
        Calls read = new Calls();
        read.contig = in.readInt();
        read.second = in.readBoolean();
        read.reverse = in.readBoolean();
        read.start = in.readInt();
        read.end = in.readInt();
        read.size = in.readInt();
        read.calls = new long[read.size];
        for (int i = 0; i < read.size; i++) {
            read.calls[i] = in.readLong();
        }
        return read;
    }
}
