package org.evimeth.io;

import java.io.IOException;
import java.util.Arrays;

/**
 * Inflates a DEFLATE stream (RFC 1951) piece by piece. Count tables compress into many short matches, which zlib copies
 * byte by byte; this decoder reads bits and copies matches a word at a time. libdeflate does the same, but cannot
 * stream.
 */
final class Inflate {
    private static final int HISTORY = 1 << 15;
    private static final int FULL = HISTORY + (1 << 17);

    /** Past {@link #FULL}, there is room for the longest match and for the overrun of its last words. */
    private static final int SLACK = 320;

    /** The decoding loop returns this often, so that the JIT compiles it early and as a whole method. */
    private static final int STRIDE = 1 << 11;

    /** More input than one turn of that loop can consume. */
    private static final int MAX_STEP_BYTES = 16;

    private static final int LITERAL_BITS = 10;
    private static final int DISTANCE_BITS = 9;
    private static final int LITERAL_MASK = (1 << LITERAL_BITS) - 1;
    private static final int DISTANCE_MASK = (1 << DISTANCE_BITS) - 1;
    private static final int MAX_LITERALS = 288;
    private static final int MAX_DISTANCES = 32;
    private static final int NOT_A_LENGTH =
            HuffmanTable.LITERAL | HuffmanTable.LONG_CODE | HuffmanTable.END_OF_BLOCK | HuffmanTable.INVALID;
    private static final byte[] LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private final BitInput input;
    private final byte[] window = new byte[FULL + SLACK];
    private final byte[] lengths = new byte[MAX_LITERALS + MAX_DISTANCES];
    private final HuffmanTable literals = new HuffmanTable(LITERAL_BITS, literalMeanings());
    private final HuffmanTable distances = new HuffmanTable(DISTANCE_BITS, distanceMeanings());
    private final HuffmanTable lengthCodes = new HuffmanTable(7, lengthMeanings());
    private int start;
    private int end;
    private int storedBytesLeft;
    private boolean inCodedBlock;
    private boolean lastBlock;

    Inflate(BitInput input) {
        this.input = input;
    }

    /** Starts a new stream. */
    void reset() {
        end = 0;
        lastBlock = false;
    }

    /** Puts more output into the window, from {@link #start} to {@link #end}. Returns whether that is the last. */
    boolean advance() throws IOException {
        if (end >= FULL) {
            System.arraycopy(window, end - HISTORY, window, 0, HISTORY);
            end = HISTORY;
        }
        start = end;
        while (end < FULL) {
            if (inCodedBlock) {
                input.hasBytes(MAX_STEP_BYTES);
                decode(Math.min(FULL, end + STRIDE), Math.max(input.position, input.limit - MAX_STEP_BYTES));
            } else if (storedBytesLeft > 0) {
                copyStored();
            } else if (lastBlock) {
                return true;
            } else {
                readBlockHeader();
            }
        }
        return false;
    }

