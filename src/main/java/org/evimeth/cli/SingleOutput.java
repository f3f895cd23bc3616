package org.evimeth.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OptionValues;
import org.evimeth.option.RunOptions;

/** The {@code --output} of a command that writes one table: a file, standard output, or a pipe or device. */
final class SingleOutput {
    private final Path path;
    private final OptionValues options;
    private final List<Path> inputs;

    /** Refuses at once a path that is one of the inputs, or of the options' files. */
    SingleOutput(Path path, List<Path> inputs, OptionValues options) {
        this.path = path;
        this.options = options;
        this.inputs = new ArrayList<>(inputs);
        this.inputs.addAll(options.files());
        if (!isStandardOutput()) {
            OutputSet.requireNoInput(path, this.inputs);
        }
    }

    boolean isStandardOutput() {
        return path.toString().equals("-") || path.toString().equals("/dev/stdout");
    }

    /** Whether it is anything that must not be replaced by renaming. */
    boolean isStream() {
        return isStandardOutput()
                || path.startsWith("/dev/fd")
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    Path temporaryFolder() {
        Path given = options.find(RunOptions.TMP_DIR);
        Path beside = path.toAbsolutePath().getParent();
        if (given != null) {
            return given;
        }
        return beside == null || isStream() ? Path.of(System.getProperty("java.io.tmpdir")) : beside;
    }

    /** For an output that is no stream. */
    OutputSet open() {
        return OutputSet.file(path, inputs);
    }
}
