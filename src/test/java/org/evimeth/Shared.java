package org.evimeth;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data that is kept beside the checkout, in {@code ../shared}, and is not part of the project. */
public final class Shared {
    private Shared() {}

    /** The file, or a skipped test where it is absent. */
    public static Path file(String name) {
        Path file = Path.of("..", "shared", name);
        assumeTrue(Files.exists(file), "skipped: " + file + " is absent");
        return file;
    }
}