    byte[] window() {
        return window;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** Decodes at least one symbol, and stops once the output or the input has passed its mark. */
    private void decode(int outputMark, int inputMark) throws IOException {
        byte[] in = input.bytes;
        byte[] out = window;
        int[] literalEntries = literals.entries;
        int[] distanceEntries = distances.entries;
        int bit = 8 * input.position + input.usedBits;
        int bitMark = 8 * inputMark;
        int at = end;
        do {
            // One load gives 57 bits or more: enough for a run of literals, or for a length and a distance.
            long bits = Words.at(in, bit >>> 3) >>> (bit & 7);
            int entry = literalEntries[(int) bits & LITERAL_MASK];
            if ((entry & HuffmanTable.LITERAL) != 0) {
                int stop = bit + 57 - 2 * LITERAL_BITS;
                do {
                    out[at++] = (byte) (entry >>> 16);
                    bit += entry & 63;
                    bits >>>= entry;
                    entry = literalEntries[(int) bits & LITERAL_MASK];
                } while ((entry & HuffmanTable.LITERAL) != 0 && bit <= stop);
                bits = Words.at(in, bit >>> 3) >>> (bit & 7);
            }
            if ((entry & NOT_A_LENGTH) != 0) {
                entry = literals.lookUp(bits);
                if ((entry & HuffmanTable.LITERAL) != 0) {
                    out[at++] = (byte) (entry >>> 16);
                    bit += entry & 63;
                    continue;
                }
                if ((entry & NOT_A_LENGTH) != 0) {
                    bit += endBlock(entry);
                    break;
                }
            }
            long rest = bits >>> entry;
            int distanceEntry = distanceEntries[(int) rest & DISTANCE_MASK];
            if ((distanceEntry & NOT_A_LENGTH) != 0) {
                distanceEntry = longDistance(rest);
            }
            bit += (entry + distanceEntry) & 63;
            at = copy(out, at, HuffmanTable.value(distanceEntry, rest), HuffmanTable.value(entry, bits));
        } while (at < outputMark && bit < bitMark);
        end = at;
        input.drop(bit - 8 * input.position - input.usedBits);
    }

    private int endBlock(int entry) throws IOException {
        if ((entry & HuffmanTable.INVALID) != 0) {
            throw BitInput.damaged("a block holds an unknown code");
        }
        inCodedBlock = false;
        return entry & 63;
    }

    private int longDistance(long bits) throws IOException {
        int entry = distances.lookUp(bits);
        if ((entry & HuffmanTable.INVALID) != 0) {
            throw BitInput.damaged("a block holds an unknown distance");
        }
        return entry;
    }

    /** Copies a match, perhaps with some bytes too many, and returns where it ends. */
    private static int copy(byte[] out, int at, int distance, int length) throws IOException {
        int from = at - distance;
        if (distance < Long.BYTES || from < 0) {
            return copyOverlapping(out, at, from, length);
        }
        Words.put(out, at, Words.at(out, from));
        Words.put(out, at + 8, Words.at(out, from + 8));
        for (int done = 16; done < length; done += 8) {
            Words.put(out, at + done, Words.at(out, from + done));
        }
        return at + length;
    }

    private static int copyOverlapping(byte[] out, int at, int from, int length) throws IOException {
        if (from < 0) {
            throw BitInput.damaged("a match starts before the data");
        }
        for (int i = 0; i < length; i++) {
            out[at + i] = out[from + i];
        }
        return at + length;
    }

    private void copyStored() throws IOException {
        int count = Math.min(storedBytesLeft, FULL - end);
        input.skipBytes(count);
        System.arraycopy(input.bytes, input.position - count, window, end, count);
        end += count;
        storedBytesLeft -= count;
    }

    private void readBlockHeader() throws IOException {
        lastBlock = input.read(1) == 1;
        switch (input.read(2)) {
            case 0 -> {
                input.alignToByte();
                storedBytesLeft = input.read(16);
                if (input.read(16) != (storedBytesLeft ^ 0xffff)) {
                    throw BitInput.damaged("a stored block has two sizes");
                }
            }
            case 1 -> {
                Arrays.fill(lengths, 0, MAX_LITERALS, (byte) 8);
                Arrays.fill(lengths, 144, 256, (byte) 9);
                Arrays.fill(lengths, 256, 280, (byte) 7);
                Arrays.fill(lengths, MAX_LITERALS, lengths.length, (byte) 5);
                startCodedBlock(MAX_LITERALS, MAX_DISTANCES);
            }
            case 2 -> {
                int literalCount = 257 + input.read(5);
                int distanceCount = 1 + input.read(5);
                readLengths(4 + input.read(4), literalCount + distanceCount);
                startCodedBlock(literalCount, distanceCount);
            }
            default -> throw BitInput.damaged("a block is of an unknown type");
        }
    }

    private void startCodedBlock(int literalCount, int distanceCount) throws IOException {
        literals.build(lengths, 0, literalCount);
        distances.build(lengths, literalCount, distanceCount);
        inCodedBlock = true;
    }

    /** Reads the lengths of a block's codes, which are themselves run-length and Huffman coded. */
    private void readLengths(int lengthCodeCount, int total) throws IOException {
        Arrays.fill(lengths, (byte) 0);
        for (int i = 0; i < lengthCodeCount; i++) {
            lengths[LENGTH_ORDER[i]] = (byte) input.read(3);
        }
        lengthCodes.build(lengths, 0, LENGTH_ORDER.length);
        for (int done = 0; done < total; ) {
            int entry = lengthCodes.lookUp(input.peek());
            input.drop(entry & 63);
            int symbol = entry >>> 16;
            int run = symbol < 16 ? 1 : symbol == 18 ? 11 + input.read(7) : 3 + input.read(symbol - 14);
            if ((entry & HuffmanTable.INVALID) != 0 || done + run > total || (symbol == 16 && done == 0)) {
                throw BitInput.damaged("a block's codes are malformed");
            }
            byte length = symbol < 16 ? (byte) symbol : symbol == 16 ? lengths[done - 1] : 0;
            Arrays.fill(lengths, done, done + run, length);
            done += run;
        }
    }

    private static int[] literalMeanings() {
        int[] meanings = new int[MAX_LITERALS];
        for (int literal = 0; literal < 256; literal++) {
            meanings[literal] = literal << 16 | HuffmanTable.LITERAL;
        }
        meanings[256] = HuffmanTable.END_OF_BLOCK;
        fillRanges(meanings, 257, 28, 3, 4);
        meanings[285] = 258 << 16;
        return meanings;
    }

    private static int[] distanceMeanings() {
        int[] meanings = new int[MAX_DISTANCES];
        fillRanges(meanings, 0, 30, 1, 2);
        return meanings;
    }

    /** Symbols for consecutive ranges of values: two groups without extra bits, then one more bit for each group. */
    private static void fillRanges(int[] meanings, int first, int count, int firstValue, int groupSize) {
        Arrays.fill(meanings, first, meanings.length, HuffmanTable.INVALID);
        int value = firstValue;
        for (int i = 0; i < count; i++) {
            int extraBits = Math.max(0, i / groupSize - 1);
            meanings[first + i] = value << 16 | extraBits;
            value += 1 << extraBits;
        }
    }

    private static int[] lengthMeanings() {
        int[] meanings = new int[LENGTH_ORDER.length];
        for (int symbol = 0; symbol < meanings.length; symbol++) {
            meanings[symbol] = symbol << 16;
        }
        return meanings;
    }
}
