package org.evimeth.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** A private temporary folder, removed on closing and when the JVM is interrupted. */
public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread hook;
    private final AtomicInteger files = new AtomicInteger();

    /** Makes a hidden folder inside {@code parent}, and {@code parent} too if it is missing. */
    public Scratch(Path parent) {
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            folder = Files.createTempDirectory(parent, ".evimeth-");
        } catch (IOException e) {
            throw new InputException(parent, e);
        }
        File root = folder.toFile();
        hook = new Thread(() -> {
            // Workers may still be creating files, so one sweep is not always enough.
            for (int attempt = 0; attempt < 10 && root.exists(); attempt++) {
                delete(root);
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** A path in the folder that no other call returns. The file is not created. */
    public Path newFile(String suffix) {
        return folder.resolve(files.incrementAndGet() + "." + suffix);
    }

    @Override
    public void close() {
        delete(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and does the same work.
        }
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
