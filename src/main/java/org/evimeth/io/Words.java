package org.evimeth.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian words at any offset of a byte array, each in one machine instruction. */
public final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    /** The eight bytes from {@code offset}, the first of them lowest. */
    public static long at(byte[] bytes, int offset) {
        return (long) LONGS.get(bytes, offset);
    }

    /** The index of the first byte that has a bit set, or 8. The quick compiler has no instruction for zero bits. */
    public static int firstMarked(long word) {
        return Long.bitCount((word - 1) & ~word) >>> 3;
    }

    /** Writes them. */
    public static void put(byte[] bytes, int offset, long word) {
        LONGS.set(bytes, offset, word);
    }
}
