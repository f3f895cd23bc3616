package org.evimeth.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stream of tasks of unknown length on helper threads, a few ahead of the one thread that takes their results in
 * order. A failure, of a task or of making it, surfaces at its place in the stream.
 *
 * @param <T> the result of a task
 */
public final class OrderedWork<T> implements AutoCloseable {
    /** Makes the tasks, on the thread that takes the results. */
    public interface Tasks<T> {
        /** The next task; null after the last. */
        @Nullable
        Supplier<T> next();
    }

    private final Tasks<T> tasks;
    private final @Nullable ExecutorService helpers;
    private final int ahead;
    private final Deque<CompletableFuture<T>> running = new ArrayDeque<>();
    private boolean exhausted;

    /** With no helpers, each task runs when its result is asked for. */
    public OrderedWork(int helperThreads, Tasks<T> tasks) {
        this.tasks = tasks;
        ahead = 2 * helperThreads;
        helpers = helperThreads == 0
                ? null
                : Executors.newFixedThreadPool(helperThreads, work -> {
                    Thread thread = new Thread(work, "evimeth-helper");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** The next result; null after the last. */
    public @Nullable T next() {
        if (helpers == null) {
            Supplier<T> task = tasks.next();
            return task == null ? null : task.get();
        }
        while (!exhausted && running.size() < ahead) {
            start(helpers);
        }
        try {
            return running.isEmpty() ? null : running.poll().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void start(ExecutorService pool) {
        try {
            Supplier<T> task = tasks.next();
            exhausted = task == null;
            if (task != null) {
                running.add(CompletableFuture.supplyAsync(task, pool));
            }
        } catch (InputException e) {
            exhausted = true;
            running.add(CompletableFuture.failedFuture(e));
        }
    }

    /**
     * Drops the tasks that have not begun. No thread is interrupted, since that would close the files that it shares.
     */
    @Override
    public void close() {
        running.forEach(task -> task.cancel(false));
        if (helpers != null) {
            helpers.shutdown();
        }
    }
}
