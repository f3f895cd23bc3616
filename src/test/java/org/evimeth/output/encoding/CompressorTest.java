package org.evimeth.output.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.evimeth.output.encoding.LayoutCompressor.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompressorTest {
    private final SplittableRandom random = new SplittableRandom(1);

    static Stream<Compressor> compressors() {
        return Stream.of(
                Compressor.general(),
                Compressor.jdk(),
                new LayoutCompressor(Layout.ROWS),
                new LayoutCompressor(Layout.CALLS),
                new LayoutCompressor(Layout.PAIRS));
    }

    private Bytes rows(int size, String contig) {
        Bytes data = new Bytes();
        for (int at = random.nextInt(1 << 28) >> random.nextInt(28); data.size() < size; at += random.nextInt(200)) {
            data.putText(contig + "\t" + at + "\t" + (at + 1) + "\t.\t" + random.nextFloat() + "\n");
        }
        return data;
    }

    private Bytes calls(int size) {
        Bytes data = new Bytes();
        for (int at = random.nextInt(1 << 28); data.size() < size; at += random.nextInt(200)) {
            data.putInt(3)
                    .putInt(at)
                    .putInt(at + 1)
                    .putText("chr4:" + (at + 1) + "\t30\t.\t" + at + "\t" + (at + 1) + "\t0,114,178\thypo\t"
                            + random.nextFloat())
                    .put(0);
        }
        return data;
    }

    private Bytes pairs(int size) {
        Bytes data = new Bytes();
        for (int at = 0; data.size() < size; at += random.nextInt(200)) {
            data.putInt(at).putFloat(random.nextInt(64) / 64f);
        }
        return data;
    }

    private Bytes drawnFrom(int size, int... alphabet) {
        Bytes data = new Bytes();
        random.ints(size, 0, 256).forEach(i -> data.put(alphabet.length == 0 ? i : alphabet[i % alphabet.length]));
        return data;
    }

    /** Each byte is half as common as the last, which asks for a Huffman tree deeper than DEFLATE allows. */
    private Bytes skewed(int size) {
        Bytes data = new Bytes();
        random.ints(size).forEach(i -> data.put(Integer.numberOfTrailingZeros(i)));
        return data;
    }

    @ParameterizedTest
    @MethodSource("compressors")
    void zlibReadsBackAnyDataWhateverCameBefore(Compressor compressor) throws DataFormatException {
        for (int trial = 0; trial < 150; trial++) {
            int size = trial < 30 ? trial : random.nextInt(70_000) >> random.nextInt(8);
            List<Bytes> kinds = List.of(
                    rows(size, "chr1"),
                    rows(size, "é".repeat(random.nextInt(150))),
                    pairs(size),
                    calls(size),
                    drawnFrom(size, 0, '\t', '1'),
                    drawnFrom(size),
                    drawnFrom(size, 0),
                    drawnFrom(size, '\n', '\t', '1'),
                    drawnFrom(size, '\n'),
                    skewed(size));
            for (Bytes data : kinds) {
                if (random.nextInt(3) == 0) {
                    compressor.reset();
                }
                Bytes stream = new Bytes();
                new Zlib(compressor).compress(data, stream);
                Inflater inflater = new Inflater();
                inflater.setInput(stream.array(), 0, stream.size());
                byte[] back = new byte[data.size() + 1];
                int length = inflater.inflate(back);
                assertThat(inflater.finished()).isTrue();
                assertThat(inflater.getRemaining()).isZero();
                assertThat(Arrays.mismatch(back, 0, length, data.array(), 0, data.size()))
                        .isEqualTo(-1);
                inflater.end();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("compressors")
    void noiseStillFitsABgzfBlock(Compressor compressor) {
        Bgzf bgzf = new Bgzf(compressor);
        bgzf.compress(rows(Bgzf.BLOCK_SIZE, "chr1"), new Bytes());
        Bytes block = new Bytes();
        bgzf.compress(drawnFrom(Bgzf.BLOCK_SIZE), block);
        assertThat(block.size()).isLessThanOrEqualTo(1 << 16);
    }

    @Test
    void knownLayoutsCompressAboutAsWellAsWithZlib() {
        Bytes rows = rows(60_000, "chr1");
        Bytes pairs = pairs(32_000);
        Bytes calls = calls(32_000);
        assertThat(size(new LayoutCompressor(Layout.CALLS), calls)).isLessThan(1.2 * size(Compressor.jdk(), calls));
        assertThat(size(new LayoutCompressor(Layout.ROWS), rows)).isLessThan(1.1 * size(Compressor.jdk(), rows));
        assertThat(size(new LayoutCompressor(Layout.PAIRS), pairs)).isLessThan(1.2 * size(Compressor.jdk(), pairs));
    }

    private static double size(Compressor compressor, Bytes data) {
        Bytes out = new Bytes();
        compressor.deflate(data, 0, data.size(), out);
        return out.size();
    }
}
