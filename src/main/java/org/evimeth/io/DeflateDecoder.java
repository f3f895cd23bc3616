package org.evimeth.io;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/**
 * Decodes a DEFLATE stream (RFC 1951) of any length, a piece at a time. It reads and copies whole words, which zlib
 * does not. libdeflate does, but needs a whole stream in memory.
 */
final class DeflateDecoder {
    /** The input that a step may need: a block's header, and a word beyond it. */
    static final int LOOK_AHEAD = 1024;

    private static final int HISTORY = 1 << 15;
    private static final int FULL = HISTORY + (1 << 17);

    /** Room for the longest match, and the words that its copy writes beyond it. */
    private static final int SLACK = 512;

    /** An entry has the bits to consume in its lowest byte, those of them that are extra in the next, then a value. */
    private static final int EXTRA = 8;

    private static final int VALUE = 16;
    private static final int LITERAL = 1 << 31;
    private static final int END_OF_BLOCK = 1 << 30;

    private static final byte[] LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    private static final int[] SYMBOLS =
            IntStream.range(0, 288).map(DeflateDecoder::symbol).toArray();
    private static final int[] DISTANCES =
            IntStream.range(0, 32).map(DeflateDecoder::distance).toArray();
    private static final int[] LENGTHS =
            IntStream.range(0, 19).map(length -> LITERAL | length << VALUE).toArray();

    private enum State {
        HEADER,
        STORED,
        CODED,
        FINISHED
    }

    private final PrefixCode symbols = new PrefixCode(SYMBOLS);
    private final PrefixCode distances = new PrefixCode(DISTANCES);
    private final PrefixCode lengths = new PrefixCode(LENGTHS);
    private final byte[] out = new byte[FULL + SLACK];
    private int filled;
    private State state = State.HEADER;
    private boolean lastBlock;
    private int storedLeft;
    private byte[] in = {};

    /** The place in the input, in bits. Between steps, only those within the next byte. */
    private int bit;

    private static int symbol(int symbol) {
        if (symbol <= 256) {
            return symbol < 256 ? LITERAL | symbol << VALUE : END_OF_BLOCK;
        }
        int code = symbol - 257;
        int extra = Math.max(0, code / 4 - 1);
        return code >= 28
                ? (code == 28 ? range(258, 0) : 0)
                : range(3 + (code < 4 ? code : (4 + code % 4) << extra), extra);
    }

    private static int distance(int code) {
        int extra = Math.max(0, code / 2 - 1);
        return code >= 30 ? 0 : range(1 + (code < 2 ? code : (2 + code % 2) << extra), extra);
    }

    private static int range(int least, int extraBits) {
        return least << VALUE | extraBits << EXTRA | extraBits;
    }

    /** Prepares for another stream. */
    void reset() {
        filled = 0;
        bit = 0;
        state = State.HEADER;
    }

    boolean isFinished() {
        return state == State.FINISHED;
    }

    /**
     * Takes one step, and returns its output, which is good until the next.
     *
     * @param input has {@link #LOOK_AHEAD} bytes unless the file ends sooner, and begins its array, which has as many
     *     beyond its limit
     * @throws EOFException if the stream goes on beyond the file
     */
    @SuppressWarnings("ByteBufferBackingArray")
    ByteBuffer step(ByteBuffer input) throws DataFormatException, EOFException {
        if (filled >= FULL) {
            System.arraycopy(out, filled - HISTORY, out, 0, HISTORY);
            filled = HISTORY;
        }
        int from = filled;
        in = input.array();
        bit += Byte.SIZE * input.position();
        int end = Byte.SIZE * input.limit();
        try {
            switch (state) {
                case HEADER -> readHeader();
                case STORED -> copyStored(input.limit());
                default -> decode(end - Long.SIZE);
            }
        } catch (DataFormatException e) {
            // So near the end of the file, the step may have taken what lies beyond it for data.
            if (bit + Long.SIZE <= end) {
                throw e;
            }
            throw new EOFException();
        }
        if (bit > end || !input.hasRemaining()) {
            throw new EOFException();
        }
        input.position((isFinished() ? bit + Byte.SIZE - 1 : bit) / Byte.SIZE);
        bit %= Byte.SIZE;
        return ByteBuffer.wrap(out, from, filled - from);
    }

    /** At least 57 bits from a place on. */
    private static long peek(byte[] in, int bit) {
        return Words.at(in, bit >>> 3) >>> (bit & 7);
    }

    private int take(int count) {
        int value = (int) peek(in, bit) & ((1 << count) - 1);
        bit += count;
        return value;
    }

