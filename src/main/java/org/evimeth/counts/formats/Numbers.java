package org.evimeth.counts.formats;

import java.math.BigDecimal;

/** Numbers as programs and spreadsheets print them. */
final class Numbers {
    private static final int MAX_EXACT_DIGITS = 18;
    private static final int MAX_LENGTH = 40;

    private Numbers() {}

    /** A run of up to 18 digits, or -1 for anything else. */
    static long digits(byte[] bytes, int from, int to) {
        if (to == from || to - from > MAX_EXACT_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** A number with perhaps a sign, a decimal point or comma, an exponent and a percent sign; or else NaN. */
    static double decimal(byte[] bytes, int from, int to) {
        int end = to > from && bytes[to - 1] == '%' ? to - 1 : to;
        int at = afterSign(bytes, from, end);
        double value = 0;
        double divisor = 1;
        boolean anyDigit = false;
        boolean point = false;
        for (; at < end && (bytes[at] | 0x20) != 'e'; at++) {
            byte b = bytes[at];
            if (b >= '0' && b <= '9') {
                value = 10 * value + (b - '0');
                divisor *= point ? 10 : 1;
                anyDigit = true;
            } else if ((b == '.' || b == ',') && !point) {
                point = true;
            } else {
                return Double.NaN;
            }
        }
        if (!anyDigit) {
            return Double.NaN;
        }
        value /= divisor;
        if (at < end) {
            long exponent = digits(bytes, afterSign(bytes, at + 1, end), end);
            if (exponent < 0) {
                return Double.NaN;
            }
            value *= Math.pow(10, (double) (bytes[at + 1] == '-' ? -exponent : exponent));
        }
        return bytes[from] == '-' ? -value : value;
    }

    private static int afterSign(byte[] bytes, int at, int end) {
        return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }

    /**
     * A whole number that is not plain digits, such as {@code 3.0} or R's {@code 1e+05}.
     *
     * @throws NumberFormatException with the rest of a sentence that says what is wrong
     */
    static long whole(String text) {
        if (text.matches("[1-9]\\d{0,2}([.,' ]\\d{3})+")) {
            throw new NumberFormatException("may have a thousands separator; write plain digits");
        }
        if (text.length() > MAX_LENGTH || !text.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?")) {
            throw new NumberFormatException("is not a number");
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.'));
        if (value.signum() < 0) {
            throw new NumberFormatException("is negative");
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw new NumberFormatException("is not a whole number");
        }
        int digits = value.precision() - value.scale();
        if (value.signum() > 0 && digits > MAX_EXACT_DIGITS) {
            throw new NumberFormatException("is beyond the limit");
        }
        // R uses an exponent only where that is shorter. awk uses one after rounding to six digits.
        if (value.scale() < 0 && value.precision() >= 5 && text.length() > digits) {
            throw new NumberFormatException("was rounded when it was printed, and its last digits are lost");
        }
        return value.longValueExact();
    }
}
