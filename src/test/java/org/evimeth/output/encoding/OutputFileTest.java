package org.evimeth.output.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.evimeth.io.OutputSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 300001", "7, 0", "1, 1", "200000, 300001"})
    void theFingerprintIsKnownWithoutReadingTheFile(int headBytes, int restBytes) throws IOException {
        try (OutputSet outputs = new OutputSet(folder.resolve("x"), List.of());
                OutputFile file = new OutputFile(outputs, ".bin")) {
            file.reserveHead(headBytes);
            file.append(noise(restBytes));
            if (headBytes == 0) {
                file.finish();
            } else {
                file.finish(noise(headBytes));
            }
            assertThat(outputs.noted(".bin")).hasValue(Fingerprint.of(outputs.stage(".bin")));
        }
    }

    private static Bytes noise(int size) {
        Bytes bytes = new Bytes();
        new SplittableRandom(size).ints(size).forEach(bytes::put);
        return bytes;
    }
}
