package org.evimeth.counts.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;

/** The files that {@code --count-matrix} names: a prefix, one table, or the methylated reads and then the depths. */
public final class MatrixFiles {
    private static final List<String> EXTENSIONS = List.of(".tsv.gz", ".tsv", ".csv.gz", ".csv", ".txt.gz", ".txt");

    private MatrixFiles() {}

    /** One file or two, which need not exist. */
    public static List<Path> of(List<Path> given) {
        if (given.size() != 1 || (Files.exists(given.get(0)) && !Files.isDirectory(given.get(0)))) {
            return given;
        }
        return EXTENSIONS.stream()
                .map(extension -> List.of(
                        Path.of(given.get(0) + ".methylated" + extension),
                        Path.of(given.get(0) + ".depth" + extension)))
                .filter(pair -> pair.stream().anyMatch(Files::exists))
                .findFirst()
                .orElse(given);
    }

    /** Whether {@code --columns} is given as for such tables, without any count. */
    public static boolean namesOnlyTheSite(ReadOptions options) {
        return options.columns() != null
                && ColumnChoice.parse(options.columns()).countColumns() == 0;
    }

    /** Refuses what cannot be read, before any work starts. */
    public static void check(List<Path> given, ReadOptions options) {
        if (given.size() > 2) {
            throw new UsageException(
                    "--count-matrix takes a prefix, one table, or the methylated reads and then the depths");
        }
        if (options.readTag() != null) {
            throw new UsageException("--count-matrix has no reads to choose by --read-tag");
        }
        if (options.columns() != null && !namesOnlyTheSite(options)) {
            throw new UsageException("with --count-matrix, --columns names only the site, as in chrom=1,position=2");
        }
        List<Path> files = of(given);
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new InputException(
                        file, "no such file" + (files.size() == 1 ? ", nor " + file + ".methylated.tsv.gz" : ""));
            }
        }
        if (files.size() == 2) {
            try {
                if (Files.isSameFile(files.get(0), files.get(1))) {
                    throw new UsageException("--count-matrix names " + files.get(0) + " twice");
                }
            } catch (IOException e) {
                throw new InputException(files.get(0), e);
            }
        }
    }
}
