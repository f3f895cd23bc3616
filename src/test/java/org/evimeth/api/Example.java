package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The example study, and a comparison of two runs' outputs. */
public final class Example {
    public static final Path FOLDER = Path.of("test-resources/example");
    public static final Path SHEET = FOLDER.resolve("samples.csv");

    private Example() {}

    public static Path counts(String sample) {
        return FOLDER.resolve(sample + ".cov.gz");
    }

    /** Asserts that two folders hold a run's files, with the same names and bytes. */
    public static void assertSameOutputs(Path actual, Path expected) throws IOException {
        assertThat(names(actual)).hasSizeGreaterThan(5).isEqualTo(names(expected));
        for (String name : names(expected)) {
            assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
