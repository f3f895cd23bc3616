package org.evimeth.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardInputTest {
    @TempDir
    Path folder;

    /** An odd byte first, so that numbers straddle the windows. */
    @Test
    void anIndexOfManyWindowsIsReadInAnyOrder() throws IOException {
        int count = 200_000;
        ByteBuffer index = ByteBuffer.allocate(1 + count * Long.BYTES).put((byte) 1);
        IntStream.range(0, count).forEach(index::putLong);
        Path file = Files.write(
                folder.resolve("x.evs"),
                ByteBuffer.allocate(index.capacity() + Shard.FOOTER_BYTES)
                        .put(index.array())
                        .putLong(0)
                        .putInt(Shard.checksum(index.array()))
                        .putLong(Shard.MAGIC)
                        .array());
        ShardInput in = ShardInput.ofIndex(file);
        assertThat(in.readBoolean()).isTrue();
        assertThat(IntStream.range(0, count)).allMatch(i -> in.readLong() == i);
        assertThatThrownBy(in::readLong).hasMessageContaining("truncated");
        for (int i : new int[] {count - 2, 0, 100_000, 99_999, 100_005, 7}) {
            in.seek(1 + (long) i * Long.BYTES);
            assertThat(in.readLong()).isEqualTo(i);
        }
    }
}
