package org.evimeth.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.regex.Pattern;

/** Little-endian words at any offset of a byte array, each in one machine instruction. */
public final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The folders of a message's own file, of an absolute path, and of a file with an extension. */
    private static final Pattern FOLDERS = Pattern.compile(
            "^[^:;,'\\n]*/(?=[^/:]+:)|(?<![^\\s'(])(/([^/:;,'\\n]+/)++|[^\\s'(]+/(?=[^\\s/]+\\.[A-Za-z]))");

    private Words() {}

    /** A message whose files have their names alone, for a report that is passed on. */
    public static String withoutFolders(String message) {
        return FOLDERS.matcher(message).replaceAll("");
    }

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