    private void readHeader() throws DataFormatException {
        lastBlock = take(1) == 1;
        int kind = take(2);
        state = kind == 0 ? State.STORED : State.CODED;
        switch (kind) {
            case 0 -> {
                take(-bit & 7);
                storedLeft = take(Short.SIZE);
                if ((storedLeft ^ take(Short.SIZE)) != 0xffff) {
                    throw new DataFormatException("a stored block has two lengths");
                }
            }
            case 1 -> setFixedCodes();
            case 2 -> readCodes();
            default -> throw new DataFormatException("a block is of no known kind");
        }
    }

    private void setFixedCodes() throws DataFormatException {
        byte[] sizes = new byte[SYMBOLS.length];
        Arrays.fill(sizes, (byte) 8);
        Arrays.fill(sizes, 144, 256, (byte) 9);
        Arrays.fill(sizes, 256, 280, (byte) 7);
        symbols.set(sizes, 0, SYMBOLS.length);
        Arrays.fill(sizes, (byte) 5);
        distances.set(sizes, 0, DISTANCES.length);
    }

    private void readCodes() throws DataFormatException {
        int symbolCount = 257 + take(5);
        int distanceCount = 1 + take(5);
        byte[] sizes = new byte[symbolCount + distanceCount];
        for (int i = 0, given = 4 + take(4); i < given; i++) {
            sizes[LENGTH_ORDER[i]] = (byte) take(3);
        }
        lengths.set(sizes, 0, LENGTHS.length);
        for (int at = 0; at < sizes.length; ) {
            int entry = lengths.entry(peek(in, bit));
            bit += entry & 0xff;
            byte size = (byte) (entry >>> VALUE);
            int run =
                    switch (size) {
                        case 16 -> 3 + take(2);
                        case 17 -> 3 + take(3);
                        case 18 -> 11 + take(7);
                        default -> 1;
                    };
            if (at + run > sizes.length || (size == 16 && at == 0)) {
                throw new DataFormatException("a block's code lengths do not fit");
            }
            Arrays.fill(sizes, at, at + run, size < 16 ? size : size == 16 ? sizes[at - 1] : 0);
            at += run;
        }
        symbols.set(sizes, 0, symbolCount);
        distances.set(sizes, symbolCount, distanceCount);
    }

    private void copyStored(int limit) {
        int count = Math.min(storedLeft, Math.min(FULL - filled, limit - bit / Byte.SIZE));
        System.arraycopy(in, bit / Byte.SIZE, out, filled, count);
        filled += count;
        bit += Byte.SIZE * count;
        storedLeft -= count;
        if (storedLeft == 0) {
            endBlock();
        }
    }

    private void endBlock() {
        state = lastBlock ? State.FINISHED : State.HEADER;
    }

    /** Decodes at least one symbol, and goes on until the block ends, the output is full or {@code stop} is passed. */
    private void decode(int stop) throws DataFormatException {
        do {
            decodeSome(stop, Math.min(FULL, filled + 2048));
        } while (state == State.CODED && bit <= stop && filled < FULL);
    }

    /** A short run, so that the JIT compiler soon takes it for a hot method. */
    private void decodeSome(int stop, int full) throws DataFormatException {
        byte[] input = in;
        byte[] output = out;
        int[] symbolTable = symbols.table;
        int[] distanceTable = distances.table;
        int at = bit;
        int to = filled;
        do {
            long bits = peek(input, at);
            int entry = symbolTable[(int) bits & PrefixCode.TABLE_MASK];
            if (entry == 0) {
                entry = symbols.longEntry(bits);
            }
            at += entry & 0xff;
            if (entry < 0) {
                output[to++] = (byte) (entry >>> VALUE);
                continue;
            }
            if (entry >= END_OF_BLOCK) {
                endBlock();
                break;
            }
            int length = value(entry, bits);
            bits >>>= entry;
            entry = distanceTable[(int) bits & PrefixCode.TABLE_MASK];
            if (entry == 0) {
                entry = distances.longEntry(bits);
            }
            at += entry & 0xff;
            repeat(output, to, value(entry, bits), length);
            to += length;
        } while (at <= stop && to < full);
        bit = at;
        filled = to;
    }

    /** An entry's least value, plus the extra bits that follow its code. */
    private static int value(int entry, long bits) {
        int extra = entry >>> EXTRA;
        return (entry >>> VALUE) + ((int) (bits >>> (entry - extra)) & ((1 << extra) - 1));
    }

    private static void repeat(byte[] output, int to, int distance, int length) throws DataFormatException {
        int from = to - distance;
        if (from < 0) {
            throw new DataFormatException("a match begins before the data");
        }
        if (distance < Long.BYTES) {
            for (int i = 0; i < length; i++) {
                output[to + i] = output[from + i];
            }
            return;
        }
        Words.put(output, to, Words.at(output, from));
        Words.put(output, to + Long.BYTES, Words.at(output, from + Long.BYTES));
        for (int i = 2 * Long.BYTES; i < length; i += Long.BYTES) {
            Words.put(output, to + i, Words.at(output, from + i));
        }
    }
}
