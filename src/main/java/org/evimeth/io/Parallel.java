package org.evimeth.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on several threads and hands their results over in order, so that output never depends on the
 * thread count. The calling thread is one of the workers. If tasks fail, the first in order decides the exception.
 *
 * @param <T> the result of a task, which may be null
 */
public final class Parallel<T> {
    private final int count;
    private final int lookAhead;
    private final Consumer<? super T> consumer;
    private final Map<Integer, Done<T>> waiting = new HashMap<>();
    private int started;
    private int consumed;
    private boolean consuming;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    /**
     * The results of two tasks.
     *
     * @param <A> that of the first
     * @param <B> that of the second
     */
    public record Both<A, B>(A first, B second) {}

    /** Tells a result that is null from none. */
    private record Done<T>(T result) {}

    private Parallel(int count, int lookAhead, Consumer<? super T> consumer) {
        this.count = count;
        this.lookAhead = lookAhead;
        this.consumer = consumer;
    }

    /**
     * Runs tasks 0 to {@code count - 1}, holding at most two results a thread.
     *
     * @param worker called once on each thread, so that the function it returns may own buffers
     * @param consumer sees each result in task order, one at a time, on any of the threads
     */
    public static <T> void ordered(
            int threads, int count, Supplier<? extends IntFunction<T>> worker, Consumer<? super T> consumer) {
        new Parallel<T>(count, 2 * threads, consumer).run(threads, worker);
    }

    /** Runs tasks 0 to {@code count - 1} and returns all their results, in order. */
    public static <T> List<T> map(int threads, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(count);
        new Parallel<T>(count, count, results::add).run(threads, () -> task);
        return results;
    }

    /**
     * Runs two tasks, at once if there is a thread for each. Either may start threads of its own. If both fail, the
     * first decides the exception.
     */
    public static <A, B> Both<A, B> both(int threads, Supplier<A> first, Supplier<B> second) {
        AtomicReference<B> other = new AtomicReference<>();
        A result = beside(threads, first, () -> other.set(second.get()));
        return new Both<>(result, Objects.requireNonNull(other.get()));
    }

    /** The same where only the first has a result. */
    public static <A> A beside(int threads, Supplier<A> first, Runnable second) {
        AtomicReference<A> result = new AtomicReference<>();
        all(threads, () -> result.set(first.get()), second);
        return Objects.requireNonNull(result.get());
    }

    /** The same for any number of tasks without results. */
    public static void all(int threads, Runnable... tasks) {
        map(threads, tasks.length, task -> {
            tasks[task].run();
            return task;
        });
    }

    private void run(int threads, Supplier<? extends IntFunction<T>> worker) {
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            Thread thread = new Thread(() -> work(worker), "evimeth-worker-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        work(worker);
        for (Thread thread : others) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                fail(-1, new InputException("interrupted"));
            }
        }
        rethrow();
    }

    private void work(Supplier<? extends IntFunction<T>> worker) {
        int task = -1;
        try {
            IntFunction<T> function = worker.get();
            for (task = claim(); task >= 0; task = claim()) {
                for (Done<T> ready = deliver(task, function.apply(task)); ready != null; ready = next()) {
                    consumer.accept(ready.result());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(task, new InputException("interrupted"));
        } catch (RuntimeException | Error e) {
            fail(task, e);
        }
    }

    private synchronized int claim() throws InterruptedException {
        while (failure == null && started < count && started - consumed >= lookAhead) {
            wait();
        }
        return failure == null && started < count ? started++ : -1;
    }

    /** Files a result. Returns the next one to consume, if it is ready and no other thread is consuming. */
    private synchronized @Nullable Done<T> deliver(int task, T result) {
        waiting.put(task, new Done<>(result));
        return consuming ? null : take();
    }

    private synchronized @Nullable Done<T> next() {
        consumed++;
        notifyAll();
        return take();
    }

    private @Nullable Done<T> take() {
        Done<T> ready = failure == null ? waiting.remove(consumed) : null;
        consuming = ready != null;
        return ready;
    }

    private synchronized void fail(int task, Throwable cause) {
        if (task < failedTask) {
            failedTask = task;
            failure = cause;
        }
        notifyAll();
    }

    private synchronized void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
