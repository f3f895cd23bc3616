package org.evimeth.output.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.evimeth.io.Words;

/** A growing, reusable array of bytes. Binary values are little-endian, as in BGZF, tabix and bigWig. */
public final class Bytes {

    private byte[] array = new byte[256];
    private int size;

    /** The number of bytes held. */
    public int size() {
        return size;
    }

    /** Empties the buffer and keeps its memory. */
    public Bytes clear() {
        size = 0;
        return this;
    }

    /** Appends the low 8 bits. */
    public Bytes put(int value) {
        reserve(1)[size++] = (byte) value;
        return this;
    }

    /** Overwrites the last byte. */
    public void replaceLast(int value) {
        array[size - 1] = (byte) value;
    }

    /** The 32 bits that begin at an index. */
    public int intAt(int index) {
        return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).getInt(index);
    }

    /** Appends a whole array. */
    public Bytes put(byte[] bytes) {
        return put(bytes, 0, bytes.length);
    }

    /** Appends another buffer's content. */
    public Bytes put(Bytes other) {
        return put(other.array, 0, other.size);
    }

    /** Appends the bytes {@code from} to {@code to - 1} of another buffer. */
    public Bytes put(Bytes other, int from, int to) {
        return put(other.array, from, to - from);
    }

    Bytes put(byte[] bytes, int from, int length) {
        System.arraycopy(bytes, from, reserve(length), size, length);
        size += length;
        return this;
    }

    /** Appends text as UTF-8. */
    public Bytes putText(String text) {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Appends text that is known to be ASCII, without garbage. */
    public Bytes putAscii(String text) {
        byte[] target = reserve(text.length());
        for (int i = 0; i < text.length(); i++) {
            target[size + i] = (byte) text.charAt(i);
        }
        size += text.length();
        return this;
    }

    /** Appends the low 16 bits. */
    public Bytes putShort(int value) {
        return putLow(value, Short.BYTES);
    }

    /** Appends 32 bits. */
    public Bytes putInt(int value) {
        return putLow(value, Integer.BYTES);
    }

    /** Appends 64 bits. */
    public Bytes putLong(long value) {
        return putLow(value, Long.BYTES);
    }

    /** Appends an IEEE 754 single. */
    public Bytes putFloat(float value) {
        return putInt(Float.floatToRawIntBits(value));
    }

    /** Appends an IEEE 754 double. */
    public Bytes putDouble(double value) {
        return putLong(Double.doubleToRawLongBits(value));
    }

    /** Appends zeros. */
    public Bytes putZeros(int count) {
        Arrays.fill(reserve(count), size, size + count, (byte) 0);
        size += count;
        return this;
    }

    /** Appends the {@code count} low bytes of a word, lowest first, in one store. */
    private Bytes putLow(long word, int count) {
        Words.put(reserve(Long.BYTES), size, word);
        size += count;
        return this;
    }

    byte[] array() {
        return array;
    }

    /** The backing array, with room for {@code count} more bytes. */
    byte[] reserve(int count) {
        if (array.length - size < count) {
            grow(count);
        }
        return array;
    }

    /** Takes in bytes that were written straight into the backing array. */
    void advance(int count) {
        size += count;
    }

    /** Takes in the bytes up to an index of the backing array. */
    void endAt(int end) {
        size = end;
    }

    private void grow(int count) {
        array = Arrays.copyOf(array, Math.max(size + count, size + size / 2));
    }

    /** The content, read as UTF-8. */
    @Override
    public String toString() {
        return new String(array, 0, size, StandardCharsets.UTF_8);
    }
}
