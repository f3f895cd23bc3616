package org.evimeth.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
    @TempDir
    Path folder;

    private List<String> read(byte[] content, int threads) throws IOException {
        List<String> lines = new ArrayList<>();
        Path file = Files.write(folder.resolve("text"), content);
        try (TextLines text = new TextLines(ByteInput.open(file, threads, Progress.SILENT))) {
            for (String line = text.next(); line != null; line = text.next()) {
                lines.add(line);
            }
            assertThat(text.lineNumber()).isEqualTo(lines.size());
        }
        return lines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void everyEncodingAndEndingGivesTheSameLines(String charset) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("first"));
        for (int i = 0; i < 9000; i++) {
            lines.add("\u00e9\ud83e\uddec".repeat(random.nextInt(3)) + "x".repeat(random.nextInt(30)));
        }
        lines.add("last");
        for (String mark : List.of("", "\ufeff")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                String text = mark + String.join(ending, lines) + (mark.isEmpty() ? ending : "");
                assertThat(read(text.getBytes(charset), 1)).isEqualTo(lines);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void gzipIsFoundByContentAndItsTruncationNamesALine(int threads) throws IOException {
        List<String> lines =
                new Random(2).longs(60_000).mapToObj(Long::toString).toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(read(bytes.toByteArray(), threads)).isEqualTo(lines);
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 500), threads))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*text:\\d+: the gzip data is truncated");
    }

    @Test
    void refusesWhatIsNotLinesOfText() {
        byte[] endless = ("a\n" + "x".repeat(TextLines.MAX_LINE_BYTES + 1)).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> read(endless, 1)).hasMessageContaining(":2: the line is longer than the limit");
        assertThatThrownBy(() -> read(new byte[] {'a', 'b', '\n', 'c', 0}, 1)).hasMessageContaining(":2: holds a zero");
        assertThatThrownBy(() -> read("BZh91AY&SY".getBytes(StandardCharsets.UTF_8), 1))
                .hasMessageContaining("bzip2");
        assertThatThrownBy(() -> TextLines.open(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextLines.open(folder.resolve("absent"))).hasMessageEndingWith("no such file");
    }
}
