package org.evimeth.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Files that share a prefix and appear together. Each is written in a hidden folder beside its destination and renamed
 * by {@link #commit}; closing without a commit leaves nothing.
 */
public final class OutputSet implements AutoCloseable {
    private final Path folder;
    private final String name;
    private final Scratch scratch;
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final List<Path> obsolete = new ArrayList<>();

    /** Makes the prefix's folder if it is missing. */
    public OutputSet(Path prefix) {
        if (prefix.getFileName() == null || prefix.toString().isEmpty()) {
            throw new UsageException("--output needs a file name, as in results/study");
        }
        Path parent = prefix.getParent();
        folder = parent == null ? Path.of("") : parent;
        name = prefix.getFileName().toString();
        scratch = new Scratch(folder.toAbsolutePath());
    }

    /** A prefix as the user typed it, which must not be a folder. */
    public static Path prefix(String text) {
        boolean slash = text.endsWith("/") || text.endsWith(File.separator);
        if (slash || (!text.isEmpty() && Files.isDirectory(Path.of(text)))) {
            throw new UsageException(
                    "--output is the start of file names, not a folder; try " + text + (slash ? "" : "/") + "study");
        }
        return Path.of(text);
    }

    /** The last part of the prefix, for files that refer to each other. */
    public String name() {
        return name;
    }

    /** The folder of the prefix. */
    public Path folder() {
        return folder.toAbsolutePath();
    }

    /** Where {@code PREFIX + suffix} will stand after the commit; the path to name in messages. */
    public Path destination(String suffix) {
        return folder.resolve(name + suffix);
    }

    /** The path at which to write what becomes {@code PREFIX + suffix}. The suffix may hold folders. */
    public synchronized Path stage(String suffix) {
        return staged.computeIfAbsent(destination(suffix), destination -> scratch.newFile("part"));
    }

    /** Has the commit delete an earlier run's {@code PREFIX + suffix}, unless this run writes it too. */
    public synchronized void retire(String suffix) {
        obsolete.add(destination(suffix));
    }

    /** Renames every staged file, in the order of staging, and returns their destinations. */
    public synchronized List<Path> commit() {
        Path current = folder;
        try {
            for (Path destination : staged.keySet()) {
                current = destination;
                if (Files.isDirectory(destination)) {
                    throw new InputException(destination, "is a folder, so the output cannot take its place");
                }
                Path parent = destination.toAbsolutePath().getParent();
                if (parent != null && !Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
            }
            for (Path file : obsolete) {
                current = file;
                Files.deleteIfExists(file);
            }
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                current = file.getKey();
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new InputException(current, e);
        }
        return List.copyOf(staged.keySet());
    }

    @Override
    public void close() {
        scratch.close();
    }
}
