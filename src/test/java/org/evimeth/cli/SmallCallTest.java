package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evimeth.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallCallTest {
    @TempDir
    Path folder;

    @Test
    void theSizesOfTheSheetsFilesDecide() throws IOException {
        assertThat(SmallCall.isSmall("call", "--samples", Example.SHEET.toString()))
                .isTrue();
        Path sheet = Files.writeString(folder.resolve("s.csv"), "sample,group,file\na,x,\"a, b.cov\"\n");
        try (RandomAccessFile counts =
                new RandomAccessFile(folder.resolve("a, b.cov").toFile(), "rw")) {
            counts.setLength(1_000_000);
            assertThat(SmallCall.isSmall("call", "--samples=" + sheet)).isTrue();
            counts.setLength(30_000_000);
            assertThat(SmallCall.isSmall("call", "--samples=" + sheet)).isFalse();
        }
    }

    @Test
    void whatIsUnclearIsLarge() throws IOException {
        Path notASheet = Files.writeString(folder.resolve("s.csv"), "text\n");
        assertThat(SmallCall.isSmall("call", "--samples", notASheet.toString())).isFalse();
        assertThat(SmallCall.isSmall("call", "--samples", "/dev/stdin")).isFalse();
        assertThat(SmallCall.isSmall("call", "--control-file", notASheet.toString(), "@more"))
                .isFalse();
        assertThat(SmallCall.isSmall("call", "--samples")).isFalse();
    }
}
