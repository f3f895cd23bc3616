package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.api.Example;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's choice of compiler, seen through a Java that prints its arguments and its standard input. */
class LauncherTest {
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Path.of("evimeth"), folder.resolve("evimeth"));
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("evimeth-cli.jar"));
        Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"17\"\n");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\necho \"$@\"\ncat\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        sized("a b.cov", 1_000_000);
        sized("c.cov", 1_000_000);
        sized("large.cov", 30_000_000);
    }

    @Test
    void theSizesOfTheFilesDecide() throws Exception {
        assertThat(launch("call", "--samples", Example.SHEET.toAbsolutePath().toString()))
                .contains(QUICK_COMPILER);
        assertThat(withSheet("sample,group,file\r\n# note\r\na,x,\"a b.cov\"\r\nc,y,c.cov"))
                .contains(QUICK_COMPILER);
        assertThat(withSheet("sample\tgroup\tfile\na\tx\tc.cov\nb\ty\tlarge.cov"))
                .doesNotContain(QUICK_COMPILER);
        assertThat(launch("call", "--control-file", "a b.cov", "--treatment-file=c.cov"))
                .contains(QUICK_COMPILER);
        assertThat(launch("call", "--control-file", "c.cov", "--treatment-file=large.cov"))
                .doesNotContain(QUICK_COMPILER);
    }

    @Test
    void whatIsUnclearIsLarge() throws Exception {
        assertThat(withSheet("text\n")).doesNotContain(QUICK_COMPILER);
        assertThat(withSheet("sample,file\na,a b.cov\nc,c.cov\nd,missing.cov\n"))
                .doesNotContain(QUICK_COMPILER);
        assertThat(launch("call", "--control-file", "c.cov", "--treatment-file", "c.cov", "@more"))
                .doesNotContain(QUICK_COMPILER);
        assertThat(launch("call", "--samples")).doesNotContain(QUICK_COMPILER);
    }

    @Test
    void aSheetOnStandardInputIsLeftForTheCall() throws Exception {
        assertThat(launch("call", "--samples", "/dev/stdin"))
                .endsWith("JAVA_VERSION=\"17\"\n")
                .doesNotContain(QUICK_COMPILER);
    }

    @Test
    void aSheetsCellsAreNeverRun() throws Exception {
        withSheet("sample,file\n$(touch ran),`touch ran`\n");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    private void sized(String name, int bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    private String withSheet(String text) throws Exception {
        return launch("call", "--samples=" + Files.writeString(folder.resolve("s.csv"), text));
    }

    private String launch(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of("bash", "evimeth"));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(folder.resolve("release").toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().remove("JAVA_OPTS");
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).contains(Main.class.getName());
        return said;
    }
}
