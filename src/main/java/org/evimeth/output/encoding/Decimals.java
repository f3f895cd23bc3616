package org.evimeth.output.encoding;

import org.evimeth.io.Words;

/**
 * Prints numbers as decimal text, without garbage and whatever the locale. Every number is within 0.05% of its value,
 * trailing zeros are dropped, NaN is {@code NA}, and values below 0.0001 take an exponent, as in {@code 1.234e-56}.
 */
public final class Decimals {
    /** The log of 1e-300. Readers take a column for text if one of its numbers is too small for a double. */
    public static final double LOG_LEAST_PROBABILITY = Math.log(1e-300);

    private static final double LN_10 = StrictMath.log(10);
    private static final double LOG10_E = 1 / LN_10;
    private static final long ZEROS = 0x3030303030303030L;
    private static final long ZERO_POINT_ZEROS = 0x3030303030302E30L;
    private static final long NA = 'N' | 'A' << 8;
    private static final long INF = 'I' | 'n' << 8 | 'f' << 16;

    /** More than the longest number, and a word after it. */
    private static final int ROOM = 40;

    private static final int SMALLEST_PLAIN_EXPONENT = -4;
    private static final double LARGEST_PLAIN = 1e9;

    /** More than the error of {@link #mantissa}, in units of the fifth digit. */
    private static final double DOUBT = 1e-3;

    /** What brings four digits before the point, by the number of zeros after it. */
    private static final double[] SCALES = {1e4, 1e5, 1e6, 1e7};

    private static final int STEPS = 256;

    /** 10^(i / STEPS). */
    private static final double[] POWERS = new double[STEPS + 1];

    /** The four digits of each number below 10,000, as one byte each from 0 to 9, the first in the lowest byte. */
    private static final int[] DIGITS = new int[10_000];

    static {
        for (int i = 0; i <= STEPS; i++) {
            POWERS[i] = StrictMath.exp(LN_10 * i / STEPS);
        }
        for (int i = 1; i < DIGITS.length; i++) {
            DIGITS[i] = (DIGITS[i / 10] >>> 8) | ((i % 10) << 24);
        }
    }

    private Decimals() {}

    /** Appends a whole number. */
    public static void integer(Bytes out, long value) {
        out.endAt(integer(out.reserve(ROOM), out.size(), value));
    }

    /** As every method here that takes an array, this writes from {@code at} on and returns where the text ends. */
    private static int integer(byte[] text, int at, long value) {
        if (value < 0 || value >= 100_000_000) {
            return longInteger(text, at, value);
        }
        int whole = (int) value;
        if (whole < 10_000) {
            int zeros = ((whole - 10) >>> 31) + ((whole - 100) >>> 31) + ((whole - 1000) >>> 31);
            return put(text, at, (DIGITS[whole] | ZEROS) >>> (8 * zeros), 4 - zeros);
        }
        int zeros = ((whole - 100_000) >>> 31) + ((whole - 1_000_000) >>> 31) + ((whole - 10_000_000) >>> 31);
        return put(text, at, (eightDigits(whole) | ZEROS) >>> (8 * zeros), 8 - zeros);
    }

    private static int longInteger(byte[] text, int at, long value) {
        return value < 0
                ? integer(text, put(text, at, '-', 1), Math.negateExact(value))
                : put(
                        text,
                        integer(text, at, value / 100_000_000),
                        eightDigits((int) (value % 100_000_000)) | ZEROS,
                        8);
    }

    private static long eightDigits(int value) {
        int high = value / 10_000;
        return DIGITS[high] | ((long) DIGITS[value - high * 10_000] << 32);
    }

    /**
     * Appends a number: three decimals from 1 to a billion, four significant digits otherwise. The digits do not depend
     * on the sign, and zero has none.
     */
    public static void number(Bytes out, double value) {
        out.endAt(number(out.reserve(ROOM), out.size(), value));
    }

    private static int number(byte[] text, int start, double value) {
        double size = Math.abs(value);
        if (!(size > 0)) {
            return size == 0 ? put(text, start, '0', 1) : put(text, start, NA, 2);
        }
        // The sign and the leading zeros are counted from the bits, since branches on them would be mispredicted.
        text[start] = '-';
        int at = start + isBelow(value, 0);
        if (size < 1e-4 || size >= LARGEST_PLAIN) {
            return scientific(text, at, StrictMath.log(size));
        }
        if (size < 1) {
            int zeros = isBelow(size, 0.1) + isBelow(size, 0.01) + isBelow(size, 0.001);
            return fourDigits(text, at, (int) (size * SCALES[zeros] + 0.5), -1 - zeros);
        }
        long thousandths = (long) (size * 1000 + 0.5);
        long whole = thousandths / 1000;
        return decimals(text, integer(text, at, whole), DIGITS[(int) (thousandths - whole * 1000)] >>> 8);
    }

