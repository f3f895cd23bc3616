package org.evimeth.counts.formats;

import java.util.Arrays;
import org.evimeth.counts.store.Rows;
import org.evimeth.io.Words;

/**
 * Reads the start of lines that begin like an example: the same text, and then a position of as many digits that
 * differs only in its last eight.
 */
final class RowHead {
    private static final int EIGHT_DIGITS = 100_000_000;

    /** The bytes of the text, the tab and the position. */
    final int length;

    private final byte[] contig;

    /** What comes before the position's last eight digits: the contig, a tab and any higher digits. */
    private final byte[] fixed;

    private final long fixedWord;
    private final long fixedMask;
    private final int unusedBits;

    /** The 0-based position of a row whose last eight digits are zeros. */
    private final int origin;

    /** The range of those digits. */
    private final int lowest;

    private final int highest;

    /** For lines like that of this contig and 0-based position. The contig is empty for a field after the first. */
    RowHead(byte[] contig, int position, int firstBase) {
        this.contig = contig;
        int written = position + firstBase;
        int high = written / EIGHT_DIGITS;
        int highDigits = high == 0 ? 0 : high < 10 ? 1 : 2;
        fixed = Arrays.copyOf(contig, contig.length + 1 + highDigits);
        fixed[contig.length] = '\t';
        for (int at = fixed.length - 1, rest = high; rest > 0; at--, rest /= 10) {
            fixed[at] = (byte) ('0' + rest % 10);
        }
        fixedWord = Words.at(fixed.length < Long.BYTES ? Arrays.copyOf(fixed, Long.BYTES) : fixed, 0);
        fixedMask = fixed.length >= Long.BYTES ? -1 : (1L << (8 * fixed.length)) - 1;
        int lowDigits = 1;
        int range = 10;
        for (; range <= written && range < EIGHT_DIGITS; range *= 10) {
            lowDigits++;
        }
        length = fixed.length + lowDigits;
        unusedBits = Long.SIZE - 8 * lowDigits;
        origin = high * EIGHT_DIGITS - firstBase;
        lowest = high > 0 ? 0 : lowDigits == 1 ? firstBase : range / 10;
        highest = (int) Math.min(range - 1, (long) Rows.MAX_POSITION - origin);
    }

    /** Whether a line of this contig and 0-based position begins like the example. */
    boolean isFor(byte[] otherContig, int position) {
        return position - origin >= lowest && position - origin <= highest && Arrays.equals(contig, otherContig);
    }

    /** The 0-based position, or -1 if the text does not begin like the example. The byte after it is not looked at. */
    int position(byte[] text, int at) {
        long digits = DigitWords.at(text, at + fixed.length) << unusedBits;
        long faults = ((Words.at(text, at) ^ fixedWord) & fixedMask) | DigitWords.notDigits(digits);
        int low = DigitWords.eightDigits(digits);
        boolean clean = faults == 0
                && low >= lowest
                && low <= highest
                && (fixed.length <= Long.BYTES || Arrays.equals(text, at, at + fixed.length, fixed, 0, fixed.length));
        return clean ? origin + low : -1;
    }

    /**
     * For a field after the first: whether it repeats the clean position before it, which is quicker than to read it.
     */
    boolean repeats(byte[] text, int at) {
        long digits = Words.at(text, at + fixed.length) ^ Words.at(text, at + fixed.length - length);
        return (((Words.at(text, at) ^ fixedWord) & fixedMask) | digits << unusedBits) == 0;
    }
}
