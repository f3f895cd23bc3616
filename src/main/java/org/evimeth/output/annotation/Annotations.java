package org.evimeth.output.annotation;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;

/** The genes and features of the user's annotation files. */
public final class Annotations {
    private Annotations() {}

    /** Reads every file. An empty list gives no annotation. */
    public static Annotations load(List<Path> files, Progress progress) {
        if (!files.isEmpty()) {
            throw new UsageException("--annotate is not available in this build");
        }
        return new Annotations();
    }
}
