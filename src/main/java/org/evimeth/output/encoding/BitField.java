package org.evimeth.output.encoding;

/**
 * Up to 56 bits of a stream, packed in a long: the bits at the top, and their number in the lowest byte. Appending one
 * to another then takes a shift and an or, and the zero long is the empty field.
 */
final class BitField {
    private static final long LENGTH = 0xFF;

    private BitField() {}

    /** The {@code length} low bits of a value. */
    static long of(int value, int length) {
        return length == 0 ? 0 : ((long) value << (Long.SIZE - length)) | length;
    }

    static int length(long field) {
        return (int) (field & LENGTH);
    }

    /** Shifts a field into the top of a buffer of bits. */
    static long push(long bits, long field) {
        // A shift uses only the low six bits of its count, which are the field's length.
        return (bits >>> field) | (field & ~LENGTH);
    }

    /** One field for two in a row. */
    static long join(long first, long second) {
        return push(first & ~LENGTH, second) | length(first + second);
    }
}
