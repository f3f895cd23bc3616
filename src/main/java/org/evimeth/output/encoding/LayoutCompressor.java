package org.evimeth.output.encoding;

import static org.evimeth.output.encoding.BitField.push;

import org.evimeth.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * A DEFLATE encoder for the three kinds of data that make up nearly all of a run's output. Columns of numbers hold few
 * repeats, in known places, so a general encoder spends most of its time searching in vain. This one takes the repeats
 * that the layout gives, and learns its codes once for a series of buffers.
 */
public final class LayoutCompressor implements Compressor {
    /** What the data look like. Other data are compressed correctly, but poorly. */
    public enum Layout {
        /** Lines of contig, start, end and further fields, with tabs. */
        ROWS,
        /** The records of a bigBed: contig, start and end as 32-bit numbers, then the rest of BED9 and more as text. */
        CALLS,
        /** Records of an ascending 32-bit position and a float whose low byte is zero. */
        PAIRS
    }

    /** On less than this, codes of its own save too little to be worth learning. */
    private static final int LEAST_TO_LEARN_FROM = 2048;

    private static final int LARGEST_STORED_BLOCK = 0xFFFF;
    private static final int HEADER_ROOM = 512;

    private final Layout layout;
    private final Matches matches = new Matches();
    private @Nullable DeflateCodes learnt;

    /** A compressor that has learnt nothing yet. */
    public LayoutCompressor(Layout layout) {
        this.layout = layout;
    }

    /** One of these, or the library's with {@code -Devimeth.libdeflate=true}, which src/bench/deflate.sh compares. */
    public static Compressor of(Layout layout) {
        return Boolean.getBoolean("evimeth.libdeflate") ? Compressor.general() : new LayoutCompressor(layout);
    }

    @Override
    public void reset() {
        learnt = null;
    }

    @Override
    public void deflate(Bytes source, int from, int length, Bytes out) {
        // The encoder reads a few bytes past the end, and ignores them.
        byte[] data = source.reserve(Long.BYTES);
        switch (layout) {
            case ROWS -> matches.findInRows(data, from, from + length);
            case CALLS -> matches.findInCalls(data, from, from + length);
            case PAIRS -> matches.findInPairs(data, from, from + length);
        }
        if (learnt == null && length >= LEAST_TO_LEARN_FROM) {
            learnt = DeflateCodes.learn(data, from, matches);
        }
        byte[] target = out.reserve(HEADER_ROOM + 2 * length);
        int size = encode(data, from, learnt == null ? DeflateCodes.FIXED : learnt, target, out.size()) - out.size();
        if (size > length && length <= LARGEST_STORED_BLOCK) {
            out.put(1).putShort(length).putShort(~length).put(data, from, length);
        } else {
            out.advance(size);
        }
    }

    /**
     * Writes one block and returns where it ends. The {@code used} top bits of {@code bits} wait to be written; each
     * step stores a whole word and keeps those of its last, partial byte. For speed, that state stays in locals.
     */
    private int encode(byte[] data, int from, DeflateCodes codes, byte[] target, int offset) {
        long[] literals = codes.literals;
        int written = offset;
        long bits = 0;
        int used = 0;
        for (long field : codes.header) {
            bits = push(bits, field);
            used = (used & 7) + BitField.length(field);
            written = store(bits, used, target, written);
        }
        int at = from;
        for (int match = 0; match <= matches.count; match++) {
            int end = matches.start(match);
            while (end - at >= 4) {
                long a = literals[data[at] & 0xFF];
                long b = literals[data[at + 1] & 0xFF];
                long c = literals[data[at + 2] & 0xFF];
                long d = literals[data[at + 3] & 0xFF];
                bits = push(push(push(push(bits, a), b), c), d);
                used = (used & 7) + BitField.length(a + b + c + d);
                written = store(bits, used, target, written);
                at += 4;
            }
            // Up to three literals are left. Masks empty the fields past the end, as a branch would be mispredicted.
            long a = literals[data[at] & 0xFF] & ((at - end) >> 31);
            long b = literals[data[at + 1] & 0xFF] & ((at + 1 - end) >> 31);
            long c = literals[data[at + 2] & 0xFF] & ((at + 2 - end) >> 31);
            bits = push(push(push(bits, a), b), c);
            used = (used & 7) + BitField.length(a + b + c);
            written = store(bits, used, target, written);

            int length = matches.length(match);
            a = match < matches.count ? codes.lengths[length] : literals[DeflateCodes.END_OF_BLOCK];
            b = codes.distances[matches.distance(match)];
            bits = push(push(bits, a), b);
            used = (used & 7) + BitField.length(a + b);
            written = store(bits, used, target, written);
            at = end + length;
        }
        return (used & 7) > 0 ? written + 1 : written;
    }

    private static int store(long bits, int used, byte[] target, int at) {
        Words.put(target, at, bits >>> -used);
        return at + (used >>> 3);
    }
}
