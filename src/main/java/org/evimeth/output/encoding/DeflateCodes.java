package org.evimeth.output.encoding;

import java.util.Arrays;

/** The codes of one final DEFLATE block (RFC 1951), as {@link BitField}s, and the header that states them. */
final class DeflateCodes {
    static final int END_OF_BLOCK = 256;

    /** Four words of this length, and 7 bits left over from before, fit in a long. */
    static final int LONGEST_WORD = 14;

    private static final int LITERAL_AND_LENGTH_SYMBOLS = 285;
    private static final int DISTANCE_SYMBOLS = 16;
    private static final int[] HEADER_CODE_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** The format's built-in codes, which need no table in the header. */
    static final DeflateCodes FIXED = fixed();

    /** The block's header. */
    final long[] header;

    /** By byte value, followed by {@link #END_OF_BLOCK}. */
    final long[] literals;

    /** By the length of a match, with the extra bits included. */
    final long[] lengths = new long[Matches.LONGEST + 1];

    /** By the distance of a match, with the extra bits included. */
    final long[] distances = new long[Matches.FARTHEST + 1];

    private DeflateCodes(int[] literalLengths, int[] distanceLengths, long[] header) {
        this.header = header;
        literals = HuffmanCode.words(literalLengths);
        for (int length = Matches.SHORTEST; length <= Matches.LONGEST; length++) {
            int excess = length - Matches.SHORTEST;
            lengths[length] = BitField.join(literals[lengthSymbol(length)], BitField.of(excess, extraBits(excess, 2)));
        }
        long[] words = HuffmanCode.words(distanceLengths);
        for (int excess = 0; excess < Matches.FARTHEST; excess++) {
            distances[excess + 1] = BitField.join(words[bucket(excess, 1)], BitField.of(excess, extraBits(excess, 1)));
        }
    }

    private static DeflateCodes fixed() {
        int[] literalLengths = new int[288];
        Arrays.fill(literalLengths, 8);
        Arrays.fill(literalLengths, 144, 256, 9);
        Arrays.fill(literalLengths, 256, 280, 7);
        int[] distanceLengths = new int[DISTANCE_SYMBOLS];
        Arrays.fill(distanceLengths, 5);
        return new DeflateCodes(literalLengths, distanceLengths, new long[] {BitField.of(0b011, 3)});
    }

    /** Codes that suit the given data and can express any other. */
    static DeflateCodes learn(byte[] data, int from, Matches matches) {
        int[] literalCounts = new int[LITERAL_AND_LENGTH_SYMBOLS];
        int[] distanceCounts = new int[DISTANCE_SYMBOLS];
        int at = from;
        for (int match = 0; match <= matches.count; match++) {
            for (int end = matches.start(match); at < end; at++) {
                literalCounts[data[at] & 0xFF]++;
            }
            if (match < matches.count) {
                literalCounts[lengthSymbol(matches.length(match))]++;
                distanceCounts[bucket(matches.distance(match) - 1, 1)]++;
                at += matches.length(match);
            }
        }
        int[] literalLengths = HuffmanCode.lengths(literalCounts, LONGEST_WORD);
        int[] distanceLengths = HuffmanCode.lengths(distanceCounts, LONGEST_WORD);
        return new DeflateCodes(literalLengths, distanceLengths, header(literalLengths, distanceLengths));
    }

    private static long[] header(int[] literalLengths, int[] distanceLengths) {
        int[] all = Arrays.copyOf(literalLengths, LITERAL_AND_LENGTH_SYMBOLS + DISTANCE_SYMBOLS);
        System.arraycopy(distanceLengths, 0, all, LITERAL_AND_LENGTH_SYMBOLS, DISTANCE_SYMBOLS);
        int[] counts = new int[HEADER_CODE_ORDER.length];
        for (int length : all) {
            counts[length]++;
        }
        int[] headerLengths = HuffmanCode.lengths(counts, 7);
        long[] headerCode = HuffmanCode.words(headerLengths);

        long[] header = new long[4 + HEADER_CODE_ORDER.length + all.length];
        int size = 0;
        header[size++] = BitField.of(0b101, 3);
        header[size++] = BitField.of(LITERAL_AND_LENGTH_SYMBOLS - 257, 5);
        header[size++] = BitField.of(DISTANCE_SYMBOLS - 1, 5);
        header[size++] = BitField.of(HEADER_CODE_ORDER.length - 4, 4);
        for (int symbol : HEADER_CODE_ORDER) {
            header[size++] = BitField.of(headerLengths[symbol], 3);
        }
        for (int length : all) {
            header[size++] = headerCode[length];
        }
        return header;
    }

    private static int lengthSymbol(int length) {
        return END_OF_BLOCK + 1 + bucket(length - Matches.SHORTEST, 2);
    }

    /** Lengths and distances are coded like floating-point numbers, with 2 and 1 bits of mantissa in the symbol. */
    private static int bucket(int value, int mantissaBits) {
        int extraBits = extraBits(value, mantissaBits);
        return (extraBits << mantissaBits) + (value >>> extraBits);
    }

    private static int extraBits(int value, int mantissaBits) {
        return Integer.SIZE - 1 - mantissaBits - Integer.numberOfLeadingZeros(value | (1 << mantissaBits));
    }
}
