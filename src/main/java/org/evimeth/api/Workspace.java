package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.Scratch;

/** The temporary folder and the open stores that an experiment shares with its subsets and results. */
final class Workspace implements AutoCloseable {
    private final Scratch scratch;
    private final ReadOptions reading;
    private final List<Path> countMatrix;
    private final List<Stores> open = new ArrayList<>();
    private volatile boolean closed;

    private Workspace(CallOptions options) {
        scratch = new Scratch(options.tmpDirOr(Path.of(System.getProperty("java.io.tmpdir"))));
        reading = options.reading();
        countMatrix = options.countMatrix();
    }

    /** Makes an experiment in a new workspace, which is removed if that fails. */
    static Experiment fill(CallOptions options, Function<Workspace, Experiment> maker) {
        Workspace workspace = new Workspace(options);
        try {
            return maker.apply(workspace);
        } catch (RuntimeException | Error e) {
            workspace.close();
            throw e;
        }
    }

    Scratch scratch() {
        requireOpen();
        return scratch;
    }

    /** How the counts were read. */
    ReadOptions reading() {
        return reading;
    }

    List<Path> countMatrix() {
        return countMatrix;
    }

    /** Takes over the closing of stores. */
    synchronized Stores own(Stores stores) {
        open.add(stores);
        return stores;
    }

    void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the experiment is closed");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (scratch) {
            open.forEach(Stores::close);
            open.clear();
        }
    }
}
