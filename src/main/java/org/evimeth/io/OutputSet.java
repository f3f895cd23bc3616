package org.evimeth.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Files that share a prefix and appear together. Each is written in a hidden folder beside its destination and renamed
 * by {@link #commit}; closing without a commit leaves nothing.
 */
public final class OutputSet implements AutoCloseable {
    private final Path folder;
    private final String name;
    private final List<Path> inputs;
    private final Set<String> suffixes = new LinkedHashSet<>();
    private final Scratch scratch;
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final Map<Path, String> fingerprints = new ConcurrentHashMap<>();
    private final Set<Path> reserved = new LinkedHashSet<>();
    private final Set<Path> obsolete = new LinkedHashSet<>();
    private final List<Path> removed = new ArrayList<>();

    /** The set that commits this one's files, if it is a {@link #part} of one. */
    private final @Nullable OutputSet whole;

    /**
     * Makes the prefix's folder if it is missing.
     *
     * @param inputs the files that the command reads, none of which will be replaced or deleted
     */
    public OutputSet(Path prefix, Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
        if (prefix.getFileName() == null || prefix.toString().isEmpty()) {
            throw new UsageException("--output needs a file name, as in results/study");
        }
        Path parent = prefix.getParent();
        folder = parent == null ? Path.of("") : parent;
        name = prefix.getFileName().toString();
        scratch = new Scratch(folder.toAbsolutePath());
        whole = null;
    }

    private OutputSet(OutputSet whole, String infix) {
        this.whole = whole;
        folder = whole.folder;
        name = whole.name + infix;
        inputs = whole.inputs;
        scratch = whole.scratch;
    }

    /** The files of this set that begin with {@code PREFIX + infix}. The part is neither committed nor closed. */
    public OutputSet part(String infix) {
        return new OutputSet(this, infix);
    }

    /** A set of one file, whose suffix is empty. A path that is a folder or an input is refused at once. */
    public static OutputSet file(Path output, Collection<Path> inputs) {
        requireFree(output, inputs);
        return new OutputSet(output, inputs);
    }

    /** Refuses an output that is one of the inputs, under any name. */
    public static void requireNoInput(Path output, Collection<Path> inputs) {
        Path input = sameFile(output, inputs);
        if (input != null) {
            throw new UsageException("--output would overwrite the input " + input);
        }
    }

    private static @Nullable Path sameFile(Path output, Collection<Path> inputs) {
        if (Files.isRegularFile(output)) {
            for (Path input : inputs) {
                try {
                    if (Files.exists(input) && Files.isSameFile(input, output)) {
                        return input;
                    }
                } catch (IOException e) {
                    throw new InputException(input, e);
                }
            }
        }
        return null;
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

    /** A set that may write these suffixes and no other. One that is an input or a folder is refused at once. */
    public static OutputSet reserving(Path prefix, Collection<Path> inputs, Collection<String> suffixes) {
        OutputSet outputs = new OutputSet(prefix, inputs);
        try {
            suffixes.forEach(suffix -> outputs.reserved.add(outputs.destination(suffix)));
            outputs.reserved.forEach(output -> requireFree(output, inputs));
        } catch (RuntimeException e) {
            outputs.close();
            throw e;
        }
        return outputs;
    }

    private static void requireFree(Path output, Collection<Path> inputs) {
        requireNoInput(output, inputs);
        if (Files.isDirectory(output) && !output.toString().isEmpty()) {
            throw new InputException(output, "is a folder, so the output cannot take its place");
        }
    }

    /** The path at which to write what becomes {@code PREFIX + suffix}. The suffix may hold folders. */
    public synchronized Path stage(String suffix) {
        requireNoInput(destination(suffix), inputs);
        suffixes.add(suffix);
        if (whole != null) {
            return whole.stage(name.substring(whole.name.length()) + suffix);
        }
        if (!reserved.isEmpty() && !reserved.contains(destination(suffix))) {
            throw new IllegalStateException(destination(suffix) + " was not reserved");
        }
        return staged.computeIfAbsent(destination(suffix), destination -> scratch.newFile("part"));
    }

    /** Keeps the size and checksum of a staged file, for a writer that knows them. */
    public void note(String suffix, String fingerprint) {
        (whole == null ? this : whole).fingerprints.put(destination(suffix), fingerprint);
    }

    /** What {@link #note} kept. */
    public Optional<String> noted(String suffix) {
        return Optional.ofNullable((whole == null ? this : whole).fingerprints.get(destination(suffix)));
    }

    /** The suffixes that have been staged, in that order. */
    public synchronized List<String> suffixes() {
        return List.copyOf(suffixes);
    }

    /** Has the commit delete an earlier run's {@code PREFIX + suffix}, unless this run writes or reads it. */
    public synchronized void retire(String suffix) {
        Path file = destination(suffix);
        if (!Files.isDirectory(file) && sameFile(file, inputs) == null) {
            (whole == null ? obsolete : whole.obsolete).add(file);
        }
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
                if (Files.deleteIfExists(file) && !staged.containsKey(file)) {
                    removed.add(file);
                }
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

    /** The files that the commit deleted without replacing them. */
    public synchronized List<Path> removed() {
        return List.copyOf(removed);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
