package org.evimeth.output.encoding;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** A file's size and CRC-32C, by which a later run tells whether it is still what this one wrote. */
public final class Fingerprint {
    private static final int BUFFER = 1 << 18;

    /** The polynomial of CRC-32C. As in the checksum itself, the highest bit stands for x⁰. */
    private static final int POLYNOMIAL = 0x82F63B78;

    private static final int X_TO_THE_8 = 1 << 23;

    private Fingerprint() {}

    /** As in {@code 1024:0a1b2c3d}. */
    public static String of(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        long size = 0;
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
            while (in.read(buffer.clear()) >= 0) {
                size += buffer.flip().remaining();
                crc.update(buffer);
            }
        }
        return of(size, (int) crc.getValue());
    }

    static String of(long size, int checksum) {
        return size + ":" + HexFormat.of().toHexDigits(checksum);
    }

    /** The checksum of two stretches in a row: head · x^(8 · restBytes) + rest, modulo the polynomial. */
    static int joined(int head, int rest, long restBytes) {
        int shifted = head;
        int power = X_TO_THE_8;
        for (long left = restBytes; left > 0; left >>= 1) {
            shifted = (left & 1) == 0 ? shifted : times(shifted, power);
            power = times(power, power);
        }
        return shifted ^ rest;
    }

    private static int times(int a, int b) {
        int product = 0;
        int term = b;
        for (int bits = a; bits != 0; bits <<= 1) {
            product ^= bits < 0 ? term : 0;
            term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }
}
