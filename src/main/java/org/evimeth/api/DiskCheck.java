package org.evimeth.api;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.jspecify.annotations.Nullable;

/**
 * Warns before the long work if a disk is clearly too small. The sizes are low ones, and leave out the calls, whose
 * number is not yet known.
 */
final class DiskCheck {
    private static final long SHARD_BYTES_A_SITE = 40;
    private static final long TABLE_BYTES_A_SITE = 35;
    private static final long BIGWIG_BYTES_A_SITE = 12;

    private DiskCheck() {}

    /** The bytes of one contrast's outputs. */
    private static long outputBytes(long sites, OutputChoice choice) {
        return sites
                * ((choice.has(OutputKind.SITES) ? TABLE_BYTES_A_SITE : 0)
                        + (choice.has(OutputKind.BIGWIG) ? BIGWIG_BYTES_A_SITE : 0));
    }

    /**
     * One warning for each disk that is too small.
     *
     * @param temporary the folder in which a scan will write, or null if the scan is done
     */
    static List<String> warnings(
            long sites, int contrasts, OutputChoice choice, Path outputs, @Nullable Path temporary) {
        long written = contrasts * outputBytes(sites, choice);
        long scanned = temporary == null ? 0 : sites * SHARD_BYTES_A_SITE;
        try {
            if (temporary == null || Files.getFileStore(temporary).equals(Files.getFileStore(outputs))) {
                return warning(
                                outputs,
                                written + scanned,
                                "leave files out with --outputs"
                                        + (temporary == null ? "" : ", or put --tmp-dir on another disk"))
                        .stream()
                        .toList();
            }
            return Stream.concat(
                            warning(outputs, written, "leave files out with --outputs").stream(),
                            warning(temporary, scanned, "put --tmp-dir on another disk").stream())
                    .toList();
        } catch (IOException unknown) {
            // Not every file system tells its size, and a full one is still an error later.
            return List.of();
        }
    }

    private static Optional<String> warning(Path folder, long needed, String remedy) throws IOException {
        FileStore disk = Files.getFileStore(folder);
        long free = disk.getUsableSpace();
        if (free >= needed || disk.getTotalSpace() == 0) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the disk of %s has %,d MB free, but unless filters drop many sites this run needs"
                        + " %,d MB or more; make room, or %s",
                folder,
                free / 1_000_000,
                (needed + 999_999) / 1_000_000,
                remedy));
    }
}
