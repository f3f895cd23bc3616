package org.evimeth.stored;

import java.nio.file.Path;
import org.evimeth.io.InputException;

/** The versions that stored models and shards carry. */
final class Versions {
    /** The layout of the parts that every later release reads: a model's study, and a shard's header. */
    static final int FORMAT = 2;

    /**
     * The statistics. Raise it in any release that changes a fitted number, a score, or how either is stored. A file
     * with another is made again from the stores, so no old method has to be kept. Format 1 held statistics 1.
     */
    static final int STATISTICS = 5;

    private Versions() {}

    static InputException tooNew(Path file, int format) {
        return new InputException(file, "has format version " + format + ", which needs a newer evimeth");
    }
}
