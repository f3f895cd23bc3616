package org.evimeth.output.encoding;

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
        if (value < 0 || value >= 100_000_000) {
            longInteger(out, value);
        } else {
            long digits = eightDigits((int) value);
            int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
            out.putLow((digits | ZEROS) >>> (8 * leadingZeros), 8 - leadingZeros);
        }
    }

    private static void longInteger(Bytes out, long value) {
        if (value < 0) {
            integer(out.put('-'), Math.negateExact(value));
        } else {
            integer(out, value / 100_000_000);
            out.putLong(eightDigits((int) (value % 100_000_000)) | ZEROS);
        }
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
        double size = Math.abs(value);
        out.putLow('-', value < 0 ? 1 : 0);
        if (size >= 1 && size < LARGEST_PLAIN) {
            long thousandths = (long) (size * 1000 + 0.5);
            long whole = thousandths / 1000;
            integer(out, whole);
            decimals(out, DIGITS[(int) (thousandths - whole * 1000)] >>> 8);
        } else if (size >= 1e-4 && size < 1) {
            int zeros = (size < 0.1 ? 1 : 0) + (size < 0.01 ? 1 : 0) + (size < 0.001 ? 1 : 0);
            fourDigits(out, (int) (size * SCALES[zeros] + 0.5), -1 - zeros);
        } else if (size == 0) {
            out.put('0');
        } else {
            scientific(out, StrictMath.log(size));
        }
    }

    /** Appends the probability exp({@code log}) to four significant digits, or 1e-300 if it is less. */
    public static void fromLog(Bytes out, double log) {
        scientific(out, Math.max(log, LOG_LEAST_PROBABILITY));
    }

    private static void scientific(Bytes out, double log) {
        if (!special(out, log)) {
            double log10 = log * LOG10_E;
            double exponent = Math.floor(log10);
            fourDigits(out, (int) (mantissa(log10 - exponent) * 1000 + 0.5), (long) exponent);
        }
    }

    /**
     * Appends exp({@code log}) rounded up to five significant digits. The printed value is at most a threshold only if
     * {@code log <= Math.log(threshold)}, and for a threshold of up to five digits the reverse holds too. It stops at
     * 1e-300.
     */
    public static void fromLogUpward(Bytes out, double log) {
        if (log <= LOG_LEAST_PROBABILITY) {
            scientific(out, LOG_LEAST_PROBABILITY);
            return;
        }
        if (special(out, log)) {
            return;
        }
        double log10 = log * LOG10_E;
        long exponent = (long) Math.floor(log10);
        double scaled = mantissa(log10 - (double) exponent) * 10_000;
        int digits = (int) (scaled + (1 - DOUBT));
        if (digits - scaled < DOUBT && exceeds(log, digits, exponent - 4)) {
            digits++;
        }
        if (digits >= 100_000) {
            digits = (digits + 9) / 10;
            exponent++;
        }
        significant(out, eightDigits(digits) >>> 24, exponent);
    }

    private static boolean exceeds(double log, int digits, long exponent) {
        return log > Math.log(Double.parseDouble(digits + "e" + exponent));
    }

    /** Prints the values that need no digits worked out, and says whether this was one. */
    private static boolean special(Bytes out, double log) {
        if (log == 0) {
            out.put('1');
        } else if (Math.abs(log) < 1e15) {
            return false;
        } else if (log < 0) {
            out.put('0');
        } else {
            out.putText(Double.isNaN(log) ? "NA" : "Inf");
        }
        return true;
    }

    /** 10^fraction for a fraction in [0, 1], from a table and a cubic, with a relative error under 3e-10. */
    private static double mantissa(double fraction) {
        double scaled = fraction * STEPS;
        int step = (int) scaled;
        double rest = (scaled - step) * (LN_10 / STEPS);
        return POWERS[step] * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }

    /** Prints digits / 1000 * 10^exponent, where rounding may have carried the digits up to 10,000. */
    private static void fourDigits(Bytes out, int digits, long exponent) {
        boolean carried = digits == 10_000;
        significant(out, DIGITS[carried ? 1000 : digits], carried ? exponent + 1 : exponent);
    }

    /** Prints d.ddd * 10^exponent, from digits laid out as in {@link #DIGITS}. */
    private static void significant(Bytes out, long digits, long exponent) {
        if (exponent < 0 && exponent >= SMALLEST_PLAIN_EXPONENT) {
            out.putLow(ZERO_POINT_ZEROS, 1 - (int) exponent).putLow(digits | ZEROS, length(digits));
        } else {
            out.put('0' + ((int) digits & 0xFF));
            decimals(out, digits >>> 8);
            if (exponent != 0) {
                integer(out.put('e'), exponent);
            }
        }
    }

    private static void decimals(Bytes out, long digits) {
        out.putLow(((digits | ZEROS) << 8) | '.', length(digits << 8));
    }

    /** The number of digits without the trailing zeros. */
    private static int length(long digits) {
        return 8 - (Long.numberOfLeadingZeros(digits) >>> 3);
    }
}
