package org.evimeth.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** A file's size and CRC-32C, by which a later run tells whether it is still what this one wrote. */
final class Fingerprint {
    private static final int BUFFER = 1 << 18;

    private Fingerprint() {}

    /** As in {@code 1024:0a1b2c3d}. */
    static String of(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        long size = 0;
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
            while (in.read(buffer.clear()) >= 0) {
                size += buffer.flip().remaining();
                crc.update(buffer);
            }
        }
        return size + ":" + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