    private static int isBelow(double value, double bound) {
        return (int) (Double.doubleToRawLongBits(value - bound) >>> 63);
    }

    /** Appends the probability exp({@code log}) to four significant digits, or 1e-300 if it is less. */
    public static void fromLog(Bytes out, double log) {
        out.endAt(scientific(out.reserve(ROOM), out.size(), log < LOG_LEAST_PROBABILITY ? LOG_LEAST_PROBABILITY : log));
    }

    private static int scientific(byte[] text, int at, double log) {
        if (isSpecial(log)) {
            return special(text, at, log);
        }
        double log10 = log * LOG10_E;
        long exponent = floor(log10);
        return fourDigits(text, at, (int) (mantissa(log10 - (double) exponent) * 1000 + 0.5), exponent);
    }

    /**
     * Appends exp({@code log}) rounded up to five significant digits. The printed value is at most a threshold only if
     * {@code log <= Math.log(threshold)}, and for a threshold of up to five digits the reverse holds too. It stops at
     * 1e-300.
     */
    public static void fromLogUpward(Bytes out, double log) {
        out.endAt(upward(out.reserve(ROOM), out.size(), log));
    }

    private static int upward(byte[] text, int at, double log) {
        if (log <= LOG_LEAST_PROBABILITY) {
            return scientific(text, at, LOG_LEAST_PROBABILITY);
        }
        if (isSpecial(log)) {
            return special(text, at, log);
        }
        double log10 = log * LOG10_E;
        long exponent = floor(log10);
        double scaled = mantissa(log10 - (double) exponent) * 10_000;
        int digits = (int) (scaled + (1 - DOUBT));
        if (digits - scaled < DOUBT && exceeds(log, digits, exponent - 4)) {
            digits++;
        }
        if (digits >= 100_000) {
            digits = (digits + 9) / 10;
            exponent++;
        }
        return significant(text, at, eightDigits(digits) >>> 24, exponent);
    }

    private static boolean exceeds(double log, int digits, long exponent) {
        return log > Math.log(Double.parseDouble(digits + "e" + exponent));
    }

    /** Whether the value needs no digits worked out. */
    private static boolean isSpecial(double log) {
        return log == 0 || !(log < 1e15);
    }

    private static int special(byte[] text, int at, double log) {
        return log == 0 ? put(text, at, '1', 1) : log > 0 ? put(text, at, INF, 3) : put(text, at, NA, 2);
    }

    private static long floor(double value) {
        long truncated = (long) value;
        return truncated - isBelow(value, (double) truncated);
    }

    /** 10^fraction for a fraction in [0, 1], from a table and a cubic, with a relative error under 3e-10. */
    private static double mantissa(double fraction) {
        double scaled = fraction * STEPS;
        int step = (int) scaled;
        double rest = (scaled - step) * (LN_10 / STEPS);
        return POWERS[step] * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }

    /** Prints digits / 1000 * 10^exponent, where rounding may have carried the digits up to 10,000. */
    private static int fourDigits(byte[] text, int at, int digits, long exponent) {
        boolean carried = digits == 10_000;
        return significant(text, at, DIGITS[carried ? 1000 : digits], carried ? exponent + 1 : exponent);
    }

    /** Prints d.ddd * 10^exponent, from digits laid out as in {@link #DIGITS}. */
    private static int significant(byte[] text, int at, long digits, long exponent) {
        if (exponent < 0 && exponent >= SMALLEST_PLAIN_EXPONENT) {
            return put(text, put(text, at, ZERO_POINT_ZEROS, 1 - (int) exponent), digits | ZEROS, length(digits));
        }
        text[at] = (byte) ('0' + (digits & 0xFF));
        int end = decimals(text, at + 1, digits >>> 8);
        return exponent == 0 ? end : integer(text, put(text, end, 'e', 1), exponent);
    }

    private static int decimals(byte[] text, int at, long digits) {
        return put(text, at, ((digits | ZEROS) << 8) | '.', length(digits << 8));
    }

    /** The number of digits, up to five, without the trailing zeros. */
    private static int length(long digits) {
        return (int) ((-digits >>> 63)
                + (-(digits >>> 8) >>> 63)
                + (-(digits >>> 16) >>> 63)
                + (-(digits >>> 24) >>> 63)
                + (-(digits >>> 32) >>> 63));
    }

    /** Writes the {@code count} low bytes of a word, and whatever follows them. */
    private static int put(byte[] text, int at, long word, int count) {
        Words.put(text, at, word);
        return at + count;
    }
}
