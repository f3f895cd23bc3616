package org.evimeth.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GzipInputTest {
    private static byte[] gzip(byte[] data, int level, int strategy) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes) {
            {
                def.setLevel(level);
                def.setStrategy(strategy);
            }
        }) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    private static byte[] bgzip(byte[] data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new BlockCompressedOutputStream(bytes, (Path) null)) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    private static byte[] inflate(byte[] compressed) throws IOException {
        try (InputStream in = new GzipInput(new ByteArrayInputStream(compressed))) {
            return in.readAllBytes();
        }
    }

    /** Bytes of very unequal frequency, which need long codes, between repeats of every length and distance. */
    private static byte[] data(Random random, int size) {
        byte[] data = new byte[size];
        for (int at = 0; at < size; ) {
            if (at > 0 && random.nextInt(4) == 0) {
                int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
                for (int left = random.nextInt(1 << random.nextInt(10)); left > 0 && at < size; left--, at++) {
                    data[at] = data[at - distance];
                }
            } else {
                data[at++] = (byte) (-6 * Math.log(random.nextDouble()));
            }
        }
        return data;
    }

    @Test
    void invertsZlibAtEveryLevelAndStrategy() throws IOException {
        Random random = new Random(1);
        for (int level = 0; level <= 9; level++) {
            for (int size : new int[] {0, 1, 40, 5000, 600_000}) {
                byte[] data = data(random, size);
                assertThat(inflate(gzip(data, level, level % 3))).isEqualTo(data);
            }
        }
    }

    @Test
    void joinsMembersOfEitherKindAndIgnoresPadding() throws IOException {
        byte[] data = data(new Random(2), 200_000);
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip(Arrays.copyOfRange(data, 0, 10), 6, 0));
        joined.write(bgzip(Arrays.copyOfRange(data, 10, 150_000)));
        joined.write(gzip(Arrays.copyOfRange(data, 150_000, 200_000), 1, 0));
        joined.write(new byte[100]);
        assertThat(inflate(joined.toByteArray())).isEqualTo(data);
        joined.write("more text".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> inflate(joined.toByteArray())).hasMessageContaining("not gzip");
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        byte[] data = data(new Random(3), 3000);
        for (byte[] whole :
                List.of(gzip(data, 6, 0), gzip(data, 0, 0), gzip(Arrays.copyOf(data, 20), 6, 0), bgzip(data))) {
            for (int length = 1; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> inflate(cut)).hasMessageContaining("the gzip data is truncated");
            }
        }
    }

    @Test
    void damageGivesTheDataOrAnInputError() throws IOException {
        Random random = new Random(4);
        byte[] data = data(random, 3000);
        int refused = 0;
        for (byte[] whole : List.of(gzip(data, 6, 0), bgzip(data))) {
            for (int trial = 0; trial < 1000; trial++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
                try {
                    assertThat(inflate(damaged)).isEqualTo(data);
                } catch (IOException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(1800);
    }

    @Test
    void readsFlushedBlocksOfEveryKindFromAPipeThatGivesAFewBytesAtATime() throws IOException {
        Random random = new Random(5);
        byte[] data = data(random, 900_000);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes, true) {
            @Override
            public void flush() throws IOException {
                super.flush();
                def.setLevel(random.nextInt(10));
            }
        }) {
            for (int at = 0, size = 0; at < data.length; at += size) {
                size = Math.min(data.length - at, random.nextInt(1 << random.nextInt(17)));
                out.write(data, at, size);
                out.flush();
            }
        }
        InputStream pipe = new ByteArrayInputStream(bytes.toByteArray()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(40)));
            }
        };
        try (InputStream in = new GzipInput(pipe)) {
            assertThat(in.readAllBytes()).isEqualTo(data);
        }
    }

    /** zlib never reaches back so far, but other encoders do. */
    @Test
    void aMatchMayReachBackAWholeWindowButNotBeforeTheMember() throws IOException {
        int window = 1 << 15;
        byte[] start = data(new Random(6), window);
        for (int stored : new int[] {window, window - 1}) {
            byte[] data = new byte[stored + 1000 * 258];
            ByteBuffer member = ByteBuffer.allocate(2 * window).order(ByteOrder.LITTLE_ENDIAN);
            member.putInt(0x088b1f).putInt(0).putShort((short) 0);
            member.put((byte) 0)
                    .putShort((short) stored)
                    .putShort((short) ~stored)
                    .put(start, 0, stored);
            // A last block in the fixed code: 1,000 matches of length 258 at distance 32,768, and its end.
            String bits = "110" + ("11000101" + "11101" + "1".repeat(13)).repeat(1000) + "0000000";
            BitSet block = new BitSet();
            IntStream.range(0, bits.length()).forEach(i -> block.set(i, bits.charAt(i) == '1'));
            member.put(Arrays.copyOf(block.toByteArray(), (bits.length() + 7) / 8));
            for (int i = 0; i < data.length; i++) {
                data[i] = start[i % window];
            }
            CRC32 crc = new CRC32();
            crc.update(data);
            member.putInt((int) crc.getValue()).putInt(data.length);
            byte[] whole = Arrays.copyOf(member.array(), member.position());
            if (stored == window) {
                assertThat(inflate(whole)).isEqualTo(data);
            } else {
                assertThatThrownBy(() -> inflate(whole)).hasMessageContaining("a match begins before the data");
            }
        }
    }
}
