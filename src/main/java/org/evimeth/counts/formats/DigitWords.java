package org.evimeth.counts.formats;

import org.evimeth.io.Words;

/** Reads decimal numbers from eight bytes at once. */
final class DigitWords {
    static final long ONES = 0x0101010101010101L;
    static final long HIGH_BITS = ONES << 7;

    private static final long ZEROS = '0' * ONES;
    private static final int MAX_COUNT_DIGITS = 4;

    private DigitWords() {}

    /** Eight bytes of text, in which a digit has its value and any other byte is above 9. */
    static long at(byte[] text, int offset) {
        return Words.at(text, offset) ^ ZEROS;
    }

    /** The high bit of the first byte above 9, and perhaps of later ones: adding 118 sets it. */
    static long notDigits(long word) {
        return ((word + 118 * ONES) | word) & HIGH_BITS;
    }

    /** The number of digits at the start of a word. */
    static int length(long word) {
        return Words.firstMarked(notDigits(word));
    }

    /** Whether both lengths are from one to four. */
    static boolean areCounts(int length, int otherLength) {
        return (((length - 1) | (otherLength - 1)) & -MAX_COUNT_DIGITS) == 0;
    }

    /** The counts at the start of two words, the first in the low half of the result. */
    static long counts(long word, int length, long otherWord, int otherLength) {
        long low = ((int) word << (Integer.SIZE - 8 * length)) & 0xFFFFFFFFL;
        return fourDigits(low | otherWord << (Long.SIZE - 8 * otherLength));
    }

    static int eightDigits(long digits) {
        return (int) ((fourDigits(digits) * (1 + (10_000L << 32))) >>> 32);
    }

    /** The number in each half of a word of digits. One step joins neighbouring digits, and the next joins pairs. */
    private static long fourDigits(long digits) {
        long pairs = ((digits * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        return ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
    }
}
