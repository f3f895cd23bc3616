package org.evimeth.genome;

import java.nio.file.Path;
import org.evimeth.io.InputException;

/** The most contigs in one file. Each reader holds its count against it as it goes, before memory runs out. */
public final class ContigLimit {
    private static final int MOST = 5_000_000;

    /** What a contig takes at the peak of a call. */
    private static final int BYTES_EACH = 1000;

    static final long LIMIT = Math.min(MOST, Runtime.getRuntime().maxMemory() / BYTES_EACH);

    private ContigLimit() {}

    /** Refuses a file that has at least so many. */
    public static void require(Path file, long contigs) {
        if (contigs > LIMIT) {
            throw new InputException(
                    file,
                    "has more contigs than the limit of " + LIMIT
                            + (LIMIT < MOST
                                    ? ", which is one for each kB of memory; allow more, as in JAVA_OPTS=-Xmx5g, or"
                                    : ";")
                            + " leave out the short ones");
        }
    }
}
