package org.evimeth.option;

import static org.evimeth.option.ValueType.FOLDER;
import static org.evimeth.option.ValueType.INTEGER;

import java.nio.file.Path;
import java.util.Objects;

/** What a run may use of the machine. */
public final class RunOptions {
    public static final Section SECTION = new Section("running", "Running", Section.Stage.RUN);

    public static final Option<Integer> THREADS = SECTION.option(
                    "threads", INTEGER, "N", "The number of threads. Default: all processors.")
            .within(1, 1024)
            .unreported();

    public static final Option<Path> TMP_DIR = SECTION.option(
                    "tmp-dir", FOLDER, "DIR", "The folder for temporary files. Default: that of the output.")
            .unreported();

    private RunOptions() {}

    /** The number of threads that the values allow. */
    public static int threads(OptionValues values) {
        return Objects.requireNonNullElse(
                values.find(THREADS), Runtime.getRuntime().availableProcessors());
    }
}
